package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.scenario.Change;
import pfclab.scenario.Parameter;

class LiveRunTest {
  @Test
  void theLastValueOfADragWinsWhateverTimesTheScreenReports() {
    Random random = new Random(4);
    LiveRun run = new LiveRun(Fixtures.seeded(Map.of(Parameter.TOLERANCE, 0.05)), () -> false);
    for (int move = 1; move <= 200; move++) {
      run.advance(run.shown() + 0.03, 0.016, () -> false);
      double before = run.shown();
      run.steer(
          Map.of(Parameter.EPSILON, 0.25 + move * 1e-3), before - 0.1 * random.nextDouble(), 2);
      assertThat(run.shown()).isEqualTo(before);
    }
    assertThat(
            run.scenario().timeline().edits().stream().skip(1).map(edit -> ((Change) edit).value()))
        .hasSize(200)
        .isSorted();
  }
}
