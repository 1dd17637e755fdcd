package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pfclab.Slow;

class WorkerTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  @RegisterExtension final CapturedLog log = new CapturedLog();
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private final Worker worker =
      new Worker("test", Runnable::run, notice -> heard.add(notice.text()));

  @Test
  void eachFailureIsReportedAndTheNextRequestIsServed() {
    for (int attempt = 0; attempt < 2; attempt++) {
      worker.<String>run(
          () -> {
            throw new IOException("Disk full");
          },
          heard::add,
          "Not saved");
    }
    worker.<String>run(
        () -> {
          throw new OutOfMemoryError();
        },
        heard::add,
        "Not opened");
    worker.<String>run(
        () -> {
          throw new StackOverflowError();
        },
        heard::add,
        failure -> heard.add("handled"));
    worker.run(() -> "done", heard::add, "Not done");
    worker.finish(NO_LIMIT);
    assertThat(heard)
        .containsExactly(
            "Not saved: disk full.",
            "Not saved: disk full.",
            "Not opened: there is not enough memory.",
            "handled",
            "done");
  }

  @Test
  void outcomesArriveOnlyThroughTheReplyExecutor() {
    List<Runnable> replies = new CopyOnWriteArrayList<>();
    Worker replying = new Worker("test", replies::add, notice -> heard.add(notice.text()));
    replying.run(
        () -> Thread.currentThread().getName() + " " + Thread.currentThread().isDaemon(),
        heard::add,
        "Not done");
    replying.<String>run(
        () -> {
          throw new IOException("Disk full");
        },
        heard::add,
        "Not saved");
    replying.finish(NO_LIMIT);
    assertThat(heard).isEmpty();
    replies.forEach(Runnable::run);
    assertThat(heard).containsExactly("pfclab-test true", "Not saved: disk full.");
  }

  @Test
  void waitingDemandsAreMergedIntoOne() {
    Semaphore gate = new Semaphore(0);
    worker.run(
        () -> {
          gate.acquire();
          return "first";
        },
        heard::add,
        "Not done");
    Runnable demand = worker.onDemand(() -> heard.add("demanded"), "Not done");
    IntStream.range(0, 10).forEach(i -> demand.run());
    gate.release();
    worker.finish(NO_LIMIT);
    assertThat(heard).containsExactly("first", "demanded");
  }

  @Test
  @Slow
  void aTaskThatAlwaysFailsRunsOnceForEachDemandAndIsReportedOnce() throws InterruptedException {
    Semaphore runs = new Semaphore(0);
    Runnable demand =
        worker.onDemand(
            () -> {
              runs.release();
              throw new IllegalStateException();
            },
            "Not drawn");
    for (int frame = 0; frame < 20; frame++) {
      demand.run();
      runs.acquire();
    }
    worker.finish(NO_LIMIT);
    assertThat(runs.availablePermits()).isZero();
    assertThat(heard).hasSize(1);
    assertThat(log.faults()).hasSize(1);
  }

  @Test
  void closingInterruptsWithNoNoticeAndDropsTheOtherRequests() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    worker.run(
        () -> {
          started.countDown();
          new Semaphore(0).acquire();
          return "first";
        },
        heard::add,
        "Not done");
    worker.run(() -> "waiting", heard::add, "Not done");
    started.await();
    worker.close();
    worker.run(() -> "late", heard::add, "Not done");
    worker.finish(NO_LIMIT);
    assertThat(heard).isEmpty();
  }
}
