package pfclab.movie.formats;

import java.util.Arrays;

/**
 * Decides which frames are coded on their own. OpenH264 takes a block that changes slowly for
 * background, and leaves it as it was. A growing crystal changes slowly everywhere, so that error
 * would build up. The error is at most the change since the last key frame, so a new one is due
 * when that change passes a limit.
 */
final class KeyFrames {
  /** A root mean square, in luma levels: 42 dB. */
  private static final double MOST_CHANGE = 2;

  /**
   * One pixel in so many is compared. A prime keeps the sample from lining up with rows or a
   * lattice.
   */
  private static final int STRIDE = 7;

  private final int[] lastKey;

  KeyFrames(int pixels) {
    lastKey = new int[pixels / STRIDE];
  }

  boolean isDue(int[] pixels) {
    double squares = 0;
    for (int i = 0; i < lastKey.length; i++) {
      double change = luma(pixels[i * STRIDE]) - luma(lastKey[i]);
      squares += change * change;
    }
    return squares > MOST_CHANGE * MOST_CHANGE * lastKey.length;
  }

  void coded(int[] pixels) {
    Arrays.setAll(lastKey, i -> pixels[i * STRIDE]);
  }

  /** BT.709, in the 219 levels of video. */
  private static double luma(int rgb) {
    return 219
        / 255.0
        * (0.2126 * ((rgb >> 16) & 0xFF) + 0.7152 * ((rgb >> 8) & 0xFF) + 0.0722 * (rgb & 0xFF));
  }
}
