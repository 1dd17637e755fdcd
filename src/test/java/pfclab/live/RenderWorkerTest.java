package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.document.ShotTrack;
import pfclab.document.ViewSettings;
import pfclab.storage.runs.Source;

class RenderWorkerTest extends ThreadsFixture {
  private static final ShotTrack.Blend PLAIN = ShotTrack.Blend.of(ViewSettings.DEFAULT);

  /** Its pixels would take 8 GB, which is more than the tests' heap. */
  private static final RenderWorker.Room ENORMOUS = new RenderWorker.Room(46_000, 46_000);

  @Test
  @Slow
  void withNoMemoryToDrawTheStatusStillComesAndDrawingRecovers() throws Exception {
    renderer.show(ENORMOUS, PLAIN, List.of());
    for (int time = 1; time <= 3; time++) {
      assertThat(goTo(time).pictures()).isEmpty();
    }
    assertThat(renderer.copyOfShown().get().snapshot().time()).isEqualTo(3);
    assertThat(notices)
        .containsExactly(
            Notice.error("The picture could not be drawn: there is not enough memory."));
    renderer.show(RenderWorker.Room.USUAL, PLAIN, List.of());
    Frame recovered = awaitFrame(frame -> !frame.pictures().isEmpty());
    assertThat(recovered.status().time()).isEqualTo(3);
    assertThat(recovered.pictures().get(0).pixels().get(0) >>> 24).isEqualTo(255);
  }

  @Test
  @Slow
  void anInternalFaultIsReportedOnceForEachOpeningAndDrawingRecovers() throws Exception {
    // The number of pixels overflows, so no buffer is made for them.
    renderer.show(new RenderWorker.Room(65_536, 65_536), PLAIN, List.of());
    assertThat(goTo(1).pictures()).isEmpty();
    assertThat(goTo(2).pictures()).isEmpty();
    assertThat(notices).hasSize(1);
    solver.open(
        new Opening(1),
        Source.of(Fixtures.untitled(Fixtures.liquid(Fixtures.square(16), Map.of()))));
    assertThat(goTo(2).status().scenario().grid()).isEqualTo(Fixtures.square(16));
    assertThat(log.faults()).hasSize(2);
    assertThat(notices).hasSize(2);
    renderer.show(RenderWorker.Room.USUAL, PLAIN, List.of());
    assertThat(goTo(3).pictures()).hasSize(1);
  }

  @Test
  void aFailedDrawLeavesThePictureThatWaitsForTheScreenAlone() throws Exception {
    int[] expected = goTo(1).pictures().get(0).pixels().array().clone();
    // One picture is left waiting for the screen, and a failed draw waits behind it.
    renderer.show(
        RenderWorker.Room.USUAL, ShotTrack.Blend.of(ViewSettings.DEFAULT.withSpeed(1)), List.of());
    while (!renderer.hasFrame()) {
      renderer.copyOfShown().get();
    }
    renderer.show(new RenderWorker.Room(65_536, 65_536), PLAIN, List.of());
    while (notices.isEmpty()) {
      renderer.copyOfShown().get();
    }
    renderer.show(
        RenderWorker.Room.USUAL,
        ShotTrack.Blend.of(ViewSettings.DEFAULT.withColors(ViewSettings.Palette.GREY, false)),
        List.of());
    solver.setPlaying(false);
    while (!solver.isAnsweredBy(renderer.copyOfShown().get().status())) {
      Thread.onSpinWait();
    }

    Frame waited = renderer.takeFrame().orElseThrow();
    assertThat(waited.pictures().get(0).pixels().array()).isEqualTo(expected);
    assertThat(log.faults()).hasSize(1);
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
