package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import pfclab.spectral.Field;
import pfclab.storage.files.BadInputException;

class SimulationWorkerTest extends ThreadsFixture {
  @Test
  void anErrorInACommandPausesTheRunAndTheNextCommandIsObeyed() throws Exception {
    solver.setPlaying(true);
    solver.restart(
        scenario -> {
          throw new StackOverflowError();
        });
    assertThat(awaitFrame(frame -> true).status().playing()).isFalse();
    assertThat(notices.take().text()).startsWith("The run was paused because of an internal error");
    assertThat(log.faults()).hasExactlyElementsOfTypes(StackOverflowError.class);
    solver.restart(
        scenario -> {
          throw new OutOfMemoryError();
        });
    assertThat(notices.take().text()).startsWith("There is not enough memory");
    assertThat(goTo(2).pictures()).hasSize(1);
    assertThat(notices).isEmpty();
  }

  @Test
  void aFieldThatWasAskedForDuringASeekFailsIfTheSeekIsGivenUp() throws Exception {

    solver.seek(1e8);
    Future<Field> field = solver.field();
    // Questions are answered in order, so the first one is now waiting.
    solver.document().get();
    solver.seek(0);
    assertThatThrownBy(field::get).hasCauseInstanceOf(BadInputException.class);
  }
}
