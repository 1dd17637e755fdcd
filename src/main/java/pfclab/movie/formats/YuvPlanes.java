package pfclab.movie.formats;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/**
 * Converts sRGB pictures to yuv420p, by BT.709's matrix and in the limited range of video. Much of
 * a slide stays as it was from frame to frame, and this passes over it, which FFmpeg's swscale
 * cannot.
 */
final class YuvPlanes {
  private static final double RED_IN_LUMA = 0.2126;
  private static final double BLUE_IN_LUMA = 0.0722;
  private static final int BITS = 16;

  /** Pictures are compared and converted in tiles of two rows of this many pixels. */
  private static final int TILE = 192;

  /** The levels of black and of no colour, each with a half for rounding. */
  private static final int BLACK = (int) (16.5 * (1 << BITS));

  private static final int GREY = (int) (128.5 * (1 << BITS));

  private static final Weights LUMA = Weights.of(219, RED_IN_LUMA, BLUE_IN_LUMA, 1);
  private static final Weights BLUE = Weights.of(112, -RED_IN_LUMA / (1 - BLUE_IN_LUMA), 1, 0);
  private static final Weights RED = Weights.of(112, 1, -BLUE_IN_LUMA / (1 - RED_IN_LUMA), 0);

  /** A row of the matrix, in fixed point. */
  private record Weights(int red, int green, int blue) {
    /** Green takes what is left of {@code sum}, so that a grey has exactly no colour. */
    static Weights of(double levels, double red, double blue, double sum) {
      double scale = levels / 255 * (1 << BITS);
      int r = (int) Math.round(scale * red);
      int b = (int) Math.round(scale * blue);
      return new Weights(r, (int) Math.round(scale * sum) - r - b, b);
    }

    void add(int[] pixels, int[] sums) {
      for (int x = 0; x < sums.length; x++) {
        int rgb = pixels[x];
        sums[x] += red * ((rgb >> 16) & 0xFF) + green * ((rgb >> 8) & 0xFF) + blue * (rgb & 0xFF);
      }
    }
  }

  private final int width;
  private final int rows;

  /** The last picture, which the frame still holds. */
  private final int[] last;

  private final int[] tile = new int[TILE];
  private final int[] luma = new int[TILE];
  private final int[] blue = new int[TILE];
  private final int[] red = new int[TILE];
  private final byte[] bytes = new byte[TILE];
  private boolean filled;

  /** Both sides must be even. */
  YuvPlanes(int width, int rows) {
    this.width = width;
    this.rows = rows;
    last = new int[width * rows];
  }

  /**
   * Brings a frame, which is the same at each call, up to date with a picture's rows from {@code
   * firstRow} on.
   */
  void convert(int[] pixels, int firstRow, AVFrame frame) {
    int lumaStride = frame.linesize(0);
    int chromaStride = frame.linesize(1);
    ByteBuffer lumaPlane = frame.data(0).capacity((long) lumaStride * rows).asByteBuffer();
    ByteBuffer bluePlane = frame.data(1).capacity((long) chromaStride * rows / 2).asByteBuffer();
    ByteBuffer redPlane = frame.data(2).capacity((long) chromaStride * rows / 2).asByteBuffer();
    for (int y = 0; y < rows; y += 2) {
      for (int x = 0; x < width; x += TILE) {
        int count = Math.min(TILE, width - x);
        boolean upperChanged = update(pixels, firstRow, y * width + x, count);
        boolean lowerChanged = update(pixels, firstRow, (y + 1) * width + x, count);
        if (upperChanged || lowerChanged) {
          for (int row = y; row < y + 2; row++) {
            System.arraycopy(last, row * width + x, tile, 0, count);
            LUMA.add(tile, luma);
            BLUE.add(tile, blue);
            RED.add(tile, red);
            lumaPlane.put(row * lumaStride + x, takeLuma(), 0, count);
          }
          bluePlane.put((y / 2) * chromaStride + x / 2, takeChroma(blue), 0, count / 2);
          redPlane.put((y / 2) * chromaStride + x / 2, takeChroma(red), 0, count / 2);
        }
      }
    }
    filled = true;
  }

  /** Copies a stretch of the picture into {@link #last}, and tells whether it has changed. */
  private boolean update(int[] pixels, int firstRow, int start, int count) {
    int from = firstRow * width + start;
    if (filled && Arrays.equals(pixels, from, from + count, last, start, start + count)) {
      return false;
    }
    System.arraycopy(pixels, from, last, start, count);
    return true;
  }

  private byte[] takeLuma() {
    for (int x = 0; x < TILE; x++) {
      bytes[x] = (byte) ((luma[x] + BLACK) >> BITS);
    }
    Arrays.fill(luma, 0);
    return bytes;
  }

  /** Each sum covers two rows, and each byte is the mean of a square of four pixels. */
  private byte[] takeChroma(int[] sums) {
    for (int x = 0; x < TILE / 2; x++) {
      bytes[x] = (byte) ((sums[2 * x] + sums[2 * x + 1] + 4 * GREY) >> (BITS + 2));
    }
    Arrays.fill(sums, 0);
    return bytes;
  }
}
