package pfclab.storage.runs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.StepReport;
import pfclab.stepping.Guarantee;
import pfclab.text.Spelling;

/** The numbers of a history row. Files name them, in lower case: never rename one. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
enum HistoryColumn {
  STEP(row -> (double) row.step(), 0),
  T(HistoryRow::time, 0),
  EPSILON(HistoryRow::epsilon, Double.NaN),
  ENERGY(HistoryRow::energy, Double.NaN),
  MODIFIED_ENERGY(HistoryRow::modifiedEnergy, Double.NaN),
  MASS(row -> row.mass().total(), Double.NaN),
  MASS_ADDED(row -> row.mass().added(), 0),
  MASS_DRIFT(row -> row.mass().drift(), 0),
  TAU(row -> row.report().tau(), 0),
  RATIO(row -> row.report().ratio(), 0),
  CHANGE(row -> row.report().change(), 0),
  ITERATIONS(row -> row.report().iterations(), 0),
  REJECTIONS(row -> row.report().rejections(), 0),
  REJECTED_TAU(row -> row.report().rejectedTau(), 0),
  TAU_MIN(row -> row.report().tauMin(), Double.NaN),
  TAU_MAX(row -> row.report().tauMax(), Double.NaN),
  GUARANTEE(row -> guarantees().indexOf(row.guarantee()), 0),
  ERROR(row -> row.report().error(), Double.NaN),
  VOLUME_RATIO(row -> row.mass().volumeRatio(), 1);

  static final List<String> NAMES = Stream.of(values()).map(Spelling::of).toList();

  /** A file cannot do without these. */
  private static final Set<HistoryColumn> REQUIRED = Set.of(STEP, T, EPSILON, ENERGY, MASS);

  private final ToDoubleFunction<HistoryRow> value;
  private final double fallback;

  /** A file that was saved without this column gets the {@code fallback}. */
  HistoryColumn(ToDoubleFunction<HistoryRow> value, double fallback) {
    this.value = value;
    this.fallback = fallback;
  }

  double of(HistoryRow row) {
    return value.applyAsDouble(row);
  }

  /** In the order of {@link #NAMES}. */
  static double[] encode(HistoryRow row) {
    return Stream.of(values()).mapToDouble(column -> column.of(row)).toArray();
  }

  /** Reads rows that have these columns. It passes over any that it does not know. */
  static Function<double[], HistoryRow> decoderOf(List<String> names) {
    Map<HistoryColumn, Integer> places = new EnumMap<>(HistoryColumn.class);
    Stream.of(values()).forEach(column -> places.put(column, names.indexOf(Spelling.of(column))));
    places.values().removeIf(place -> place < 0);
    if (!places.keySet().containsAll(REQUIRED)) {
      throw new IllegalArgumentException("a history needs the columns " + REQUIRED);
    }
    return cells ->
        decode(
            column -> {
              Integer place = places.get(column);
              return place == null ? column.fallback : cells[place];
            });
  }

  private static HistoryRow decode(Function<HistoryColumn, Double> cell) {
    return new HistoryRow(
        cell.apply(STEP).longValue(),
        cell.apply(T),
        cell.apply(EPSILON),
        cell.apply(ENERGY),
        cell.apply(MODIFIED_ENERGY),
        new HistoryRow.Mass(
            cell.apply(MASS),
            cell.apply(MASS_ADDED),
            cell.apply(MASS_DRIFT),
            cell.apply(VOLUME_RATIO)),
        new StepReport(
            cell.apply(TAU),
            cell.apply(RATIO),
            cell.apply(CHANGE),
            cell.apply(ERROR),
            cell.apply(ITERATIONS).intValue(),
            cell.apply(REJECTIONS).intValue(),
            cell.apply(REJECTED_TAU),
            cell.apply(TAU_MIN),
            cell.apply(TAU_MAX)),
        guarantees().get(cell.apply(GUARANTEE).intValue()));
  }

  /** In the order of the numbers that stand for them. */
  private static List<Guarantee> guarantees() {
    return List.of(Guarantee.DOES_NOT_APPLY, Guarantee.HOLDS, Guarantee.STEP_TOO_LONG);
  }
}
