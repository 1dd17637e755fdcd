package pfclab.movie;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import pfclab.Fixtures;
import pfclab.benchmarks.Median;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.document.ShotTrack;
import pfclab.document.SlidePart;
import pfclab.movie.formats.FrameSink;
import pfclab.render.Drawing;
import pfclab.render.slide.Layout;
import pfclab.render.slide.MovieRenderer;
import pfclab.render.slide.SlideContent;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.replay.TimeLeft;
import pfclab.simulation.Snapshot;

/** Times the default movie of three-grains beside its encoder alone, on the same frames. */
public final class MovieBenchmark {
  private static final int ROUNDS = 3;

  private MovieBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Document document = Fixtures.preset("three-grains");
    Movie movie =
        new Movie(
            MovieFormat.MP4,
            new Layout(PixelSize.FULL_HD, true, document.title(), SlidePart.USUAL, List.of()),
            MovieFixtures.clock(0, document.scenario().end(), 30, 20, 0));
    Path file = Files.createTempFile("benchmark", ".mp4");
    file.toFile().deleteOnExit();
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      double encoder = encoderSeconds(movie, MovieFixtures.replay(document), file);
      double start = TimeLeft.now();
      movie.write(MovieFixtures.replay(document), file, MovieFixtures.UNWATCHED);
      double whole = TimeLeft.now() - start;
      System.out.printf(Locale.ROOT, "encoder alone %.1f s, whole movie %.1f s%n", encoder, whole);
      ratios[round] = whole / encoder;
    }
    System.out.println(
        "The movie's time over the encoder's: " + Median.of(DoubleStream.of(ratios)));
  }

  /** One thread does everything in turn, so nothing else runs while the encoder is timed. */
  private static double encoderSeconds(Movie movie, ReplaySource replay, Path file)
      throws IOException {
    ReplaySampler sampler = new ReplaySampler(replay, MovieFixtures.UNWATCHED);
    double[] times = movie.clock().times().toArray();
    SlideContent content =
        new RunSurvey(sampler, movie.clock().span())
            .contentFor(times, movie.layout().trackOf(sampler.document()).views());
    MovieRenderer renderer = new MovieRenderer(movie.layout(), content);
    Snapshot snapshot = new Snapshot(replay.document().scenario().grid());
    BufferedImage frame = Drawing.newImage(movie.layout().size());
    double[] seconds = new double[3];
    try (FrameSink sink = movie.open(file, content)) {
      for (double time : times) {
        double start = TimeLeft.now();
        sampler.capture(time, 0, snapshot);
        double solved = TimeLeft.now();
        renderer.render(
            snapshot,
            ShotTrack.Blend.of(movie.layout().trackOf(content.document()).first()),
            frame);
        double drawn = TimeLeft.now();
        sink.write(frame);
        seconds[0] += solved - start;
        seconds[1] += drawn - solved;
        seconds[2] += TimeLeft.now() - drawn;
      }
    }
    System.out.printf(
        Locale.ROOT, "solver alone %.1f s, renderer alone %.1f s%n", seconds[0], seconds[1]);
    return seconds[2];
  }
}
