package pfclab.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Curves;
import pfclab.analysis.Sampled;
import pfclab.document.Document;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Ramp;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.simulation.DislocationPair;
import pfclab.simulation.Execution;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.storage.files.BadInputException;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;

/** A run with a time on screen, which turns gestures into edits. It belongs to one thread. */
final class LiveRun {
  private final MemoryBudget budget;
  private final CheckpointCache cache;
  private final Playhead playhead;
  private final ComparisonGroup group;
  private final UndoStack undoStack = new UndoStack();
  private final RateMeter steps = new RateMeter();
  private final RateMeter pace = new RateMeter();
  private final Map<Parameter, Double> steeredValues = new EnumMap<>(Parameter.class);
  private final Map<Opening, WholeRun> left = new LinkedHashMap<>();
  private double lastEditTime;
  private double dragStart;
  private @Nullable TorchStroke torch;
  private OptionalLong openDrag = OptionalLong.empty();
  private List<Change> dragsLastChanges = List.of();

  LiveRun(Source source, MemoryBudget budget, Execution execution) {
    this.budget = budget;
    cache = new CheckpointCache(budget);
    Branch first = branchOf(Opening.FIRST, source);
    playhead = new Playhead(first, cache, execution);
    group = new ComparisonGroup(playhead, budget, execution);
    jumpTo(first, source.past().map(Past::shown).orElse(0.0));
  }

  Scenario scenario() {
    return playhead.branch().scenario();
  }

  Playhead playhead() {
    return playhead;
  }

  ComparisonGroup group() {
    return group;
  }

  /** Changes the document, and not the run. */
  void describe(String action, BiFunction<Document, Scenario, Document> change) {
    act(
        action,
        playhead.branch().describedAs(change.apply(playhead.branch().opened(), scenario())),
        playhead.shown());
  }

  long keptBytes() {
    return cache.bytes();
  }

  void open(Opening opening, Source source) {
    act("opening", branchOf(opening, source), source.past().map(Past::shown).orElse(0.0));
  }

  /** Starts again from t = 0, on a scenario made from the present one. */
  void restart(UnaryOperator<Scenario> change) {
    act(
        "restart",
        playhead
            .branch()
            .restartedAs(change.apply(scenario().asOf(Math.max(lastEditTime, playhead.shown())))),
        0);
  }

  void seek(double time) {
    jumpTo(playhead.branch(), time);
  }

  void undo() {
    undoStack
        .undo(playhead.branch(), playhead.shown())
        .ifPresent(stop -> jumpTo(stop.branch(), stop.shown()));
  }

  void redo() {
    undoStack
        .redo(playhead.branch(), playhead.shown())
        .ifPresent(stop -> jumpTo(stop.branch(), stop.shown()));
  }

  /** Plays on towards {@code target}, and measures the pace. */
  void advance(double target, double elapsedSeconds, BooleanSupplier timeIsUp) {
    double timeBefore = playhead.shown();
    long stepBefore = playhead.simulation().openRow().step();
    group.advance(target, timeIsUp);
    steps.add((double) (playhead.simulation().openRow().step() - stepBefore), elapsedSeconds);
    pace.add(playhead.shown() - timeBefore, elapsedSeconds);
  }

  /**
   * Changes parameters. {@code rampSpeed} is the speed of a moving run being dragged, or 0 for a
   * jump.
   */
  void steer(Steering move, double rampSpeed) {
    boolean sameDrag = move.drag().isPresent() && move.drag().equals(openDrag);
    double at = editTime(move.screenTime());

    List<Change> changes =
        move.toChanges(at, rampSpeed == 0 ? 0 : rampTime(rampSpeed), sameDrag && at > dragStart);
    dragStart = sameDrag ? dragStart : at;
    // Of the values that a drag passes at one instant, only the last is kept.
    Timeline before =
        scenario()
            .timeline()
            .keeping(
                edit ->
                    !(sameDrag
                        && edit.at() == at
                        && dragsLastChanges.stream().anyMatch(change -> change == edit)));
    List<Edit> edits = new ArrayList<>();
    move.choice().flatMap(choice -> schemeChangeFor(choice, at)).ifPresent(edits::add);
    edits.addAll(changes);
    add(before, edits, sameDrag ? Optional.empty() : Optional.of(move.action()));
    openDrag = move.drag();
    dragsLastChanges = changes;
    steeredValues.putAll(move.values());
  }

  private double rampTime(double wantedSpeed) {
    return Steering.rampTime(
        pace.perSecond() > 0 || Double.isInfinite(wantedSpeed)
            ? Math.min(wantedSpeed, pace.perSecond())
            : wantedSpeed,
        playhead.simulation().openRow().report().tau());
  }

  /** Only choosing Fast, or leaving error control, changes the scheme. */
  private Optional<SchemeChange> schemeChangeFor(StepChoice choice, double at) {
    boolean byError = playhead.simulation().scheduleAt(at).valueAt(Parameter.ERROR, at) > 0;
    return Optional.of(choice.schemeFor(scenario(), at))
        .filter(
            scheme -> (byError || choice == StepChoice.FAST) && scheme != scenario().schemeAt(at))
        .map(scheme -> new SchemeChange(at, Edit.Origin.HAND, scheme));
  }

  /** Returns it as it was placed, with its id and its time. */
  Placed place(Placed seed, double screenTime) {
    double at = editTime(screenTime);
    seed.asSeed().filter(Patch::isAPair).ifPresent(this::checkForACrystal);
    Placed placed = seed.placed(scenario().timeline().branchingAt(at).nextIdFor(seed), at);
    add(scenario().timeline(), List.of(placed), Optional.of(placed.name()));
    openDrag = OptionalLong.empty();
    return placed;
  }

  private void checkForACrystal(Patch pair) {
    pair.checkFits(scenario().grid());
    if (playhead.isSeeking()) {
      return;
    }
    Simulation run = playhead.simulation();
    Snapshot now = new Snapshot(scenario().grid());
    now.capture(run, run.time());
    if (DislocationPair.of(pair, now.material(), now.grid(), now.deformation(), now.values())
        .isEmpty()) {
      throw new BadInputException(
          "No dislocations were put in: " + DislocationPair.NO_CRYSTAL + ".");
    }
  }

  void lightTorch(Zone zone, double screenTime) {
    torch = null;
    torch = new TorchStroke((Zone) place(zone, screenTime));
  }

  /** {@code speed} is that of the run on screen. */
  void moveTorch(Point place, double screenTime, double speed) {
    TorchStroke stroke = torch;
    if (stroke != null) {
      double now = editTime(screenTime);
      extend(stroke.leadingTo(place, now, rampTime(speed), scenario().timeline()), now);
    }
  }

  void putOutTorch(double screenTime) {
    TorchStroke stroke = torch;
    torch = null;
    if (stroke != null) {
      double now = editTime(screenTime);
      extend(stroke.ended(now, scenario().timeline()), now);
    }
  }

  /** Goes on with a timeline that differs only from now on, as part of the last action. */
  private void extend(Timeline next, double now) {
    if (!next.equals(scenario().timeline())) {
      lastEditTime = now;
      playhead.moveTo(fork(next, now), playhead.shown());
    }
  }

  /** Takes another timeline, and recomputes from where it first differs. */
  void revise(String action, Timeline next) {
    if (!next.equals(scenario().timeline())) {
      act(
          action,
          fork(next, scenario().partsFrom(scenario().withTimeline(next))),
          playhead.shown());
    }
  }

  /** The run as a file holds it. Past its end time, it ends where it has got to. */
  Source toSource() {
    Branch branch = playhead.branch();
    double reached = Math.max(branch.reached(), playhead.shown());
    Past past =
        new Past(
            playhead.furthestState(),
            branch.history(),
            cache.previewsToSave(branch),
            playhead.shown(),
            reached);
    return new Source(document(), Optional.of(past), true, List.of());
  }

  WholeRun whole() {
    return new WholeRun(
        playhead.branch().opening(), playhead.branch().opened(), scenario(), toSource());
  }

  /** Returns each run that was left since the last call, as it was left, and then this one. */
  List<WholeRun> takeRunsToKeep() {
    WholeRun present = whole();
    left.remove(present.opening());
    List<WholeRun> runs = Stream.concat(left.values().stream(), Stream.of(present)).toList();
    left.clear();
    return runs;
  }

  /** The run to be filmed, with the last known state before each of these times. */
  ReplaySource replay(List<Double> times) {
    Branch branch = playhead.branch();
    HistoryLog history = branch.history();
    return new ReplaySource(
        document(),
        history,
        times.stream()
            .flatMap(time -> cache.checkpointFor(branch, time).stream())
            .filter(known -> known.moment().rows() <= history.size())
            .toList());
  }

  Document document() {
    double end =
        Math.min(
            Parameter.END.max(),
            Math.max(scenario().end(), Math.max(playhead.branch().reached(), playhead.shown())));
    return playhead.branch().opened().asRun(scenario().withEnd(end));
  }

  RunStatus status(boolean playing, long commandsDone) {
    Branch branch = playhead.branch();
    double shown = playhead.shown();
    Simulation run = playhead.simulation();
    Schedule schedule = run.scheduleAt(shown);
    Map<Parameter, Double> controls = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.steerable()) {
      Ramp ramp = schedule.ramp(parameter);
      // A slider follows a recorded ramp, but stays where the user has just left it.
      controls.put(
          parameter,
          Objects.equals(steeredValues.get(parameter), ramp.to())
              ? ramp.to()
              : ramp.valueAt(shown));
    }
    List<HistoryRow> open = run.openRows();

    return new RunStatus(
        branch.opening(),
        branch.opened(),
        scenario(),
        new RunStatus.Position(
            shown, branch.reached(), group.seeking(), branch.isRecomputedAt(shown)),
        playing,
        controls,
        new Curves(
            playhead.rows(),
            branch.abandoned().map(Abandoned::rows).orElse(List.of()),
            Sampled.of(List.of()),
            group.curves()),
        branch.abandoned(),
        open.get(shown > run.time() ? open.size() - 1 : 0),
        undoStack.undoable(),
        steps.perSecond(),
        pace.perSecond(),
        commandsDone);
  }

  private Branch branchOf(Opening opening, Source source) {
    Document document = source.document();
    if (source.past().isEmpty()) {
      return Branch.starting(opening, document, document.scenario());
    }
    Past past = source.past().get();
    cache.add(past.state());
    past.previews().forEach(cache::add);
    return Branch.resuming(opening, document, past);
  }

  /** Frames in flight can report an older time, but edits must act in the order they were made. */
  private double editTime(double screenTime) {
    return playhead
        .simulation()
        .liveTime(Math.max(lastEditTime, Math.min(screenTime, playhead.shown())));
  }

  /** Adds edits to a timeline. With no action name, Undo treats them as part of the last action. */
  private void add(Timeline before, List<? extends Edit> edits, Optional<String> action) {
    double at = edits.get(0).at();
    Branch present = playhead.branch();
    Branch next = fork(before.branchingAt(at).with(edits), at);
    action.ifPresent(
        name -> {
          playhead.simulation().checkpointLater(cache::add);
          undoStack.push(new UndoStack.Stop(present, at, name));
        });
    lastEditTime = at;
    // The screen waits at a jump, so that the seed is seen as it was placed.
    playhead.moveTo(next, edits.get(0).isJump() ? at : playhead.shown());
  }

  /** The branch with another timeline, which differs from the present one from this time on. */
  private Branch fork(Timeline timeline, double from) {
    Scenario next = scenario().withTimeline(timeline);
    budget.check(next);
    return playhead.branch().forked(next, from, playhead.simulation().moment());
  }

  private void act(String action, Branch next, double time) {
    undoStack.push(new UndoStack.Stop(playhead.branch(), playhead.shown(), action));
    jumpTo(next, time);
  }

  private void jumpTo(Branch branch, double time) {
    playhead.finishCheckpoint();
    // Undo and Redo can leave an opening too, so this is the one place that sees every departure.
    if (!branch.opening().equals(playhead.branch().opening())) {
      left.put(playhead.branch().opening(), whole());
    }
    steeredValues.clear();
    torch = null;
    openDrag = OptionalLong.empty();
    lastEditTime = time;
    playhead.moveTo(branch, time);
  }
}
