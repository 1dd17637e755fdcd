package pfclab.movie;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.movie.formats.FrameSink;
import pfclab.render.slide.Layout;
import pfclab.render.slide.TimeSpan;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySource;
import pfclab.storage.runs.Source;

/** Films small runs into memory. */
final class MovieFixtures {
  static final ProgressMonitor UNWATCHED = ProgressMonitor.silent(() -> false);

  private MovieFixtures() {}

  static Layout layout(int width, int height, List<Series> charts) {
    return new Layout(
        new PixelSize(width, height), true, "A title", EnumSet.allOf(SlidePart.class), charts);
  }

  static Layout bare(int side) {
    return new Layout(new PixelSize(side, side), true, "", Set.of(), List.of());
  }

  static FrameClock clock(double from, double to, double fps, double duration, double hold) {
    return new FrameClock(new TimeSpan(from, to, false), fps, duration, hold);
  }

  static ReplaySource replay(Document document) {
    return ReplaySource.of(Source.of(document));
  }

  static List<int[]> frames(Movie movie, ReplaySource replay) throws IOException {
    List<int[]> frames = new ArrayList<>();
    movie.film(replay, content -> sink(frame -> frames.add(pixels(frame))), UNWATCHED);
    return frames;
  }

  static FrameSink sink(Consumer<BufferedImage> each) {
    return new FrameSink() {
      @Override
      public void write(BufferedImage frame) {
        each.accept(frame);
      }

      @Override
      public void commit() {}

      @Override
      public void close() {}
    };
  }

  static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
