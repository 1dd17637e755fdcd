package pfclab.ui.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.live.Frame;
import pfclab.live.RenderWorker;
import pfclab.live.SimulationWorker;
import pfclab.storage.runs.Source;

/** A window's state with its real solver and renderer, and no toolkit. */
public final class NoWindow implements AutoCloseable {
  public static final Document LESSON =
      Fixtures.untitled(Fixtures.seeded(Map.of())).withTitle("Lesson");

  private final Semaphore drawn = new Semaphore(0);
  private final RenderWorker renderer =
      new RenderWorker(Fixtures.BUDGET, drawn::release, notice -> {});
  public final SimulationWorker solver =
      new SimulationWorker(Source.of(LESSON), Fixtures.BUDGET, renderer, notice -> {});
  public final CurrentState state = new CurrentState(WindowState.of(LESSON, Optional.empty()));
  public final ShownRun run = new ShownRun(state, Fixtures.BUDGET);
  public final Display display = new Display(state, run);

  public NoWindow() {
    renderer.show(display.camera().get(), LESSON.view(), Optional.empty(), List.of());
  }

  public Work work() {
    return state.get().work();
  }

  public void open(Source source, Optional<String> autosave) {
    state.change(now -> now.opening(source.document(), Optional.empty(), autosave));
    solver.open(work().opening(), source);
  }

  public void open(Document document) {
    open(Source.of(document), Optional.empty());
  }

  /** Shows frames until one answers every command, at the time that was asked for. */
  public Frame settle() {
    solver.setPlaying(false);
    while (true) {
      drawn.acquireUninterruptibly();
      Optional<Frame> frame = renderer.takeFrame();
      if (frame.isPresent()) {
        boolean current = solver.isAnsweredBy(frame.get().status());
        state.change(now -> now.showing(frame.get(), current));
        if (current && frame.get().status().position().seeking().isEmpty()) {
          return frame.get();
        }
      }
    }
  }

  @Override
  public void close() {
    solver.close();
    renderer.close();
  }
}
