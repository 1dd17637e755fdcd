package pfclab.live;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pfclab.document.Document;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Field;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Source;

/**
 * What the solver can be asked. Each method only queues a command, so no caller waits for a step.
 */
public final class SimulationWorker implements AutoCloseable {
  private final AtomicLong latestSeek = new AtomicLong();
  private final SolverLoop loop;

  /** {@code notices} is called on the worker's thread. */
  public SimulationWorker(
      Source first, MemoryBudget budget, RenderWorker renderer, Consumer<Notice> notices) {
    loop = new SolverLoop(first, budget, renderer, notices);
  }

  /** Whether a status answers every command so far, and so is fit to set the controls from. */
  public boolean isAnsweredBy(RunStatus status) {
    return status.commandsDone() == commandsSent();
  }

  public long commandsSent() {
    return loop.commandsSent();
  }

  public void open(Opening opening, Source source) {
    loop.interruptWith(live -> live.open(opening, source));
  }

  /** Starts again on a scenario made from the present one. If that is refused, the run goes on. */
  public void restart(UnaryOperator<Scenario> change) {
    loop.interruptWith(live -> live.restart(change));
  }

  /** Shows another time. Of several seeks that wait, only the last is made. */
  public void seek(double time) {
    long ticket = latestSeek.incrementAndGet();
    loop.interruptWith(
        live -> {
          if (ticket == latestSeek.get() || loop.isSeekNeeded()) {
            live.seek(time);
          }
          loop.deferSolving();
        });
  }

  public void undo() {
    loop.interruptWith(LiveRun::undo);
  }

  public void redo() {
    loop.interruptWith(LiveRun::redo);
  }

  /**
   * Changes a seed or a zone as it then is, and recomputes from its time. No other edit is dropped.
   */
  public void change(Placed which, UnaryOperator<Placed> change) {
    revise(
        "change of " + which.name(),
        timeline ->
            timeline.placed().stream()
                .filter(which::isSameAs)
                .findAny()
                .map(old -> timeline.replacing(old, change.apply(old)))
                .orElse(timeline));
  }

  /** Gives up recomputing, and stays where the solver has got to. */
  public void stopSeeking() {
    loop.interruptWith(live -> live.seek(live.group().settledTime()));
  }

  public void describe(String action, UnaryOperator<Document> change) {
    describe(action, (opened, present) -> change.apply(opened));
  }

  /** Changes the document, given the run as it is now. */
  public void describe(String action, BiFunction<Document, Scenario, Document> change) {
    loop.interruptWith(live -> live.describe(action, change));
  }

  /** Edits the timeline anywhere, and keeps every other edit. */
  public void revise(String action, UnaryOperator<Timeline> change) {
    loop.interruptWith(live -> live.revise(action, change.apply(live.scenario().timeline())));
  }

  /** The run also stops playing at these times. */
  public void stopAt(List<Double> times) {
    loop.send(() -> loop.setStops(times));
  }

  public void setPlaying(boolean play) {
    loop.send(() -> loop.setPlaying(play));
  }

  /** Plays quickly up to a time, and shows what happens on the way. Pausing ends the hurry. */
  public void hurryTo(double time) {
    loop.sendToRun(live -> loop.hurryTo(time));
  }

  /** Sets the simulated time per second; infinity is as fast as possible. */
  public void setSpeed(double timePerSecond) {
    loop.send(() -> loop.setSpeed(timePerSecond));
  }

  public void stepOnce() {
    loop.sendToRun(
        live -> {
          loop.setPlaying(false);
          live.playhead().step();
        });
  }

  /** Dragging in a moving run makes a short ramp. Anything else is a jump. */
  public void steer(Steering move) {
    if (move.drag().isPresent()) {
      // A drag sends so many that abandoning a step for each would stop the run.
      loop.sendToRun(live -> live.steer(move, loop.pace()));
    } else {
      loop.interruptWith(live -> live.steer(move, 0));
    }
  }

  /** Places a seed or a zone at the time on screen, under a new id. */
  public void place(Placed seed, double screenTime) {
    loop.interruptWith(live -> live.place(seed, loop.timeForASeed(screenTime)));
  }

  /** Places a zone that then follows the pointer, until {@link #putOutTorch}. */
  public void lightTorch(Zone torch, double screenTime) {
    loop.interruptWith(live -> live.lightTorch(torch, screenTime));
  }

  public void moveTorch(Point place, double screenTime) {
    loop.sendToRun(live -> live.moveTorch(place, screenTime, loop.pace()));
  }

  public void putOutTorch(double screenTime) {
    loop.sendToRun(live -> live.putOutTorch(screenTime));
  }

  /** The run as it stands, to be saved. */
  public Future<WholeRun> wholeRun() {
    return loop.ask(LiveRun::whole);
  }

  /** Each run that another opening has replaced since the last call, and then the present one. */
  public Future<List<WholeRun>> takeRunsToKeep() {
    return loop.ask(LiveRun::takeRunsToKeep);
  }

  public Future<ReplaySource> replay(List<Double> times) {
    return loop.ask(live -> live.replay(times));
  }

  public Future<Document> document() {
    return loop.ask(LiveRun::document);
  }

  public Future<HistoryLog> history() {
    return loop.ask(live -> live.playhead().branch().wholeHistory());
  }

  /** The field at the time on screen, once the solver is there. */
  public CompletableFuture<Field> field() {
    return loop.askOnArrival(live -> live.playhead().simulation().fieldAt(live.playhead().shown()));
  }

  @Override
  public void close() {
    loop.close();
  }
}
