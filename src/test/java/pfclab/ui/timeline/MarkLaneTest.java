package pfclab.ui.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MarkLaneTest {
  @Test
  void crowdedMarksMoveApartAndStayInBounds() {
    assertThat(MarkLane.spread(new double[] {0, 0, 50, 99, 100}, 10, 5, 95))
        .containsExactly(5, 15, 50, 85, 95);
  }

  @Test
  void aCrowdIsCentredOnItsTimes() {
    assertThat(MarkLane.spread(new double[] {10, 50, 50, 56, 90}, 10, 0, 100))
        .containsExactly(new double[] {10, 42, 52, 62, 90}, within(1e-12));
  }
}
