package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.ViewSettings;
import pfclab.storage.runs.Source;

class RenderWorkerTest extends ThreadsFixture {
  /** Its pixels would take 8 GB, which is more than the tests' heap. */
  private static final Camera ENORMOUS = Camera.WHOLE.resized(46_000, 46_000);

  @Test
  void withNoMemoryToDrawTheStatusStillComesAndDrawingRecovers() throws Exception {
    renderer.show(ENORMOUS, ViewSettings.DEFAULT, Optional.empty(), List.of());
    for (int time = 1; time <= 3; time++) {
      assertThat(goTo(time).pictures()).isEmpty();
    }
    assertThat(renderer.copyOfShown().get().snapshot().time()).isEqualTo(3);
    assertThat(notices)
        .containsExactly(
            Notice.error("The picture could not be drawn: there is not enough memory."));
    renderer.show(Camera.WHOLE, ViewSettings.DEFAULT, Optional.empty(), List.of());
    Frame recovered = awaitFrame(frame -> !frame.pictures().isEmpty());
    assertThat(recovered.status().time()).isEqualTo(3);
    assertThat(recovered.pictures().get(0).pixels().get(0) >>> 24).isEqualTo(255);
  }

  @Test
  void anInternalFaultIsLoggedOnceAndAnotherRunIsDrawn() throws Exception {
    // The number of pixels overflows, so no buffer is made for them.
    renderer.show(
        Camera.WHOLE.resized(65_536, 65_536), ViewSettings.DEFAULT, Optional.empty(), List.of());
    assertThat(goTo(1).pictures()).isEmpty();
    solver.open(
        new Opening(1),
        Source.of(Fixtures.untitled(Fixtures.liquid(Fixtures.square(16), Map.of()))));
    assertThat(goTo(2).status().scenario().grid()).isEqualTo(Fixtures.square(16));
    assertThat(log.faults()).hasSize(1);
    assertThat(notices).hasSize(1);
    renderer.show(Camera.WHOLE, ViewSettings.DEFAULT, Optional.empty(), List.of());
    assertThat(goTo(3).pictures()).hasSize(1);
  }

  @Test
  void closingCancelsCopiesThatAreWaitingOrAskedForLater() {
    RenderWorker idle = new RenderWorker(Fixtures.BUDGET, () -> {}, notices::add);
    Future<RenderWorker.Shown> waiting = idle.copyOfShown();
    idle.close();
    assertThat(waiting.isCancelled()).isTrue();
    assertThat(idle.copyOfShown().isCancelled()).isTrue();
  }
}
