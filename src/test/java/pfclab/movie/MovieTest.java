package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.analysis.Series;
import pfclab.document.Camera;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.document.ViewSettings;
import pfclab.render.Viewport;
import pfclab.render.field.FrameRenderer;
import pfclab.render.slide.Layout;
import pfclab.render.slide.TimeSpan;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.runs.HistoryLog;

class MovieTest {
  private static final Document GROWING =
      Fixtures.untitled(Fixtures.seeded(Map.of(), Fixtures.disk(2, 6, Patch.Kind.NOISE, 4, 4, 8)));

  @Test
  void anyClockRunsEvenlyFromItsFirstTimeToItsLast() {
    Random random = new Random(4);
    for (int i = 0; i < 200; i++) {
      double from = i % 3 == 0 ? 0 : 100 * random.nextDouble();
      double to = from + 1 + 1000 * random.nextDouble();
      int fps = 2 + random.nextInt(59);
      int hold = random.nextInt(3);
      int duration = hold + 2 + random.nextInt(9);
      boolean log = random.nextBoolean();
      FrameClock clock = new FrameClock(new TimeSpan(from, to, log), fps, duration, hold);
      double[] times = IntStream.range(0, clock.frames()).mapToDouble(clock::timeOf).toArray();
      assertThat(times).hasSize(fps * duration).isSorted().startsWith(from).endsWith(to);
      assertThat(DoubleStream.of(times).filter(time -> time == to).count())
          .isEqualTo((long) fps * hold + 1);
      double[] paced =
          clock
              .times()
              .map(time -> !log ? time : from > 0 ? Math.log(time) : Math.log(1 + 1000 * time / to))
              .toArray();
      for (int frame = 2; frame < paced.length; frame++) {
        assertThat(paced[frame] - paced[frame - 1])
            .isCloseTo(paced[1] - paced[0], withinPercentage(1e-4));
      }
    }
  }

  @Test
  void eachFrameIsTheFieldAtItsTimeAndTheHoldRepeatsTheLast() throws IOException {
    List<int[]> frames =
        MovieFixtures.frames(
            new Movie(
                MovieFormat.FRAMES, MovieFixtures.bare(64), MovieFixtures.clock(2, 9, 4, 3, 1)),
            MovieFixtures.replay(GROWING));
    assertThat(frames).hasSize(12);
    Simulation run = new Simulation(GROWING.scenario(), row -> {});
    Grid grid = GROWING.scenario().grid();
    Snapshot snapshot = new Snapshot(grid);
    for (int frame = 0; frame < 12; frame++) {
      double time = Math.min(9, 2 + frame);
      run.reach(time);
      snapshot.capture(run, time);
      assertThat(frames.get(frame))
          .isEqualTo(
              MovieFixtures.pixels(
                  new FrameRenderer()
                      .toImage(snapshot, GROWING.view(), Viewport.whole(grid, 64, 64))));
    }
  }

  @Test
  void whatIsAlreadyComputedChangesNoPixel() throws IOException {
    Document document = GROWING.with(GROWING.view().withRange(ColorRange.Fitted.AUTO));
    Movie movie =
        new Movie(
            MovieFormat.FRAMES,
            MovieFixtures.layout(480, 270, Series.in(Series.Use.CHARTS)),
            MovieFixtures.clock(4, 9, 3, 1, 0));
    List<int[]> fresh = MovieFixtures.frames(movie, MovieFixtures.replay(document));
    for (double known : new double[] {3, 6, 9, 15}) {
      HistoryLog history = new HistoryLog();
      Simulation run = new Simulation(document.scenario(), history::add);
      run.reach(known / 2);
      Checkpoint early = run.checkpoint();
      run.reach(known);
      assertThat(
              MovieFixtures.frames(
                  movie, new ReplaySource(document, history, List.of(early, run.checkpoint()))))
          .containsExactlyElementsOf(fresh);
    }
  }

  @Test
  void aLiquidKeepsItsColourWhileEpsilonChanges() throws IOException {
    Scenario flat =
        Fixtures.liquid(Fixtures.square(16), Map.of())
            .withTimeline(new Timeline(List.of(Fixtures.change(1, Parameter.EPSILON, 0.6, 2))));
    List<int[]> frames =
        MovieFixtures.frames(
            new Movie(
                MovieFormat.FRAMES, MovieFixtures.bare(16), MovieFixtures.clock(0, 4, 5, 1, 0)),
            MovieFixtures.replay(Fixtures.untitled(flat)));
    assertThat(frames).hasSize(5).allSatisfy(frame -> assertThat(frame).isEqualTo(frames.get(0)));
  }

  @Test
  void chartsGrowToTheRightAndNothingElseOfThemMoves() throws IOException {
    Scenario flat = Fixtures.liquid(Fixtures.square(16), Map.of());
    Layout layout = new Layout(new PixelSize(640, 360), true, "", Set.of(), Series.USUAL);
    List<int[]> frames =
        MovieFixtures.frames(
            new Movie(MovieFormat.FRAMES, layout, MovieFixtures.clock(0, 20, 5, 1, 0)),
            MovieFixtures.replay(Fixtures.untitled(flat)));
    List<IntSummaryStatistics> changed =
        IntStream.range(1, 5)
            .mapToObj(
                frame ->
                    IntStream.range(0, 640 * 360)
                        .filter(i -> frames.get(frame)[i] != frames.get(frame - 1)[i])
                        .map(i -> i % 640)
                        .summaryStatistics())
            .toList();
    for (int i = 1; i < changed.size(); i++) {
      // They overlap by the dot at the head of each curve.
      assertThat(changed.get(i).getMin())
          .isBetween(changed.get(i - 1).getMax() - 8, changed.get(i - 1).getMax());
    }
  }

  @Test
  void anyLayoutOfAnyBoxCanBeDrawnAtAnySize() {
    Random random = new Random(11);
    List<Grid> grids =
        List.of(
            Fixtures.square(16),
            new Grid(List.of(64.0), List.of(64)),
            new Grid(List.of(8.0, 64.0), List.of(8, 64)),
            new Grid(List.of(200.0, 4.0), List.of(64, 4)));
    int[] sides = {16, 17, 90, 400, 901};
    for (int i = 0; i < 80; i++) {
      PixelSize size = new PixelSize(sides[random.nextInt(5)], sides[random.nextInt(5)]);
      Layout layout =
          new Layout(
              size,
              random.nextBoolean(),
              List.of("", "W".repeat(400), "many words ".repeat(20), "\0\ud800 שלום 結晶")
                  .get(random.nextInt(4)),
              Stream.of(SlidePart.values())
                  .filter(label -> random.nextBoolean())
                  .collect(Collectors.toSet()),
              Series.USUAL.stream().filter(kind -> random.nextInt(3) == 0).toList());
      Camera camera =
          new Camera(random.nextBoolean() ? 1 : 7, new Point(random.nextDouble(8), 0, 0));
      List<Double> times =
          IntStream.range(0, random.nextBoolean() ? 1 : 1 + random.nextInt(36))
              .mapToObj(k -> 0.01 * k)
              .toList();
      Still.Kind kind = times.size() == 1 && i % 4 == 0 ? Still.Kind.CHARTS : Still.Kind.FIELD;
      BufferedImage image =
          new Still(kind, layout, times, random.nextBoolean(), false)
              .render(
                  MovieFixtures.replay(
                      Fixtures.untitled(Fixtures.liquid(grids.get(random.nextInt(4)), Map.of()))
                          .with(ViewSettings.DEFAULT.withCamera(camera))),
                  MovieFixtures.UNWATCHED);
      assertThat(new PixelSize(image.getWidth(), image.getHeight())).isEqualTo(size);
    }
  }

  @Test
  void theFieldKeepsItsShapeInEveryFrameShape() {
    Document flat =
        Fixtures.untitled(
            Fixtures.liquid(new Grid(List.of(48.0, 32.0), List.of(48, 32)), Map.of()));
    for (PixelSize size :
        List.of(new PixelSize(640, 360), new PixelSize(480, 480), new PixelSize(360, 640))) {
      Layout layout = new Layout(size, true, "Title", Set.of(SlidePart.TIME), Series.USUAL);
      ReplaySource replay = MovieFixtures.replay(flat);
      int liquid =
          new Still(Still.Kind.FIELD, MovieFixtures.bare(16), List.of(1.0), false, false)
              .render(replay, MovieFixtures.UNWATCHED)
              .getRGB(8, 8);
      int[] pixels =
          MovieFixtures.pixels(
              new Still(Still.Kind.FIELD, layout, List.of(1.0), false, false)
                  .render(replay, MovieFixtures.UNWATCHED));
      int[] field = IntStream.range(0, pixels.length).filter(i -> pixels[i] == liquid).toArray();
      double width = IntStream.of(field).map(i -> i % size.width()).distinct().count();
      assertThat(width / (field.length / width)).isCloseTo(1.5, within(0.01));
    }
  }
}
