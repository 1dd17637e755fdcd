package pfclab.ui.state;

import java.nio.file.Path;
import java.util.Optional;
import pfclab.document.Comparison;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.live.Frame;
import pfclab.live.RenderWorker;
import pfclab.live.RunStatus;
import pfclab.live.SimulationWorker;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.runs.Source;

/**
 * Joins the solver and the renderer to the window's small view models. Only the shell and the
 * controllers take all of it: a panel takes the part that it needs.
 */
public final class RunViewModel implements AutoCloseable {
  private final Notices notices;
  private final RenderWorker renderer;
  private final SimulationWorker solver;
  private final CurrentState state;
  private final ShownRun run;
  private final Display display;
  private final RunControls controls;
  private final PictureSource pictures;
  private final Seeds seeds;
  private final TimelineViewModel timeline;
  private final LessonEditor editor;
  private final ShotPlayer shots;
  private final ChartChoice charts;
  private final Recording recording;

  public RunViewModel(Source source, MemoryBudget budget, Toolkit toolkit) {
    notices = new Notices(toolkit);
    renderer = new RenderWorker(budget, toolkit::requestPulses, notices::post);
    solver = new SimulationWorker(source, budget, renderer, notices::post);
    state =
        new CurrentState(
            WindowState.of(source.document(), fileOf(source)).owning(source.version()));
    run = new ShownRun(state, budget);
    display = new Display(state, run);
    controls = new RunControls(run, solver, notices);
    pictures = new PictureSource(display, renderer, solver, notices);
    seeds = new Seeds(controls, solver);
    timeline = new TimelineViewModel(controls, solver);
    editor = new LessonEditor(display, seeds, timeline, solver, notices);
    shots = new ShotPlayer(state, controls, solver);
    charts = new ChartChoice(state);
    recording = new Recording(controls, display);

    // A command makes the solver send its field again, which is then analysed again. So only a new
    // speed sends one.
    state.part(now -> now.work().view().speed()).subscribe(solver::setSpeed);
    display.blend().subscribe(blend -> redraw());
    display.room().subscribe(room -> redraw());
    display.pointer().subscribe(place -> renderer.probe(place.orElse(null)));
    pictures.lineSamples().latest().subscribe(past -> redraw());
    notices.warnAbout(source.document());
  }

  private void redraw() {
    renderer.show(
        display.room().get(),
        display.blend().get(),
        pictures.lineSamples().latest().get().present());
  }

  /** Lets some seconds pass, and shows the newest frame. Tells whether there was anything to do. */
  public boolean pulse(double seconds) {
    boolean holding = shots.pass(seconds);
    display.reading().set(renderer.probed());
    Optional<Frame> newest = renderer.takeFrame();
    newest.ifPresent(
        frame -> state.change(now -> now.showing(frame, solver.isAnsweredBy(frame.status()))));
    newest.ifPresent(frame -> declineWhatDoesNotFit(frame.status()));
    return holding || newest.isPresent();
  }

  private void declineWhatDoesNotFit(RunStatus status) {
    if (solver.isAnsweredBy(status) && display.view().get().needsAnalysis()) {
      run.whyNot(MemoryBudget.Analysis.LAYERS)
          .ifPresent(
              reason -> {
                state.change(now -> now.adjusted(ViewSettings::withoutAnalysis));
                notices.warn(
                    "Only the density is shown. Other layers analyse the field, and " + reason);
              });
    }
  }

  private static Optional<Path> fileOf(Source source) {
    return source.files().stream().findFirst();
  }

  /** Replaces the run, and pauses. Undo brings the old one back. */
  public void open(Source source) {
    open(source, fileOf(source), Optional.empty());
  }

  /** Opens unsaved work from the autosave with this id. The file is the one that it came from. */
  public void reopen(Source source, Optional<Path> file, String autosave) {
    open(source, file, Optional.of(autosave));
  }

  private void open(Source source, Optional<Path> file, Optional<String> autosave) {
    controls.setPlaying(false);
    state.change(now -> now.opening(source.document(), file, autosave).owning(source.version()));
    solver.open(state.get().work().opening(), source);
    notices.warnAbout(source.document());
  }

  /** Replaces the run, and plays the new one unless it should wait. */
  public void begin(Source source) {
    open(source);
    controls.setPlaying(source.playsAtOnce());
  }

  /** Sets other runs beside this one, or with no variants stops comparing. */
  public void compareWith(Comparison comparison) {
    Document before = run.document().get().with(run.scenario().get());
    if (!before.warnings().containsAll(before.with(comparison).warnings())) {
      notices.warnAbout(before.with(comparison));
    }
    solver.describe("comparison", document -> document.with(comparison));
  }

  public CurrentState state() {
    return state;
  }

  public ShownRun run() {
    return run;
  }

  public Display display() {
    return display;
  }

  public RunControls controls() {
    return controls;
  }

  public PictureSource pictures() {
    return pictures;
  }

  public Seeds seeds() {
    return seeds;
  }

  public TimelineViewModel timeline() {
    return timeline;
  }

  public LessonEditor editor() {
    return editor;
  }

  public ShotPlayer shots() {
    return shots;
  }

  public ChartChoice charts() {
    return charts;
  }

  public Recording recording() {
    return recording;
  }

  public Notices notices() {
    return notices;
  }

  public SimulationWorker solver() {
    return solver;
  }

  @Override
  public void close() {

    pictures.close();
    solver.close();
    renderer.close();
  }
}
