package pfclab.ui.state;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.live.Frame;
import pfclab.live.RunStatus;
import pfclab.live.SimulationWorker;
import pfclab.storage.runs.Source;

/** A window's view models with their real solver and renderer, and no toolkit. */
public final class NoWindow implements Toolkit, AutoCloseable {
  public static final Document LESSON =
      Fixtures.untitled(Fixtures.seeded(Map.of())).withTitle("Lesson");

  private final Semaphore drawn = new Semaphore(0);
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  public final RunViewModel model;
  public final SimulationWorker solver;
  public final CurrentState state;
  public final ShownRun run;
  public final Display display;

  public NoWindow() {
    this(LESSON);
  }

  public NoWindow(Document first) {
    model = new RunViewModel(Source.of(first), Fixtures.BUDGET, this);
    solver = model.solver();
    state = model.state();
    run = model.run();
    display = model.display();
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    drawn.release();
  }

  @Override
  public void requestPulses() {
    drawn.release();
  }

  @Override
  public void showFolder(Path folder) {
    throw new UnsupportedOperationException();
  }

  public Work work() {
    return state.get().work();
  }

  public void open(Source source, Optional<String> autosave) {
    autosave.ifPresentOrElse(
        id -> model.reopen(source, Optional.empty(), id), () -> model.open(source));
  }

  public void open(Document document) {
    open(Source.of(document), Optional.empty());
  }

  /** Shows frames until one answers every command, at the time that was asked for. */
  public Frame settle() {
    solver.setPlaying(false);
    return await(status -> status.position().seeking().isEmpty());
  }

  /** Shows frames until one answers every command, and has such a status. */
  public Frame await(Predicate<RunStatus> wanted) {
    while (run.status().filter(solver::isAnsweredBy).filter(wanted).isEmpty()) {
      takeNews();
    }
    return run.frame().get().orElseThrow();
  }

  /** Waits until another thread has news, and takes it as the window's thread would. */
  public void takeNews() {
    drawn.acquireUninterruptibly();
    while (!tasks.isEmpty()) {
      tasks.remove().run();
    }
    model.pulse(0);
  }

  @Override
  public void close() {
    model.close();
  }
}
