package pfclab.movie.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bytedeco.ffmpeg.avutil.AVFrame;

class YuvPlanesTest {
  @Property(tries = 40, seed = "1")
  void aFrameFollowsBt709InAndBesideStretchesOfOneColour(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 2 + 2 * random.nextInt(250);
    int rows = random.nextInt(10) == 0 ? 134 : 4;
    int firstRow = 2;
    int[] pixels = random.ints((long) width * (firstRow + rows)).toArray();
    AVFrame frame = av_frame_alloc();
    av_frame_get_buffer(frame.width(width).height(rows).format(AV_PIX_FMT_YUV420P), 0);
    YuvPlanes.convert(pixels, firstRow, frame);
    int colour = random.nextInt();
    for (int row = firstRow; row < firstRow + rows; row++) {
      int from = random.nextInt(1 + width / 3);
      Arrays.fill(pixels, row * width + from, (row + 1) * width - random.nextInt(2) * from, colour);
    }
    random.ints(3, 0, pixels.length).forEach(at -> pixels[at] = ~pixels[at]);
    YuvPlanes.convert(pixels, firstRow, frame);

    IntToDoubleFunction red = at -> ((pixels[at] >> 16) & 0xFF) / 255.0;
    IntToDoubleFunction green = at -> ((pixels[at] >> 8) & 0xFF) / 255.0;
    IntToDoubleFunction blue = at -> (pixels[at] & 0xFF) / 255.0;
    IntToDoubleFunction luma =
        at ->
            0.2126 * red.applyAsDouble(at)
                + 0.7152 * green.applyAsDouble(at)
                + 0.0722 * blue.applyAsDouble(at);
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < width; x++) {
        assertLevel(frame, 0, x, y, 16 + 219 * luma.applyAsDouble((firstRow + y) * width + x));
        int corner = (firstRow + y - y % 2) * width + x - x % 2;
        double u =
            meanOfSquare(corner, width, at -> blue.applyAsDouble(at) - luma.applyAsDouble(at));
        double v =
            meanOfSquare(corner, width, at -> red.applyAsDouble(at) - luma.applyAsDouble(at));
        assertLevel(frame, 1, x / 2, y / 2, 128 + 224 * u / 1.8556);
        assertLevel(frame, 2, x / 2, y / 2, 128 + 224 * v / 1.5748);
      }
    }
    av_frame_free(frame);
  }

  private static double meanOfSquare(int corner, int width, IntToDoubleFunction value) {
    return IntStream.of(0, 1, width, width + 1).map(step -> corner + step).mapToDouble(value).sum()
        / 4;
  }

  private static void assertLevel(AVFrame frame, int plane, int x, int y, double level) {
    assertThat((double) (frame.data(plane).get((long) y * frame.linesize(plane) + x) & 0xFF))
        .isCloseTo(level, within(0.51));
  }
}
