package pfclab.render.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Place;
import pfclab.analysis.Sampled;
import pfclab.analysis.Series;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class GrainChartsTest {
  private static final ChartStyle LOOK = new ChartStyle(false, 12);
  private static final double SPACING = 4 * Math.PI / Math.sqrt(3);

  private record Disk(Place center, double radius, double degrees) {}

  /**
   * Measures disks of a triangular lattice in a liquid. Where two overlap, the one that reached a
   * place first has it.
   */
  private static CrystalStats measured(List<Disk> disks, Grid grid, double time) {
    double[] values = new double[grid.cells()];
    Arrays.fill(values, -0.29);
    double[] deepest = new double[grid.cells()];
    double step = grid.spacing(0);
    for (Disk disk : disks) {
      int reach = (int) (disk.radius() / step) + 1;
      for (int row = -reach; row <= reach; row++) {
        for (int column = -reach; column <= reach; column++) {
          Place place =
              new Place(
                  step * (column + Math.rint(disk.center().x() / step)),
                  step * (row + Math.rint(disk.center().y() / step)));
          Place offset = place.minus(disk.center());
          int cell = place.cellIn(grid);
          if (disk.radius() - offset.length() > deepest[cell]) {
            deepest[cell] = disk.radius() - offset.length();
            values[cell] = -0.29 + 0.25 * wavesAt(offset, disk.degrees());
          }
        }
      }
    }
    return new Analyser().stats(Snapshot.of(Field.copyOf(grid, values), time, 0.25));
  }

  private static double wavesAt(Place offset, double degrees) {
    double sum = 0;
    for (int wave = 0; wave < 3; wave++) {
      double way = Math.toRadians(30 + 60 * wave + degrees);
      sum += Math.cos(offset.x() * Math.cos(way) + offset.y() * Math.sin(way));
    }
    return sum;
  }

  private static HistoryCharts chartOf(Series series, List<CrystalStats> samples, double shown) {
    Scenario run = Fixtures.liquid(Fixtures.square(8), Map.of(Parameter.END, 10.0));
    Curves curves = Curves.of(Fixtures.runToEnd(run).rows()).with(Sampled.of(samples));
    return new HistoryCharts(
        curves, run, ChartOptions.DEFAULT.withKinds(List.of(series)), LOOK, shown);
  }

  /** The disks fill from 12% to 78% of the box. */
  @Slow
  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void disksThatStartTogetherAndGrowSteadilyHaveAnAvramiExponentOfTwo(long seed) {
    Grid grid = new Grid(List.of(900.0, 900.0), List.of(512, 512));
    List<CrystalStats> samples = new ArrayList<>();
    for (double time : new double[] {2, 3, 4.5, 7}) {
      Random random = new Random(seed);
      List<Disk> disks =
          Stream.generate(
                  () ->
                      new Disk(
                          new Place(random.nextDouble(900), random.nextDouble(900)),
                          9 * time,
                          random.nextDouble(60)))
              .limit(100)
              .toList();
      samples.add(measured(disks, grid, time));
    }
    assertThat(chartOf(Series.AVRAMI, samples, 7).at(0).slopes(0, 10).get(0).value())
        .isCloseTo(2, within(0.15));
  }

  @Test
  void anAxisIsOfOrdinarySizeBeforeThereAreSamplesToSpanIt() {
    List<CrystalStats> one =
        List.of(measured(List.of(new Disk(new Place(32, 32), 20, 0)), Fixtures.square(64), 1));
    for (List<CrystalStats> samples : List.of(List.<CrystalStats>of(), one)) {
      Scale up = chartOf(Series.AVRAMI, samples, 1).at(0).panel.scale();
      assertThat(up.low()).isBetween(-4.0, -3.0);
      assertThat(up.high()).isBetween(1.0, 2.0);
    }
  }

  @Test
  void aSeedCountsAsAGrainFromItsFirstRingOfAtomsAndAlsoAgainstALargeOne() {
    for (long seed = 1; seed <= 4; seed++) {
      Random random = new Random(seed);
      double host = random.nextDouble(60);
      List<Disk> disks =
          List.of(
              new Disk(new Place(50, 50), 40, host),
              new Disk(new Place(103, 50), 17, host + random.nextDouble(20, 40)),
              new Disk(new Place(30, 120), 1.4 * SPACING, random.nextDouble(60)),
              new Disk(new Place(100, 120), 2.1 * SPACING, random.nextDouble(60)));
      CrystalStats sample = measured(disks, Fixtures.square(150), 0);
      assertThat(sample.grains()).hasSize(4);
      for (Disk disk : disks) {
        assertThat(sample.grains())
            .anyMatch(
                grain ->
                    Place.of(grain.center()).minus(disk.center()).length() < SPACING
                        && Math.abs(Math.IEEEremainder(grain.angle() - disk.degrees(), 60)) < 2);
      }
    }
  }

  @Test
  void theHistogramIsOfTheTimeShownAndTheMeanIsThatOfTheDisks() {
    Grid grid = Fixtures.square(160);
    List<Disk> three =
        List.of(
            new Disk(new Place(30, 30), 23, 0),
            new Disk(new Place(110, 30), 23, 20),
            new Disk(new Place(80, 110), 40, 40));
    List<CrystalStats> samples =
        List.of(measured(three, grid, 2), measured(three.subList(2, 3), grid, 8));
    assertThat(samples.get(0).of(Series.MEAN_GRAIN_AREA))
        .isCloseTo(Math.PI * (2 * 23 * 23 + 40 * 40) / 3, withinPercentage(10));
    // The disks' areas are 1,660 and 5,030, and the axis begins with the smallest.
    SizeChart early = (SizeChart) chartOf(Series.GRAIN_SIZES, samples, 3).at(0);
    SizeChart late = (SizeChart) chartOf(Series.GRAIN_SIZES, samples, 7).at(0);
    assertThat(early.describeBarAt(0)).isEqualTo("grain area 1450 to 2050\ngrains = 2");
    assertThat(late.describeBarAt(0)).isEqualTo("grain area 1450 to 2050\ngrains = 0");
    assertThat(late.describeBarAt(0.4)).isEqualTo("grain area 4100 to 5790\ngrains = 1");
  }

  @Test
  void aPlotOfPointsGivesTheSlopeOfAStretchOnItsOwnAxes() {
    Function<Stream<Place>, PointChart> plot =
        points ->
            new PointChart("y", "x", List.of(), List.of(new PointChart.Curve("", points.toList())));
    PointChart bent =
        plot.apply(
            Stream.of(
                new Place(0, 1),
                new Place(1, 4),
                new Place(2, 7),
                new Place(3, Double.NaN),
                new Place(10, 0)));
    assertThat(bent.slopes(0, 0.5).get(0).value()).isCloseTo(3, within(1e-9));
    assertThat(bent.slopes(0.5, 1)).isEmpty();
    assertThat(bent.nearestTo(0.8)).isEqualTo(10);
    PointChart power =
        plot.apply(Stream.of(1.0, 10.0, 1000.0).map(x -> new Place(x, 5 * Math.pow(x, 1.5))));
    assertThat(power.slopes(0, 1).get(0).value()).isCloseTo(1.5, within(1e-9));
  }
}
