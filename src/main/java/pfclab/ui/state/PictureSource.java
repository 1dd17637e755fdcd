package pfclab.ui.state;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Measurements;
import pfclab.document.MovieChoices;
import pfclab.document.ViewSettings;
import pfclab.live.BackgroundSampler.Plan;
import pfclab.live.RenderWorker;
import pfclab.live.RunStatus;
import pfclab.live.SimulationWorker;
import pfclab.live.Worker;
import pfclab.render.ChartStyle;
import pfclab.render.chart.ChartOptions;
import pfclab.render.chart.HistoryCharts;
import pfclab.render.field.LineSample;
import pfclab.replay.ReplaySource;

/** What charts, figures and previews are drawn from, and the thread that draws them. */
public final class PictureSource implements AutoCloseable {
  private final Display display;
  private final RenderWorker renderer;
  private final SimulationWorker solver;
  private final Worker painter;
  private final TheoryFeed theory;
  private final Samples<CrystalStats> stats;
  private final Samples<LineSample> lineSamples;

  PictureSource(Display display, RenderWorker renderer, SimulationWorker solver, Notices notices) {
    this.display = display;
    this.renderer = renderer;
    this.solver = solver;
    painter = notices.newWorker("painter");
    theory = new TheoryFeed(notices);
    stats =
        new Samples<>(
            run(),
            new Plan<>(grid -> true, true, 80, new Analyser()::stats),
            Measurements::completed,
            renderer,
            solver,
            notices);
    lineSamples =
        new Samples<>(
            run(),
            new Plan<>(grid -> grid.dimension() == 1, false, 160, LineSample::new),
            UnaryOperator.identity(),
            renderer,
            solver,
            notices);
    lineSamples.keepWhile(run().ofGrid(grid -> grid.dimension() == 1));
  }

  public ShownRun run() {
    return display.run();
  }

  public Display display() {
    return display;
  }

  public void drawOnWhite(boolean onWhite) {
    renderer.drawOnWhite(onWhite);
  }

  public Worker painter() {
    return painter;
  }

  public TheoryFeed theory() {
    return theory;
  }

  /** A copy of the field on screen. */
  public Future<RenderWorker.Shown> copyOfShown() {
    return renderer.copyOfShown();
  }

  /** Asks the solver now for the run to film. Calling the result waits for its answer. */
  public Callable<ReplaySource> replayFor(List<Double> times, ViewSettings view) {
    Future<ReplaySource> asked = solver.replay(times);
    MovieChoices movie = display.movie();
    return () -> {
      ReplaySource replay = asked.get();
      return new ReplaySource(
          replay.document().with(movie).with(view), replay.history(), replay.checkpoints());
    };
  }

  /** Gathers the history on screen now. Calling the result builds its charts, which is slow. */
  public Callable<HistoryCharts> charts(ChartOptions options, ChartStyle style) {
    RunStatus status = run().status().orElseThrow();
    Curves curves = status.curves().with(stats.latest().get());
    ChartOptions following = options.following(display.view().get().picks().grain());
    return () -> new HistoryCharts(curves, status.scenario(), following, style, status.time());
  }

  public Samples<CrystalStats> stats() {
    return stats;
  }

  public Samples<LineSample> lineSamples() {
    return lineSamples;
  }

  @Override
  public void close() {
    stats.close();
    lineSamples.close();
    painter.close();
    theory.close();
  }
}
