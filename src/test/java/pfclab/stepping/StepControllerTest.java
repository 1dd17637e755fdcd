package pfclab.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pfclab.stepping.StepController.Verdict;

class StepControllerTest {
  private final ChangeController controller = new ChangeController(1e-2, 0.01, 0.5, 0.5, 3);

  @Test
  void followsAlgorithmOne() {
    assertThat(controller.judge(0.1, 1e-2 / 16)).isEqualTo(new Verdict(true, 0.2));
    assertThat(controller.judge(0.125, 0)).isEqualTo(new Verdict(true, 0.375));
    assertThat(controller.judge(0.1, 4e-2)).isEqualTo(new Verdict(false, 0.025));
    assertThat(controller.judge(0.1, 100)).isEqualTo(new Verdict(false, 0.01));
    assertThat(controller.judge(0.01, 100)).isEqualTo(new Verdict(true, 0.01));
  }

  @Test
  void startsAtTheShortestStepAndClimbsToARaisedOne() {
    assertThat(controller.firstTrial(0, 0)).isEqualTo(0.01);
    assertThat(controller.firstTrial(9, 0.4)).isEqualTo(0.5);
    assertThat(controller.firstTrial(0.001, 0.001)).isEqualTo(0.003);
  }

  @Test
  void guaranteeHasThePapersBounds() {
    // With equal steps the bound is 1/ε; two ratios of 3.561 in a row leave almost none.
    assertThat(Guarantee.of(0.25, 3.99, 1, 1)).isEqualTo(Guarantee.HOLDS);
    assertThat(Guarantee.of(0.25, 4.01, 1, 1)).isEqualTo(Guarantee.STEP_TOO_LONG);
    assertThat(Guarantee.of(0.25, 0.01, 3.561, 3.561)).isEqualTo(Guarantee.STEP_TOO_LONG);
    assertThat(Guarantee.of(-0.1, 0.01, 1, 1)).isEqualTo(Guarantee.DOES_NOT_APPLY);
  }
}
