package pfclab.live;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pfclab.render.Snapshot;
import pfclab.scenario.Decimal;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.simulation.SolverFailure;
import pfclab.storage.ViewSettings;

/** The solver's thread. Its methods only queue a command, so no caller ever waits for a step. */
public final class SimulationWorker implements AutoCloseable {
  private static final long FRAME_NANOS = TimeUnit.SECONDS.toNanos(1) / 60;

  /** After a stall, the clock goes on from where it was, and does not leap to catch up. */
  private static final double LONGEST_TICK_SECONDS = 0.1;

  private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
  private final AtomicLong commandsSent = new AtomicLong();
  private final AtomicInteger loadsWaiting = new AtomicInteger();
  private final RenderWorker renderer;
  private final Consumer<Notice> notices;
  private final Thread thread = new Thread(this::work, "pfclab-solver");
  private volatile boolean closed;

  // The rest belongs to the worker's thread.
  private @Nullable LiveRun run;
  private boolean playing;
  private boolean unpublished;
  private double speed = ViewSettings.DEFAULT.speed();
  private long commandsDone;
  private long lastTick;

  /** {@code notices} is called on the worker's thread. */
  public SimulationWorker(RenderWorker renderer, Consumer<Notice> notices) {
    this.renderer = renderer;
    this.notices = notices;
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether a status answers every command so far, and so is fit to set the controls from. */
  public boolean isAnsweredBy(RunStatus status) {
    return status.commandsDone() == commandsSent.get();
  }

  /** Starts a run, abandoning any step in progress. */
  public void load(Scenario scenario) {
    restart(present -> scenario, scenario);
  }

  /** Starts again on a scenario made from the present one. If that is refused, the run goes on. */
  public void restart(UnaryOperator<Scenario> change) {
    restart(change, null);
  }

  private void restart(UnaryOperator<Scenario> change, @Nullable Scenario first) {
    loadsWaiting.incrementAndGet();
    send(
        () -> {
          loadsWaiting.decrementAndGet();
          Scenario next =
              run == null ? Objects.requireNonNull(first) : change.apply(run.scenario());
          // Let the old buffers go first: there may be no room for both.
          run = null;
          run = new LiveRun(next, () -> closed || loadsWaiting.get() > 0);
        });
  }

  public void setPlaying(boolean play) {
    send(
        () -> {
          playing = play;
          lastTick = System.nanoTime();
        });
  }

  /** Sets the simulated time per second; infinity is as fast as possible. */
  public void setSpeed(double timePerSecond) {
    send(() -> speed = timePerSecond);
  }

  public void stepOnce() {
    sendToRun(
        live -> {
          playing = false;
          live.stepOnce();
        });
  }

  /** Dragging in a moving run makes a short ramp. Anything else is a jump. */
  public void steer(Map<Parameter, Double> values, double screenTime, boolean dragging) {
    sendToRun(live -> live.steer(values, screenTime, dragging && playing ? speed : 0));
  }

  /** Places a seed at the time on screen, under a new id. */
  public void place(Patch seed, double screenTime) {
    sendToRun(live -> live.place(seed, screenTime));
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void sendToRun(Consumer<LiveRun> command) {
    send(
        () -> {
          if (run != null) {
            command.accept(run);
          }
        });
  }

  private void send(Runnable command) {
    commandsSent.incrementAndGet();
    commands.add(command);
  }

  private void work() {
    try {
      while (!closed) {
        Runnable command =
            playing || unpublished
                ? commands.poll(
                    playing ? lastTick + FRAME_NANOS - System.nanoTime() : FRAME_NANOS / 4,
                    TimeUnit.NANOSECONDS)
                : commands.take();
        // Only those waiting now, so that a stream of commands cannot starve the run.
        for (int waiting = commands.size();
            command != null;
            command = waiting-- > 0 ? commands.poll() : null) {
          guarded(command);
          commandsDone++;
        }
        if (playing && System.nanoTime() - lastTick >= FRAME_NANOS) {
          guarded(this::tick);
        }
        publish();
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private void tick() {
    long now = System.nanoTime();
    double elapsed = (now - lastTick) * 1e-9;
    lastTick = now;
    if (run == null) {
      return;
    }
    double end = run.scenario().end();
    double stop = run.shown() < end ? end : Double.MAX_VALUE;
    run.advance(
        Math.min(stop, run.shown() + speed * Math.min(elapsed, LONGEST_TICK_SECONDS)),
        elapsed,
        () -> System.nanoTime() - now >= FRAME_NANOS);
    if (run.shown() == stop) {
      playing = false;
      notices.accept(
          Notice.information(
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
      // A waiting load or the close asked for this.
    } catch (InvalidValueException refused) {
      notices.accept(Notice.warning("That change was not made: " + refused.getMessage() + "."));
    } catch (SolverFailure failure) {
      stop("Paused on the last good state. " + failure.getMessage());
    } catch (OutOfMemoryError full) {
      stop("There is not enough memory to go on. Try a grid with fewer points.");
    } catch (RuntimeException fault) {
      stop("Paused by an internal error: " + fault);
    }
  }

  private void stop(String reason) {
    playing = false;
    notices.accept(Notice.error(reason));
  }

  private void publish() {
    LiveRun live = run;
    if (live == null) {
      unpublished = false;
    } else if (unpublished && renderer.wantsSnapshot()) {
      guarded(
          () -> {
            Snapshot snapshot = renderer.spareSnapshot(live.scenario().grid());
            live.capture(snapshot);
            renderer.offer(snapshot, live.status(playing, commandsDone));
          });
      unpublished = false;
    }
  }
}
