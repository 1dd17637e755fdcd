package pfclab.live;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import pfclab.Fixtures;
import pfclab.storage.runs.Source;

/** The solver's and the renderer's threads, with the test in the place of the window. */
abstract class ThreadsFixture {
  @RegisterExtension final CapturedLog log = new CapturedLog();
  private final Semaphore news = new Semaphore(0);
  final BlockingQueue<Notice> notices = new LinkedBlockingQueue<>();
  final RenderWorker renderer = new RenderWorker(Fixtures.BUDGET, news::release, notices::add);
  final SimulationWorker solver =
      new SimulationWorker(
          Source.of(Fixtures.untitled(Fixtures.seeded(Map.of()))),
          Fixtures.BUDGET,
          renderer,
          notices::add);

  @AfterEach
  void closeThreads() {
    solver.close();
    renderer.close();
  }

  /** The next frame that answers every command, has finished seeking and meets the condition. */
  Frame awaitFrame(Predicate<Frame> condition) throws InterruptedException {
    while (true) {
      Optional<Frame> frame =
          renderer
              .takeFrame()
              .filter(
                  taken ->
                      solver.isAnsweredBy(taken.status())
                          && taken.status().position().seeking().isEmpty())
              .filter(condition);
      if (frame.isPresent()) {
        return frame.get();
      }
      news.acquire();
    }
  }

  Frame goTo(double time) throws InterruptedException {
    solver.seek(time);
    return awaitFrame(frame -> frame.status().time() == time);
  }
}
