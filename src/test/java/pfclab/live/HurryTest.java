package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pfclab.Slow;

class HurryTest extends ThreadsFixture {
  @Test
  void itTakesASecondAndAHalfAndEndsExactlyOnItsTime() {
    Hurry hurry = Hurry.NONE.towards(400, 100);
    assertThat(hurry.after(0.75, 100, 10)).isEqualTo(250);
    assertThat(hurry.after(1, 250, 10)).isEqualTo(400);
    assertThat(hurry.after(1, 400, 10)).isEqualTo(410);
  }

  @Test
  void itNeverSlowsTheRunAndASecondRequestAsksForTopSpeed() {
    Hurry hurry = Hurry.NONE.towards(103, 100);
    assertThat(hurry.speedAt(100, 10)).isEqualTo(10);
    assertThat(hurry.towards(103, 101).speedAt(101, 10)).isInfinite();
  }

  @Test
  @Slow
  void aRunThatIsAlmostStillGetsThereAndStopsOnAPause() throws Exception {
    solver.setSpeed(1e-9);
    solver.stopAt(List.of(30.0));
    solver.setPlaying(true);
    solver.hurryTo(30);
    RunStatus status = awaitFrame(frame -> !frame.status().playing()).status();
    assertThat(status.time()).isEqualTo(30);
    assertThat(status.position().reached()).isEqualTo(30);
  }
}
