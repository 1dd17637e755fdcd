package pfclab.live;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pfclab.document.ViewSettings;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.Execution;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.simulation.SolverFailure;
import pfclab.storage.files.BadInputException;
import pfclab.storage.runs.Source;
import pfclab.text.Decimal;

/** The solver's thread. Each turn runs the waiting commands, solves briefly, and publishes. */
final class SolverLoop implements AutoCloseable {
  private static final long FRAME_NANOS = TimeUnit.SECONDS.toNanos(1) / 60;

  /** While the timeline is dragged, solving waits until it has been still for this long. */
  private static final long DEFERRAL_NANOS = TimeUnit.MILLISECONDS.toNanos(70);

  /** After a stall, the clock goes on from where it was, and does not leap to catch up. */
  private static final double LONGEST_TICK_SECONDS = 0.1;

  private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
  private final AtomicLong commandsSent = new AtomicLong();
  private final AtomicInteger interruptsWaiting = new AtomicInteger();
  private final RenderWorker renderer;
  private final Consumer<Notice> notices;
  private final Worker worker;
  private final Runnable askForTurn;
  private volatile boolean closed;

  // The rest belongs to the worker's thread.
  private final Deque<Runnable> onceArrived = new ArrayDeque<>();
  private @Nullable LiveRun run;
  private boolean playing;
  private boolean seeking;
  private boolean unpublished;
  private boolean interrupted;
  private double speed = ViewSettings.DEFAULT.speed();
  private Hurry hurry = Hurry.NONE;
  private List<Double> stops = List.of();
  private long commandsDone;
  private final TrailingClock trailing = new TrailingClock();
  private boolean slowSteps;
  private boolean moving;
  private long editPublished = System.nanoTime();
  private long lastTick;
  private long deferredUntil = System.nanoTime();

  SolverLoop(Source first, MemoryBudget budget, RenderWorker renderer, Consumer<Notice> notices) {
    this.renderer = renderer;
    this.notices = notices;
    Execution execution =
        new Execution(
            Execution.AUTOMATIC,
            this::duringAStep,
            warning -> notices.accept(Notice.warning(warning)));
    send(() -> run = new LiveRun(first, budget, execution));
    worker = new Worker("solver", Runnable::run, notices);
    askForTurn = worker.onDemand(this::turn, "The solver was held up");
    askForTurn.run();
  }

  long commandsSent() {
    return commandsSent.get();
  }

  @Override
  public void close() {
    closed = true;
    worker.close();
  }

  // Only commands may call the methods from here to deferSolving, since commands run on the
  // solver's thread.

  void setPlaying(boolean play) {
    playing = play;
    hurry = play ? hurry : Hurry.NONE;
    lastTick = System.nanoTime();
  }

  void hurryTo(double time) {
    hurry = hurry.towards(time, openRun().playhead().shown());
  }

  void setStops(List<Double> times) {
    stops = times;
  }

  void setSpeed(double timePerSecond) {
    speed = timePerSecond;
  }

  /** The speed while the run is playing, and 0 while it is paused. */
  double pace() {
    return playing ? speedNow() : 0;
  }

  private double speedNow() {
    return hurry.speedAt(openRun().playhead().shown(), speed);
  }

  /**
   * Landing between two levels takes two steps. Where those are slow, a moving run takes the seed
   * at the level just before the time on screen.
   */
  double timeForASeed(double screenTime) {
    return playing && slowSteps
        ? Math.min(screenTime, openRun().playhead().simulation().time())
        : screenTime;
  }

  /** Whether a waiting command needs the run to be where the screen is. */
  boolean isSeekNeeded() {
    return commands.size() > interruptsWaiting.get();
  }

  void deferSolving() {
    deferredUntil = System.nanoTime() + DEFERRAL_NANOS;
  }

  <T> CompletableFuture<T> ask(Function<LiveRun, T> question) {
    return CompletableFuture.supplyAsync(() -> question.apply(openRun()), this::send);
  }

  /**
   * Answers once the solver is at the time on screen. It fails if that time or its run changes
   * first.
   */
  <T> CompletableFuture<T> askOnArrival(Function<LiveRun, T> question) {
    AtomicReference<List<Object>> asked = new AtomicReference<>(List.of());
    return CompletableFuture.supplyAsync(
        () -> {
          if (!onScreen().equals(asked.get())) {
            throw new BadInputException(
                "Nothing was done: the window left that moment before it was computed.");
          }
          return question.apply(openRun());
        },
        answer ->
            send(
                () -> {
                  onceArrived.add(answer);
                  asked.set(onScreen());
                  if (!openRun().playhead().isSeeking()) {
                    onceArrived.removeLast().run();
                  }
                }));
  }

  private List<Object> onScreen() {
    return List.of(openRun().scenario(), openRun().playhead().shown());
  }

  private LiveRun openRun() {
    return Objects.requireNonNull(run, "no run is open");
  }

  /** Sends a command that abandons any step in progress, and ends any hurry. */
  void interruptWith(Consumer<LiveRun> command) {
    interruptsWaiting.incrementAndGet();
    send(
        () -> {
          interruptsWaiting.decrementAndGet();
          interrupted = true;
          hurry = Hurry.NONE;
          Optional.ofNullable(run).ifPresent(command);
        });
  }

  void sendToRun(Consumer<LiveRun> command) {
    send(() -> Optional.ofNullable(run).ifPresent(command));
  }

  void send(Runnable command) {
    commandsSent.incrementAndGet();
    commands.add(command);
  }

  private void turn() throws InterruptedException {
    // Asked for first, so that the loop goes on however this turn ends.
    askForTurn.run();
    Runnable command = nextCommand();
    // Later commands wait for the next turn, so that a stream of them cannot starve the run.
    for (int waiting = commands.size();
        command != null;
        command = waiting-- > 0 ? commands.poll() : null) {
      guarded(command);
      commandsDone++;
    }
    LiveRun live = run;
    if (live != null) {
      guarded(() -> solve(live));
      publish(live);
    } else {
      unpublished = false;
      playing = false;
    }
  }

  private @Nullable Runnable nextCommand() throws InterruptedException {
    long now = System.nanoTime();
    if (seeking) {
      return commands.poll(Math.min(deferredUntil - now, FRAME_NANOS / 4), TimeUnit.NANOSECONDS);
    }
    if (playing) {
      long wait = isEditUndrawn(now) ? FRAME_NANOS / 8 : lastTick + FRAME_NANOS - now;
      return commands.poll(wait, TimeUnit.NANOSECONDS);
    }
    return unpublished ? commands.poll(FRAME_NANOS / 4, TimeUnit.NANOSECONDS) : commands.take();
  }

  private void solve(LiveRun live) {
    long now = System.nanoTime();
    BooleanSupplier timeIsUp = allowanceFrom(now);
    if (now - deferredUntil >= 0) {
      live.group().catchUp(timeIsUp);
    }
    seeking = live.group().seeking().isPresent();
    if (seeking) {
      lastTick = System.nanoTime();
      return;
    }
    while (!onceArrived.isEmpty()) {
      onceArrived.remove().run();
    }
    // An edit is shown before the next step, which on a large grid would keep it waiting.
    if (playing && !interrupted && !isEditUndrawn(now) && now - lastTick >= FRAME_NANOS) {
      double elapsed = (now - lastTick) * 1e-9;
      lastTick = now;
      play(live, elapsed, timeIsUp);
    }
  }

  /** Asked after each step, it tells whether another as slow would overrun this turn's time. */
  private BooleanSupplier allowanceFrom(long start) {
    long[] lastAsked = {start};
    return () -> {
      long now = System.nanoTime();
      long step = now - lastAsked[0];
      lastAsked[0] = now;
      return now + step - start >= framesToSolveFor() * FRAME_NANOS;
    };
  }

  /**
   * A solver that cannot keep up shows 30 pictures a second, or 12 if it was asked for top speed.
   */
  private double framesToSolveFor() {
    return !commands.isEmpty() ? 0.5 : Double.isInfinite(speed) && !seeking ? 5 : 1.8;
  }

  private void play(LiveRun live, double elapsed, BooleanSupplier timeIsUp) {
    double shown = live.playhead().shown();
    double end = live.scenario().end();
    double pause =
        stops.stream()
            .filter(time -> time > shown)
            .reduce(
                live.playhead().branch().opened().lessonFor(live.scenario()).pauseAfter(shown),
                Math::min);
    double stop = Math.min(pause, shown < end ? end : Double.MAX_VALUE);
    long transforms = live.playhead().simulation().transforms();
    moving = true;
    try {
      live.advance(
          Math.min(stop, hurry.after(Math.min(elapsed, LONGEST_TICK_SECONDS), shown, speed)),
          elapsed,
          timeIsUp);
    } finally {
      moving = false;
    }
    if (live.playhead().simulation().transforms() != transforms) {
      slowSteps = Double.isFinite(speed) && System.nanoTime() - lastTick > 3 * FRAME_NANOS;
    }
    playing = live.playhead().shown() != stop;
    if (!playing && stop != pause) {
      notices.accept(
          Notice.aside(
              "The run has reached its end time, t = "
                  + Decimal.exact(end)
                  + ". Play goes on past it."));
    }
  }

  private void guarded(Runnable action) {
    unpublished = true;
    try {
      action.run();
    } catch (CancellationException abandoned) {
      // The step was interrupted on purpose, by a waiting command or by closing.
    } catch (InvalidValueException refused) {
      notices.accept(Notice.warning("That change was not made: " + refused.getMessage() + "."));
    } catch (BadInputException refused) {
      notices.accept(Notice.warning(String.valueOf(refused.getMessage())));
    } catch (SolverFailure failure) {
      stop("Paused on the last good state. " + failure.getMessage());
    } catch (OutOfMemoryError full) {
      stop("There is not enough memory to go on. Try a grid with fewer points.");
    } catch (RuntimeException | Error fault) {
      stop(Failures.explain("The run was paused", fault));
    }
  }

  private void stop(String reason) {
    playing = false;
    seeking = false;
    // Publish at once. Waiting for the renderer would repeat the failure at every turn.
    interrupted = true;
    notices.accept(Notice.error(reason));
  }

  private void publish(LiveRun live) {
    boolean urgent = interrupted && !seeking;
    interrupted = interrupted && seeking;
    long now = System.nanoTime();
    if (!urgent && (isEditUndrawn(now) || !renderer.wantsSnapshot())) {
      return;
    }
    editPublished = urgent ? now : editPublished;
    guarded(
        () -> {
          if (!urgent && isTrailing(live)) {
            publishTrailing(live);
          } else {
            Snapshot snapshot = renderer.spareSnapshot(live.scenario().grid());
            live.group().capture(snapshot);
            trailing.set(live.playhead().shown(), now);
            renderer.offer(snapshot, live.status(playing, commandsDone));
          }
        });
    unpublished = false;
  }

  /** A slow step would take the processor from the picture of an edit, so it waits a little. */
  private boolean isEditUndrawn(long now) {
    return slowSteps && now - editPublished < 6 * FRAME_NANOS && !renderer.isIdle();
  }

  /** Called often during a step. It tells whether to abandon it. */
  private boolean duringAStep() {
    if (moving && interruptsWaiting.get() == 0 && isTrailing(openRun())) {
      // With few cores the solver would starve the renderer, so it stands back for a late picture.
      while (!renderer.wantsSnapshot()
          && interruptsWaiting.get() == 0
          && trailing.isJustLate(System.nanoTime())) {
        LockSupport.parkNanos(FRAME_NANOS / 16);
      }
      if (renderer.wantsSnapshot()) {
        publishTrailing(openRun());
      }
    }
    return closed || interruptsWaiting.get() > 0;
  }

  /** Pictures between levels are worth their cost only if a step would be seen as a jerk. */
  private boolean isTrailing(LiveRun live) {
    return playing
        && slowSteps
        && !seeking
        && live.playhead().branch().opened().variants().isEmpty()
        && live.playhead().simulation().openRow().report().tau() > speedNow() * FRAME_NANOS * 1e-9;
  }

  private void publishTrailing(LiveRun live) {
    long now = System.nanoTime();
    Simulation simulation = live.playhead().simulation();
    OptionalDouble next = trailing.next(simulation.earliestTime(), live.playhead().shown(), now);
    if (next.isPresent()) {
      Snapshot snapshot = renderer.spareSnapshot(live.scenario().grid());
      snapshot.compared(0);
      snapshot.capture(simulation, next.getAsDouble());
      trailing.set(next.getAsDouble(), now);
      renderer.offer(snapshot, live.status(playing, commandsDone).at(next.getAsDouble()));
    }
  }
}
