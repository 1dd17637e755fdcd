package pfclab.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkLaneTest {
  @Test
  void crowdedMarksMoveApartAndStayInBounds() {
    assertThat(MarkLane.spread(new double[] {0, 0, 50, 99, 100}, 10, 5, 95))
        .containsExactly(5, 15, 50, 85, 95);
  }
}
