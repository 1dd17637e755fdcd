package pfclab.movie.formats;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/**
 * Converts sRGB pictures to yuv420p, by BT.709's matrix and in the limited range of video. Much of
 * a slide is of one colour, and this passes quickly over it, which FFmpeg's swscale cannot.
 */
final class YuvPlanes {
  private static final double RED_IN_LUMA = 0.2126;
  private static final double BLUE_IN_LUMA = 0.0722;
  private static final int ROWS_PER_SHARE = 128;
  private static final int BITS = 16;
  private static final int RED_AND_BLUE = 0xFF00FF;
  private static final int GREEN = 0xFF00;

  /** So many columns are converted before looking again for a stretch of one colour. */
  private static final int PIXELS_BETWEEN_LOOKS = 128;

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

    /** Weighs a pixel, or a sum of pixels, whose red and blue share a number. */
    int times(int redAndBlue, int greenAlone) {
      return red * (redAndBlue >> 16) + green * (greenAlone >> 8) + blue * (redAndBlue & 0xFFFF);
    }
  }

  private final byte[] upper;
  private final byte[] lower;
  private final byte[] blue;
  private final byte[] red;

  private YuvPlanes(int width) {
    upper = new byte[width];
    lower = new byte[width];
    blue = new byte[width / 2];
    red = new byte[width / 2];
  }

  /**
   * Fills a frame, whose sides are even, with a picture's rows from {@code firstRow} on. The cores
   * share the rows, since the encoder waits for them.
   */
  static void convert(int[] pixels, int firstRow, AVFrame frame) {
    int width = frame.width();
    int rows = frame.height();
    int lumaStride = frame.linesize(0);
    int chromaStride = frame.linesize(1);
    ByteBuffer lumaPlane = frame.data(0).capacity((long) lumaStride * rows).asByteBuffer();
    ByteBuffer bluePlane = frame.data(1).capacity((long) chromaStride * rows / 2).asByteBuffer();
    ByteBuffer redPlane = frame.data(2).capacity((long) chromaStride * rows / 2).asByteBuffer();
    IntStream.range(0, (rows + ROWS_PER_SHARE - 1) / ROWS_PER_SHARE)
        .parallel()
        .forEach(
            share -> {
              YuvPlanes pair = new YuvPlanes(width);
              int end = Math.min(rows, (share + 1) * ROWS_PER_SHARE);
              for (int y = share * ROWS_PER_SHARE; y < end; y += 2) {
                pair.convertTwoRows(pixels, (firstRow + y) * width);
                lumaPlane.put(y * lumaStride, pair.upper).put((y + 1) * lumaStride, pair.lower);
                bluePlane.put((y / 2) * chromaStride, pair.blue);
                redPlane.put((y / 2) * chromaStride, pair.red);
              }
            });
  }

  private void convertTwoRows(int[] pixels, int start) {
    int width = upper.length;
    for (int x = 0; x < width; ) {
      int flat = flatFrom(pixels, start + x, width - x);
      if (flat > 0) {
        convertSquare(pixels, start, x);
        Arrays.fill(upper, x, x + flat, upper[x]);
        Arrays.fill(lower, x, x + flat, upper[x]);
        Arrays.fill(blue, x / 2, (x + flat) / 2, blue[x / 2]);
        Arrays.fill(red, x / 2, (x + flat) / 2, red[x / 2]);
        x += flat;
      }
      for (int end = Math.min(width, x + PIXELS_BETWEEN_LOOKS); x < end; x += 2) {
        convertSquare(pixels, start, x);
      }
    }
  }

  /** Returns how many of the next columns, an even number, have one colour in both rows. */
  private int flatFrom(int[] pixels, int corner, int most) {
    int below = corner + upper.length;
    return pixels[corner] != pixels[below]
        ? 0
        : Math.min(runFrom(pixels, corner, most), runFrom(pixels, below, most)) & ~1;
  }

  /** Counts the equal pixels in a row by comparing it with itself, moved along by one. */
  private static int runFrom(int[] pixels, int start, int most) {
    int last = Arrays.mismatch(pixels, start, start + most - 1, pixels, start + 1, start + most);
    return last < 0 ? most : last + 1;
  }

  /** Each of a square's four pixels has its own luma, and they share their mean colour. */
  private void convertSquare(int[] pixels, int start, int x) {
    int a = pixels[start + x];
    int b = pixels[start + x + 1];
    int c = pixels[start + upper.length + x];
    int d = pixels[start + upper.length + x + 1];
    upper[x] = lumaOf(a);
    upper[x + 1] = lumaOf(b);
    lower[x] = lumaOf(c);
    lower[x + 1] = lumaOf(d);
    int redAndBlue =
        (a & RED_AND_BLUE) + (b & RED_AND_BLUE) + (c & RED_AND_BLUE) + (d & RED_AND_BLUE);
    int green = (a & GREEN) + (b & GREEN) + (c & GREEN) + (d & GREEN);
    blue[x / 2] = (byte) ((BLUE.times(redAndBlue, green) + 4 * GREY) >> (BITS + 2));
    red[x / 2] = (byte) ((RED.times(redAndBlue, green) + 4 * GREY) >> (BITS + 2));
  }

  private static byte lumaOf(int rgb) {
    return (byte) ((LUMA.times(rgb & RED_AND_BLUE, rgb & GREEN) + BLACK) >> BITS);
  }
}
