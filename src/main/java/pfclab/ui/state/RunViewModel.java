package pfclab.ui.state;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.document.Document;
import pfclab.document.Lesson;
import pfclab.document.ViewSettings;
import pfclab.live.BackgroundSampler;
import pfclab.live.Camera;
import pfclab.live.Frame;
import pfclab.live.Notice;
import pfclab.live.RenderWorker;
import pfclab.live.RunStatus;
import pfclab.live.SimulationWorker;
import pfclab.live.Steering;
import pfclab.live.Worker;
import pfclab.render.field.LineSample;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.storage.runs.Source;

/** The window's view model of the run: what is on screen, and the door for every command. */
public final class RunViewModel implements AutoCloseable {
  private final Notices notices = new Notices();
  private final FrameTimer timer = new FrameTimer(this::pulse);
  private final RenderWorker renderer = new RenderWorker(timer::wake, notices::post);
  private final SimulationWorker worker;
  private final Samples<CrystalStats> stats;
  private final Samples<LineSample> lineSamples;
  private final Worker painter = notices.newWorker("painter");
  private final MemoryBudget budget;
  private final ObjectProperty<Document> document;
  private final ObjectProperty<Scenario> scenario;
  private final ObjectProperty<ViewSettings> view;
  private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(Camera.WHOLE);
  private final ObjectProperty<Optional<Frame>> frame =
      new SimpleObjectProperty<>(Optional.empty());

  private final ObjectProperty<Optional<Point>> pointer =
      new SimpleObjectProperty<>(Optional.empty());
  private final DoubleProperty densityAtPointer = new SimpleDoubleProperty(Double.NaN);
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final Map<Parameter, DoubleProperty> controls = new EnumMap<>(Parameter.class);

  /** The view that each earlier document was left with, for when Undo brings it back. */
  private final Map<Document, ViewSettings> viewsLeft = new WeakHashMap<>();

  private long gesture;

  public RunViewModel(Source source, MemoryBudget budget) {
    Document first = source.document();
    this.budget = budget;
    document = new SimpleObjectProperty<>(first);
    scenario = new SimpleObjectProperty<>(first.scenario());
    view = new SimpleObjectProperty<>(first.view());
    Parameter.steerable()
        .forEach(
            parameter ->
                controls.put(
                    parameter,
                    new SimpleDoubleProperty(
                        first.scenario().settings().values().getOrDefault(parameter, 0.0))));
    worker = new SimulationWorker(source, budget, renderer, notices::post);
    stats =
        new Samples<>(this, renderer, new BackgroundSampler.Plan<>(2, 80, new Analyser()::stats));
    lineSamples =
        new Samples<>(this, renderer, new BackgroundSampler.Plan<>(1, 160, LineSample::new));
    lineSamples.keepWhile(scenario.map(present -> present.grid().dimension() == 1));
    Runnable redraw = () -> renderer.show(camera.get(), view.get(), lineSamples.latest().get());
    view.subscribe(
        settings -> {
          redraw.run();
          worker.setSpeed(settings.speed());
        });
    camera.subscribe(position -> redraw.run());
    lineSamples.latest().subscribe(past -> redraw.run());
    pointer.subscribe(place -> renderer.probe(place.orElse(null)));

    warnAbout(first);
  }

  /** Takes the newest frame, and tells whether there was one. */
  private boolean pulse() {
    densityAtPointer.set(renderer.probed());
    Optional<Frame> newest = renderer.takeFrame();
    newest.ifPresent(this::show);
    return newest.isPresent();
  }

  private void show(Frame newest) {
    RunStatus status = newest.status();
    scenario.set(status.scenario());
    // An older status would pull a control back from where the hand has just put it.
    if (worker.isAnsweredBy(status)) {
      if (!status.opened().equals(document.get())) {
        show(status.opened(), viewsLeft.getOrDefault(status.opened(), status.opened().view()));
      }
      playing.set(status.playing());
      controls.forEach((parameter, control) -> control.set(status.control(parameter)));
    }
    frame.set(Optional.of(newest));
  }

  /** Replaces the run. Undo brings the old one back. */
  public void open(Source source) {
    show(source.document(), source.document().view());
    worker.open(source);
    warnAbout(source.document());
  }

  /** Replaces the run, and plays the new one unless it should wait. */
  public void begin(Source source) {
    setPlaying(false);
    open(source);
    setPlaying(source.playsAtOnce());
  }

  private void show(Document opened, ViewSettings settings) {
    boolean sameRun = opened.scenario().equals(document.get().scenario());
    viewsLeft.put(document.get(), view.get());
    document.set(opened);
    view.set(settings);
    if (!sameRun) {
      camera.set(camera.get().reset());
    }
  }

  public void setPlaying(boolean play) {
    playing.set(play);
    worker.setPlaying(play);
    if (play) {
      notices.dismissOutdated();
    }
  }

  public void togglePlaying() {
    setPlaying(!playing.get());
  }

  public void stepOnce() {
    playing.set(false);
    worker.stepOnce();
  }

  /** Starts again from the starting seeds, with the controls as they are now. */
  public void restart() {
    restartWith(UnaryOperator.identity());
  }

  /**
   * Restarts with a change to the start.
   *
   * @throws InvalidValueException if the change is not allowed; the run then goes on
   */
  public void restartWith(UnaryOperator<Scenario> change) {
    Scenario next = change.apply(present().afresh());
    warnAbout(document.get().with(next));
    if (document.get().lessonFor(next).pausesAt(0)) {
      setPlaying(false);
    }
    worker.restart(present -> change.apply(present.afresh()));
  }

  public void steer(Map<Parameter, Double> values, boolean dragging) {
    values.forEach(
        (parameter, value) -> Objects.requireNonNull(controls.get(parameter)).set(value));
    worker.steer(
        new Steering(
            values, screenTime(), dragging ? OptionalLong.of(gesture) : OptionalLong.empty()));
  }

  /** Whatever is dragged from now on is another action for Undo. */
  public void endGesture() {
    gesture++;
  }

  public void place(Patch seed) {
    worker.place(seed, screenTime());
  }

  private void warnAbout(Document next) {
    notices.dismiss();
    next.warnings().stream()
        .findFirst()
        .ifPresent(
            text ->
                notices.tell(
                    Notice.warning(
                        text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1))));
  }

  /** Asks the solver now for the run to film. Calling the result waits for its answer. */
  public Callable<ReplaySource> replayFor(List<Double> times) {
    Future<ReplaySource> asked = worker.replay(times);
    ViewSettings settings = view.get();
    return () -> {
      ReplaySource replay = asked.get();
      return new ReplaySource(
          replay.document().with(settings), replay.history(), replay.checkpoints());
    };
  }

  /** A copy of the field on screen. */
  public Future<RenderWorker.Shown> shown() {
    return renderer.copyOfShown();
  }

  /** The thread that draws the panels' pictures. */
  public Worker painter() {
    return painter;
  }

  public Samples<CrystalStats> stats() {
    return stats;
  }

  public Samples<LineSample> lineSamples() {
    return lineSamples;
  }

  public double screenTime() {
    return status().map(RunStatus::time).orElse(0.0);
  }

  public Optional<RunStatus> status() {
    return frame.get().map(Frame::status);
  }

  /** The scenario as the controls show it: after a rewind, without the later edits by hand. */
  public Scenario present() {
    return scenario.get().asOf(screenTime());
  }

  public Lesson lesson() {
    return document.get().lessonFor(scenario.get());
  }

  public Grid grid() {
    return scenario.get().grid();
  }

  public MemoryBudget budget() {
    return budget;
  }

  /** The document as it was opened. */
  public ReadOnlyObjectProperty<Document> document() {
    return document;
  }

  public ReadOnlyObjectProperty<Scenario> scenario() {
    return scenario;
  }

  public ReadOnlyObjectProperty<Optional<Frame>> frame() {
    return frame;
  }

  public Notices notices() {
    return notices;
  }

  public SimulationWorker worker() {
    return worker;
  }

  public ReadOnlyBooleanProperty playing() {
    return playing;
  }

  public ReadOnlyDoubleProperty control(Parameter parameter) {
    return Objects.requireNonNull(controls.get(parameter));
  }

  public ObjectProperty<ViewSettings> view() {
    return view;
  }

  public ObjectProperty<Camera> camera() {
    return camera;
  }

  public ObjectProperty<Optional<Point>> pointer() {
    return pointer;
  }

  public ReadOnlyDoubleProperty densityAtPointer() {
    return densityAtPointer;
  }

  @Override
  public void close() {
    timer.close();
    stats.close();
    lineSamples.close();
    painter.close();
    worker.close();
    renderer.close();
  }
}
