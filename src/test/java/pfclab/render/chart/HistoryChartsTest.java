package pfclab.render.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Sampled;
import pfclab.analysis.Series;
import pfclab.analysis.Thinning;
import pfclab.document.Document;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Snapshot;
import pfclab.simulation.StepReport;
import pfclab.stepping.Guarantee;
import pfclab.storage.runs.Source;
import pfclab.text.Typeset;

class HistoryChartsTest {
  private static final ChartStyle LOOK = new ChartStyle(false, 14);
  private final Scenario scenario =
      Fixtures.seeded(
          Map.of(Parameter.END, 30.0),
          Fixtures.disk(2, 10, Patch.Kind.NOISE, 8, 8, 12),
          Fixtures.change(20, Parameter.EPSILON, 0.26, 2));
  private final List<HistoryRow> rows = Fixtures.runToEnd(scenario).rows();

  @Test
  void theEnergyAxisLeavesOutASpikeOfNoiseAndMarksIt() {
    double spike = rows.stream().mapToDouble(HistoryRow::energy).max().orElseThrow();
    Scale scale =
        Panel.of(Series.ENERGY, rows, DoubleStream.empty(), scenario, ChartOptions.DEFAULT, LOOK)
            .scale();
    assertThat(scale.fractionOf(spike)).isGreaterThan(5);
    assertThat(scale.fractionOf(rows.get(rows.size() - 1).energy())).isBetween(0.0, 1.0);
    HistoryCharts charts = new HistoryCharts(Curves.of(rows), scenario, ChartOptions.DEFAULT, LOOK);
    assertThat(charts.charts().get(0).getXYPlot().getAnnotations())
        .anyMatch(note -> ((XYTextAnnotation) note).getText().contains(Typeset.number(spike, 4)));
    assertThat(charts.marks()).map(EditMark::from).containsExactly(10.0, 20.0);
  }

  @Test
  void anAudienceSeesNoPeaksHeightAndNoRemarkOnTheEnergyLaw() {
    Scenario loaded =
        scenario.withTimeline(
            new Timeline(
                Stream.concat(
                        scenario.timeline().edits().stream(),
                        Stream.of(Fixtures.change(25, Parameter.SHEAR, 0.01, 2)))
                    .toList()));
    Function<ChartOptions, JFreeChart> energy =
        options -> new HistoryCharts(Curves.of(rows), loaded, options, LOOK).charts().get(0);
    JFreeChart full = energy.apply(ChartOptions.DEFAULT);
    JFreeChart clean = energy.apply(ChartOptions.DEFAULT.forAudience());
    assertThat(full.getXYPlot().getAnnotations()).isNotEmpty();
    assertThat(full.getLegend().getSources()[0].getLegendItems().get(1).getLabel())
        .isEqualTo("no energy law as the load works");
    assertThat(clean.getXYPlot().getAnnotations()).isEmpty();
    assertThat(clean.getLegend().getSources()[0].getLegendItems().getItemCount())
        .as("only the heading")
        .isEqualTo(1);
  }

  @Test
  void anyLimitsCanBeDrawn() {
    Random random = new Random(8);
    double[] ends = {-1e30, -1, 0, 1e-30, 1, 31.5, 1e30};
    for (int i = 0; i < 40; i++) {
      ChartOptions options =
          new ChartOptions(
              random.nextBoolean(),
              random.nextBoolean() ? Series.USUAL : List.of(Series.RATIO, Series.ERROR),
              ChartOptions.Limits.AUTOMATIC,
              Map.of(),
              Optional.empty(),
              true,
              true);
      for (Series axis : Series.in(Series.Use.CHARTS)) {
        int low = random.nextInt(ends.length - 1);
        options =
            options.withLimits(
                axis,
                new ChartOptions.Limits(
                    random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(ends[low]),
                    random.nextBoolean()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(ends[random.nextInt(low + 1, ends.length)])));
      }
      options = options.withTime(options.limitsOf(Series.SOLID));
      for (JFreeChart chart :
          new HistoryCharts(
                  new Curves(
                      rows.subList(0, i % 4 == 0 ? 1 : rows.size()),
                      i % 3 == 0 ? rows : List.of(),
                      Sampled.of(List.of()),
                      List.of()),
                  scenario,
                  options,
                  LOOK)
              .charts()) {
        assertThat(chart.createBufferedImage(350, 200).getRGB(0, 0))
            .isEqualTo(LOOK.ground().getRGB());
      }
    }
  }

  @Test
  void thinningKeepsTheEndsAndTheExtremes() {
    List<HistoryRow> thinned =
        Thinning.forEveryChart(rows, 8).stream().mapToObj(rows::get).toList();
    assertThat(thinned)
        .hasSizeLessThan(rows.size() / 4)
        .startsWith(rows.get(0))
        .endsWith(rows.get(rows.size() - 1))
        .contains(
            Collections.max(rows, Comparator.comparingDouble(HistoryRow::energy)),
            Collections.max(rows, Comparator.comparingDouble(row -> row.report().tau())));
  }

  @Test
  void thinningKeepsTheRowsOnBothSidesOfAJump() {
    double[][] timesAndEnergies = {{0, 9}, {1, 5}, {1, 8}, {1, 3}, {1, 4}, {1, 4.5}, {2, 2}};
    List<HistoryRow> jumping =
        Stream.of(timesAndEnergies)
            .map(
                at ->
                    new HistoryRow(
                        1,
                        at[0],
                        0.25,
                        at[1],
                        at[1],
                        new HistoryRow.Mass(0, 0, 0),
                        StepReport.NONE,
                        Guarantee.HOLDS))
            .toList();
    assertThat(Thinning.extremes(jumping, row -> (long) row.time(), HistoryRow::energy).stream())
        .containsExactly(0, 1, 2, 3, 5, 6);
  }

  @Test
  void everySeriesHasACurveForEachComparedRun() {
    Scenario liquid = Fixtures.liquid(scenario.grid(), Map.of());
    Document document = Fixtures.seededBeside(Map.of(Parameter.EPSILON, -0.5));
    Snapshot snapshot = new Snapshot(document.scenario().grid());
    new ReplaySampler(ReplaySource.of(Source.of(document)), ProgressMonitor.silent(() -> false))
        .capture(20, 0, snapshot);
    CrystalStats stats = new Analyser().stats(snapshot);
    assertThat(stats.of(Series.SOLID)).isPositive();
    assertThat(stats.runs().get(1).of(Series.SOLID)).isZero();
    List<Series> all = Series.in(Series.Use.CHARTS);
    Curves curves =
        Curves.of(rows)
            .with(Sampled.of(List.of(stats)))
            .comparing(List.of(new Curves.Named("a", rows), new Curves.Named("b", rows)));
    List<JFreeChart> charts =
        new HistoryCharts(curves, liquid, ChartOptions.DEFAULT.withKinds(all), LOOK).charts();
    assertThat(charts)
        .hasSameSizeAs(all)
        .allMatch(chart -> chart.getXYPlot().getDataset().getSeriesCount() == 2);
    XYDataset solid = charts.get(all.indexOf(Series.SOLID)).getXYPlot().getDataset();
    assertThat(solid.getYValue(0, 0)).isGreaterThan(solid.getYValue(1, 0));
  }

  @Test
  void stressAgainstStrainKeepsAnAbandonedFuture() {
    Scenario pulled =
        Fixtures.seeded(
            Map.of(Parameter.END, 30.0), Fixtures.change(0, Parameter.STRETCH_X, 0.04, 20));
    List<CrystalStats> samples = samplesOf(pulled, 20);
    List<HistoryRow> all = Fixtures.runToEnd(pulled).rows();
    Curves curves =
        new Curves(
            all.stream().filter(row -> row.time() <= 10).toList(),
            all.stream().filter(row -> row.time() > 10).toList(),
            new Sampled<>(samples.subList(0, 11), samples),
            List.of());
    XYDataset drawn =
        new HistoryCharts(
                curves, pulled, ChartOptions.DEFAULT.withKinds(List.of(Series.STRESS_STRAIN)), LOOK)
            .charts()
            .get(0)
            .getXYPlot()
            .getDataset();
    // The axis reaches the old future's 4%, and the present run is halfway there.
    assertThat(
            IntStream.range(0, drawn.getSeriesCount())
                .mapToObj(curve -> drawn.getXValue(curve, drawn.getItemCount(curve) - 1)))
        .usingComparatorForType(new DoubleComparator(1e-9), Double.class)
        .containsExactly(1.0, 0.5);
  }

  private static List<CrystalStats> samplesOf(Scenario run, int last) {
    ReplaySampler sampler =
        new ReplaySampler(
            ReplaySource.of(Source.of(Fixtures.untitled(run))),
            ProgressMonitor.silent(() -> false));
    Snapshot snapshot = new Snapshot(run.grid());
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            time -> {
              sampler.capture(time, 0, snapshot);
              return new Analyser().stats(snapshot);
            })
        .toList();
  }

  @Test
  void theModulusLeavesOutTheWaitAndTheCurveBreaksAtAJump() {
    Scenario pulled =
        Fixtures.seeded(
            Map.of(Parameter.END, 100.0),
            Fixtures.change(30, Parameter.STRETCH_X, 0.01, 1),
            Fixtures.change(35.5, Parameter.STRETCH_X, 0, 0));
    List<CrystalStats> samples = samplesOf(pulled, 100);
    HistoryCharts charts =
        new HistoryCharts(
            Curves.of(Fixtures.runToEnd(pulled).rows()).with(Sampled.of(samples)),
            pulled,
            ChartOptions.DEFAULT.withKinds(List.of(Series.STRESS_STRAIN)),
            LOOK);
    double rise = samples.get(35).of(Series.STRESS_XX) - samples.get(30).of(Series.STRESS_XX);
    assertThat(charts.at(0).slopes(0, 35).get(0).value())
        .isCloseTo(rise / 0.01, withinPercentage(1e-6));

    XYDataset drawn = charts.charts().get(0).getXYPlot().getDataset();
    assertThat(
            IntStream.range(0, drawn.getItemCount(0))
                .filter(item -> Double.isNaN(drawn.getYValue(0, item))))
        .containsExactly(36);
  }

  @Test
  void anAudienceSeesOneCurveThroughTheFewSamplesOfAHurry() {
    Scenario pulled =
        Fixtures.seeded(
            Map.of(Parameter.END, 10.0), Fixtures.change(0, Parameter.STRETCH_X, 0.01, 10));
    List<CrystalStats> all = samplesOf(pulled, 10);
    Function<List<Integer>, Curves> sampledAt =
        times ->
            Curves.of(Fixtures.runToEnd(pulled).rows())
                .with(Sampled.of(times.stream().map(all::get).toList()));
    Curves few = sampledAt.apply(List.of(0, 2, 4, 6, 8, 10));
    ChartOptions own = ChartOptions.DEFAULT.withKinds(List.of(Series.STRESS_STRAIN));
    assertThat(breaksIn(new HistoryCharts(few, pulled, own, LOOK))).isEqualTo(5);
    assertThat(breaksIn(new HistoryCharts(few, pulled, own.forAudience(), LOOK))).isZero();
    assertThat(
            breaksIn(
                new HistoryCharts(
                    sampledAt.apply(List.of(0, 10)), pulled, own.forAudience(), LOOK)))
        .isOne();
  }

  private static long breaksIn(HistoryCharts charts) {
    XYDataset drawn = charts.charts().get(0).getXYPlot().getDataset();
    return IntStream.range(0, drawn.getItemCount(0))
        .filter(item -> Double.isNaN(drawn.getYValue(0, item)))
        .count();
  }
}
