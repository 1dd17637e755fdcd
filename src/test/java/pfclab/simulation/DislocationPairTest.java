package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Analyser;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.Place;
import pfclab.analysis.Stress;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.spectral.Grid;

class DislocationPairTest {
  private static Simulation withAPair(double spacings, double angle, Edit... more) {
    Scenario perfect =
        LoadTest.crystal(26, 30, 192, 192, StepChoice.FAST.controls(), more)
            .withScheme(SchemeName.BDF3);
    Patch pair =
        Fixtures.disk(2, 20, Patch.Kind.DISLOCATIONS, 95, 95, spacings * LoadTest.A)
            .withAngle(angle);
    return new Simulation(perfect.withTimeline(perfect.timeline().with(List.of(pair))), row -> {});
  }

  private static List<Crystal.Dislocation> found(Simulation run, double time) {
    return new Analyser().of(LoadTest.at(run, time)).crystal().dislocations();
  }

  @ParameterizedTest
  @CsvSource({"6, 360", "8, 720", "10, 1200", "12, 1880"})
  @Slow
  void theyMeetAndVanishInTheExpectedTime(double spacings, double time) {
    Simulation run = withAPair(spacings, 0);
    assertThat(found(run, 20 + 0.85 * time)).hasSize(2);
    assertThat(found(run, 20 + 1.15 * time)).isEmpty();
  }

  @Test
  void theyLieAlongTheNearestRowOfAShearedCrystal() {
    List<Crystal.Dislocation> pair =
        found(withAPair(10, 50, Fixtures.change(0, Parameter.SHEAR, 0.05, 0)), 50);
    assertThat(pair).hasSize(2);
    Place apart = pair.get(0).middle().minus(pair.get(1).middle());
    assertThat(apart.length()).isCloseTo(10 * LoadTest.A, within(1.5 * LoadTest.A));
    assertThat(Math.toDegrees(Math.atan(apart.y() / apart.x()))).isCloseTo(58, within(7.0));
  }

  /** σxy = Y·b/4π·x(x² − y²)/r⁴ for one dislocation. A row of them along x has a closed sum. */
  private static double continuum(double x, double y, Grid box) {
    double k = 2 * Math.PI / box.length(0);
    return IntStream.rangeClosed(-4, 4)
            .mapToDouble(row -> k * (y + row * box.length(1)))
            .map(
                v ->
                    Math.sin(k * x)
                        * (Math.cosh(v) - Math.cos(k * x) - v * Math.sinh(v))
                        / Math.pow(Math.cosh(v) - Math.cos(k * x), 2))
            .sum()
        * k
        / 2
        * 8
        * 0.04176
        / 3
        * LoadTest.A
        / (4 * Math.PI);
  }

  @Test
  void theirStressIsThatOfThePeriodicContinuum() {
    Snapshot now = LoadTest.at(withAPair(12, 0), 200);
    FieldAnalysis analysis = new Analyser().of(now);
    List<Place> cores =
        analysis.crystal().dislocations().stream()
            .map(Crystal.Dislocation::middle)
            .sorted(Comparator.comparingDouble(Place::x))
            .toList();
    double[] stress = analysis.stress(new Stress(0, 0, 1), now.freeEnergy());
    double mean = analysis.meanStress(now.freeEnergy()).xy();
    Grid box = now.box();
    double product = 0;
    double squares = 0;
    for (int cell = 0; cell < stress.length; cell++) {
      Place place =
          new Place(cell % 192 * box.spacing(0), Math.floorDiv(cell, 192) * box.spacing(1));
      List<Place> from = cores.stream().map(core -> place.offsetFrom(core, box)).toList();
      if (from.stream().allMatch(offset -> offset.length() > 3 * LoadTest.A)) {
        double theory =
            continuum(from.get(1).x(), from.get(1).y(), box)
                - continuum(from.get(0).x(), from.get(0).y(), box);
        product += theory * (stress[cell] - mean);
        squares += theory * theory;
      }
    }
    assertThat(product / squares).isCloseTo(1, within(0.15));
  }

  @Test
  void inALiquidItSaysWhyItDidNothing() {
    List<String> warnings = new ArrayList<>();
    Scenario liquid = Fixtures.liquid(Fixtures.square(64), Map.of());
    Simulation run =
        new Simulation(
            liquid.withTimeline(
                new Timeline(List.of(Fixtures.disk(1, 0, Patch.Kind.DISLOCATIONS, 32, 32, 30)))),
            row -> {},
            new Execution(1, () -> false, warnings::add));
    assertThat(warnings).singleElement().asString().contains("Dislocations 1", "liquid");
    assertThat(run.fieldAt(0)).isEqualTo(Fixtures.start(liquid));
  }
}
