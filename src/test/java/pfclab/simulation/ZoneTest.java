package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.Series;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneLife;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.stepping.Guarantee;

class ZoneTest {
  private static final Grid LINE = new Grid(List.of(48.0), List.of(48));

  private static Zone zone(int id, Zone.Kind kind, double x, double y, double speed) {
    return new Zone(
        id,
        0,
        Edit.Origin.SCRIPT,
        kind,
        Region.disk(new Point(x, y, 0), 10),
        kind.usualStrength(),
        new Point(speed, 0, 0),
        0,
        kind == Zone.Kind.SUBSTRATE ? 0.04 : 0);
  }

  private static Scenario onALine(SchemeName scheme, double tau, double speed) {
    return Fixtures.liquid(
            LINE, Map.of(Parameter.MEAN, 0.1, Parameter.TAU, tau, Parameter.END, 4.0))
        .withScheme(scheme)
        .withTimeline(
            new Timeline(
                List.of(
                    zone(1, Zone.Kind.HEAT, 46, 0, speed),
                    zone(2, Zone.Kind.WALL, 14, 0, speed),
                    zone(3, Zone.Kind.SUBSTRATE, 30, 0, speed))));
  }

  private static double weight(double x, double center) {
    return 0.5 * (1 - Math.tanh((Math.abs(Math.IEEEremainder(x - center, 48)) - 5) / 2));
  }

  /** The second derivative, as a sum over the grid's waves. */
  private static double[] bend(double[] values, double[] kernel) {
    return IntStream.range(0, 48)
        .mapToDouble(
            i -> {
              double sum = 0;
              for (int j = 0; j < 48; j++) {
                sum += kernel[Math.floorMod(i - j, 48)] * values[j];
              }
              return sum;
            })
        .toArray();
  }

  private static double[] rate(double[] phi, double moved, double[] kernel) {
    double[] second = bend(phi, kernel);
    double[] fourth = bend(second, kernel);
    return bend(
        IntStream.range(0, 48)
            .mapToDouble(
                x ->
                    phi[x]
                        + 2 * second[x]
                        + fourth[x]
                        + Math.pow(phi[x], 3)
                        - (0.25 - 0.3 * weight(x, 46 + moved)) * phi[x]
                        - 0.5 * weight(x, 14 + moved)
                        + 0.1
                            * weight(x, 30 + moved)
                            * Math.cos(1.04 * Math.IEEEremainder(x - 30 - moved, 48)))
            .toArray(),
        kernel);
  }

  /** By the explicit midpoint rule, with none of the solver's code. */
  private static Field reference(double speed) {
    double[] kernel =
        IntStream.range(0, 48)
            .mapToDouble(
                x ->
                    IntStream.rangeClosed(-23, 24)
                        .mapToDouble(
                            m ->
                                -Math.pow(m * Math.PI / 24, 2)
                                    * Math.cos(m * Math.PI / 24 * x)
                                    / 48)
                        .sum())
            .toArray();
    double[] phi = new double[48];
    Fixtures.start(onALine(SchemeName.BDF2, 1, speed)).copyTo(0, phi);
    double tau = 5e-4;
    for (int step = 0; step < 8000; step++) {
      double[] first = rate(phi, speed * step * tau, kernel);
      double[] second =
          rate(
              IntStream.range(0, 48).mapToDouble(x -> phi[x] + tau / 2 * first[x]).toArray(),
              speed * (step + 0.5) * tau,
              kernel);
      Arrays.setAll(phi, x -> phi[x] + tau * second[x]);
    }
    return Field.copyOf(LINE, phi);
  }

  @Test
  void everySchemeAgreesWithAnIndependentSolverOnMovingZones() {
    Field expected = reference(0.8);
    for (SchemeName scheme : SchemeName.values()) {
      assertThat(
              Fixtures.distance(Fixtures.runToEnd(onALine(scheme, 0.002, 0.8)).field(), expected))
          .as("%s", scheme)
          .isLessThan(1e-5);
    }
  }

  @Test
  void stillZonesKeepTheOrderOfBdf2() {
    Field expected = reference(0);
    DoubleUnaryOperator error =
        tau ->
            Fixtures.distance(
                Fixtures.runToEnd(onALine(SchemeName.BDF2, tau, 0)).field(), expected);
    assertThat(Math.log(error.applyAsDouble(0.04) / error.applyAsDouble(0.02)) / Math.log(2))
        .isCloseTo(2, within(0.2));
  }

  @ParameterizedTest
  @EnumSource(Zone.Kind.class)
  void theMassStaysAndOnlyAMovingZoneEndsTheEnergyLaw(Zone.Kind kind) {
    for (double speed : new double[] {0, 0.5}) {
      Fixtures.Result result =
          Fixtures.runToEnd(
              Fixtures.seeded(Map.of(Parameter.END, 20.0), zone(1, kind, 8, 8, speed)));
      assertThat(result.steps())
          .allSatisfy(
              row -> {
                assertThat(row.mass().drift()).isCloseTo(0, within(1e-10));
                assertThat(row.guarantee())
                    .isEqualTo(speed == 0 ? Guarantee.HOLDS : Guarantee.DOES_NOT_APPLY);
              });
      if (speed == 0) {
        assertThat(result.rows().stream().map(HistoryRow::energy).toList())
            .isSortedAccordingTo(Comparator.reverseOrder());
      }
    }
  }

  @Test
  void aWallIsFilledToTheLiquidsPotentialAndIsNoCrystal() {
    Scenario walled =
        Fixtures.liquid(Fixtures.square(96), Map.of(Parameter.MEAN, 0.31))
            .withTimeline(
                new Timeline(
                    List.of(
                        zone(1, Zone.Kind.WALL, 0, 0, 0)
                            .withRegion(Region.disk(new Point(0, 0, 0), 60)))));
    double inside = Fixtures.start(walled).get(0);
    assertThat(0.75 * inside + Math.pow(inside, 3) - 0.5)
        .isCloseTo(0.75 * 0.31 + Math.pow(0.31, 3), within(1e-9));
    Snapshot snapshot = new Snapshot(walled.grid());
    snapshot.capture(new Simulation(walled, row -> {}), 0);
    assertThat(new Analyser().stats(snapshot).of(Series.SOLID)).isZero();
    assertThat(snapshot.boxMean()).isGreaterThan(0.37);
    assertThat(snapshot.mean()).isEqualTo(0.31);
  }

  @Test
  void aStraightTrackIsAVelocityAndAnEndedZoneIsGone() {
    Zone drifting = zone(1, Zone.Kind.HEAT, 8, 16, 0.5);
    List<ZoneLife.Waypoint> track =
        Stream.of(0.0, 4.0, 10.0)
            .map(time -> new ZoneLife.Waypoint(time, new Point(8 + 0.5 * time, 16, 0)))
            .toList();
    Function<ZoneLife, Fixtures.Result> run =
        life ->
            Fixtures.runToEnd(
                Fixtures.seeded(
                    Map.of(Parameter.TAU, 0.25, Parameter.END, 12.0),
                    life.toEdits().toArray(Edit[]::new)));
    Fixtures.Result tracked =
        run.apply(new ZoneLife(drifting.withVelocity(Zone.AT_REST), track, 10));
    assertThat(
            Fixtures.distance(
                tracked.field(), run.apply(new ZoneLife(drifting, List.of(), 10)).field()))
        .isLessThan(1e-12);
    assertThat(tracked.last().guarantee()).isEqualTo(Guarantee.HOLDS);
  }

  @Test
  void tooManyAreRefused() {
    assertThatThrownBy(
            () ->
                new Timeline(
                    IntStream.rangeClosed(1, 65)
                        .<Edit>mapToObj(id -> zone(id, Zone.Kind.HEAT, 0, 0, 0))
                        .toList()))
        .hasMessageContainingAll("zones at one time", "64");
  }
}
