package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;

class RingTest {
  private static Crystal crystalOf(Scenario scenario) {
    return FieldAnalysis.of(Fixtures.runToEnd(scenario).field()).crystal();
  }

  private static Scenario perfect(String... more) {
    return Fixtures.preset(
            "dislocation-pair",
            Stream.concat(
                    Stream.of(
                        "domain.size=[87.2647,75.5734]",
                        "domain.points=[88,76]",
                        "patch.2.size=30",
                        "patch.2.center=[40,40]",
                        "patch.2.at=1"),
                    Stream.of(more))
                .toArray(String[]::new))
        .scenario();
  }

  @Test
  void aPerfectCrystalIsAHoneycombWhoseCornersAreThePeaksOfTheField() {
    Field field = Fixtures.runToEnd(perfect("stepping.end=0.5")).field();
    Snapshot snapshot = Snapshot.of(field, 0, 0.25);
    List<Ring> rings = Ring.allIn(FieldAnalysis.of(field).crystal());

    assertThat(rings).hasSize(12 * 12);
    double highest = DoubleStream.of(snapshot.values()).max().orElseThrow();
    for (Ring ring : rings) {
      assertThat(ring.sides()).hasSize(6);
      for (Ring.Side side : ring.sides()) {
        Place corner = ring.middle().plus(side.from());
        assertThat(side.to().minus(side.from()).length())
            .isCloseTo(7.272 / Math.sqrt(3), within(0.1));
        assertThat(snapshot.valueAt(corner.x(), corner.y(), 0)).isCloseTo(highest, within(0.02));
      }
    }
  }

  /** On a torus, Euler's formula makes the rings' mean size exactly six. */
  @Test
  void eachDislocationIsARingOfFiveAndARingOfSeven() {
    List<Ring> rings = Ring.allIn(crystalOf(perfect("stepping.end=12")));

    assertThat(rings).allMatch(Ring::isClosed);
    assertThat(rings.stream().map(Ring::excess).filter(excess -> excess != 0))
        .containsExactlyInAnyOrder(-1, -1, 1, 1);
  }
}
