package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pfclab.simulation.SolverFailure;
import pfclab.storage.files.BadInputException;

class FailuresTest {
  @RegisterExtension final CapturedLog log = new CapturedLog();
  private final List<Notice> notices = new ArrayList<>();
  private long now;
  private final Failures failures = new Failures(notices::add, () -> now);

  @Test
  void expectedFailuresArePutInPlainWordsAndNotLogged() {
    failures.report(
        "Not saved",
        new ExecutionException(new UncheckedIOException(new AccessDeniedException("a"))));
    failures.report("Not drawn", new OutOfMemoryError("Java heap space"));
    failures.report("Not opened", new BadInputException("a.pfc is damaged."));
    failures.report("Not filmed", new SolverFailure("Try shorter steps."));
    assertThat(notices)
        .containsExactly(
            Notice.error("Not saved: permission denied."),
            Notice.error("Not drawn: there is not enough memory."),
            Notice.error("a.pfc is damaged."),
            Notice.error("Not filmed. Try shorter steps."));
    assertThat(log.faults()).isEmpty();
  }

  @Test
  void anInternalFaultIsLoggedAndTheNoticeSaysWhere() {
    Throwable fault = new IllegalStateException("injected");
    failures.report("Not drawn", fault);
    assertThat(log.faults()).containsExactly(fault);
    assertThat(notices).hasSize(1);
    assertThat(notices.get(0).text())
        .startsWith("Not drawn because of an internal error")
        .endsWith("pfclab.log.");
  }

  @Test
  void cancelledWorkHasNotFailed() {
    failures.report("Not made", new ExecutionException(new CancellationException()));
    failures.report("Not made", new InterruptedException());
    assertThat(notices).isEmpty();
    assertThat(log.faults()).isEmpty();
  }

  @Test
  void aRecurringFaultIsReportedAgainOnlyAfterItHasStayedAway() {
    for (int frame = 0; frame < 100; frame++) {
      now += Failures.QUIET_NANOS / 2;
      failures.reportRecurring("Not drawn", new IllegalStateException("frame " + frame));
    }
    assertThat(notices).hasSize(1);
    assertThat(log.faults()).hasSize(1);
    failures.reportRecurring("Not drawn", new OutOfMemoryError());
    assertThat(notices).hasSize(2);
    now += 2 * Failures.QUIET_NANOS;
    failures.reportRecurring("Not drawn", new IllegalStateException());
    assertThat(notices).hasSize(3);
  }
}
