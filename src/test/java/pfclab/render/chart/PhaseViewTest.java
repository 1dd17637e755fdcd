package pfclab.render.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import pfclab.analysis.Place;
import pfclab.model.Conditions;
import pfclab.model.Material;

class PhaseViewTest {
  private static final Conditions POINT = new Conditions(Material.PAPER, 2, 0.25, 0, -0.32);

  @Test
  void theWheelKeepsThePlaceUnderThePointerStill() {
    Place pointer = new Place(0.2, 0.7);
    PhaseView near = PhaseView.WHOLE.magnified(3, pointer, POINT).magnified(100, pointer, POINT);
    assertThat(near.zoom()).isEqualTo(PhaseView.MOST_ZOOM);
    assertThat(near.means(POINT).valueAt(0.2)).isCloseTo(-0.36, within(1e-12));
    assertThat(near.epsilons(POINT).valueAt(0.7)).isCloseTo(0.405, within(1e-12));
    assertThat(near.shows(POINT)).isFalse();
  }

  @Property(tries = 100, seed = "3")
  void aViewAboutAnyPointShowsIt(
      @ForAll @DoubleRange(min = -1, max = 1) double epsilon,
      @ForAll @DoubleRange(min = -2, max = 2) double mean,
      @ForAll @DoubleRange(min = 0, max = 50) double zoom) {
    Conditions point = new Conditions(Material.PAPER, 2, epsilon, 0, mean);
    assertThat(PhaseView.about(point, zoom).shows(point)).isTrue();
  }
}
