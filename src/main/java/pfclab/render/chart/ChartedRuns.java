package pfclab.render.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.analysis.Sampled;
import pfclab.render.Scale;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;

/** The runs that a set of charts draws, cut to their one time axis. */
final class ChartedRuns {
  private static final double GAP = 0.06;

  /**
   * Running on to a caption leaves few samples on the way, and a class cannot wait for a replay to
   * fill in the rest.
   */
  private static final double GAP_FOR_AN_AUDIENCE = 0.25;

  private final double shown;
  private final double widestGap;
  private final Scenario scenario;
  private final Scale time;
  private final List<HistoryRow> rows;
  private final List<HistoryRow> abandoned;
  private final List<Curves.Named> compared;
  private final Sampled<CrystalStats> sampled;
  private final List<EditMark> marks;

  ChartedRuns(Curves curves, Scenario scenario, ChartOptions options, double shown) {
    this.shown = shown;
    this.scenario = scenario;
    sampled = curves.sampled();
    widestGap = options.audience() ? GAP_FOR_AN_AUDIENCE : GAP;
    time = options.time().applyTo(timeScale(curves.both(), scenario, options.logTime()));
    rows = within(curves.rows(), time);
    compared =
        curves.compared().stream()
            .map(run -> new Curves.Named(run.name(), within(run.rows(), time)))
            .toList();
    abandoned =
        curves.abandoned().isEmpty() || !compared.isEmpty()
            ? List.of()
            : within(curves.abandoned(), time);
    marks = EditMark.of(scenario.timeline(), time.high() / TimeChart.SLICES);
  }

  /** The axis grows in round steps, so that it stands still most of the time. */
  private static Scale timeScale(List<HistoryRow> rows, Scenario scenario, boolean log) {
    double first =
        rows.stream().mapToDouble(HistoryRow::time).filter(t -> t > 0).findFirst().orElse(0.1);
    double last = Math.max(rows.stream().mapToDouble(HistoryRow::time).max().orElse(0), 10 * first);
    // The step that the display is in may reach a little past the end time.
    double high =
        last > scenario.end() && last < 1.01 * scenario.end()
            ? scenario.end()
            : Scale.roundUp(last, 1, 1.5, 2, 3, 4, 5, 6, 8);
    return new Scale(log ? first : 0, high, log);
  }

  /** The rows on the axis, and one beyond each end so that lines reach it. */
  private static List<HistoryRow> within(List<HistoryRow> rows, Scale time) {
    int first = 0;
    while (first + 1 < rows.size() && rows.get(first + 1).time() <= time.low() && time.low() > 0) {
      first++;
    }
    int last = rows.size() - 1;
    while (last > first && rows.get(last - 1).time() > time.high()) {
      last--;
    }
    return rows.subList(first, last + 1);
  }

  Scenario scenario() {
    return scenario;
  }

  Scale time() {
    return time;
  }

  List<EditMark> marks() {
    return marks;
  }

  /** Empty unless runs are compared. */
  List<Curves.Named> compared() {
    return compared;
  }

  int count() {
    return Math.max(1, compared.size());
  }

  List<HistoryRow> rows(int run) {
    return run == 0 ? rows : compared.get(run).rows();
  }

  List<CrystalStats> samples(int run) {
    return CrystalStats.ofRun(sampled.present(), run);
  }

  /** Those of every run, and of an abandoned future. */
  Stream<CrystalStats> allSamples() {
    return Stream.concat(
        sampled.present().stream().flatMap(sample -> sample.runs().stream()),
        abandonedSamples().stream());
  }

  Optional<CrystalStats> sampleNear(int run, double wanted) {
    return samples(run).stream()
        .min(Comparator.comparingDouble(sample -> Math.abs(sample.time() - wanted)));
  }

  /** The time of the charts that show only one. */
  double shownTime() {
    return Double.isNaN(shown) ? Math.min(time.high(), lastTime()) : shown;
  }

  /** Empty while runs are compared. */
  List<HistoryRow> abandonedRows() {
    return abandoned;
  }

  /** From the start of that run, since its grains are numbered from there. */
  List<CrystalStats> abandonedSamples() {
    return abandoned.isEmpty() ? List.of() : sampled.abandoned();
  }

  /** Those of every run, and of an abandoned future. */
  List<HistoryRow> allRows() {
    return Stream.concat(Stream.of(abandoned), IntStream.range(0, count()).mapToObj(this::rows))
        .flatMap(List::stream)
        .toList();
  }

  double lastTime() {
    return rows.get(rows.size() - 1).time();
  }

  /** The widest share of the time axis that a line between two samples may cross. */
  double widestGap() {
    return widestGap;
  }

  boolean lacksSamples() {
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(rows.get(0).time(), Math.min(time.high(), lastTime())),
                sampled.present().stream()
                    .mapToDouble(CrystalStats::time)
                    .filter(at -> at > time.low() && at < lastTime()))
            .sorted()
            .toArray();
    return IntStream.range(1, times.length)
        .anyMatch(i -> TimeCurve.isGap(times[i - 1], times[i], time, widestGap));
  }
}
