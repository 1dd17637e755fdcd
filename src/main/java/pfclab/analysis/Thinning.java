package pfclab.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import pfclab.simulation.HistoryRow;
import pfclab.stepping.Guarantee;

/** Picks the rows that a chart needs: in each slice of time, the ends and the extremes. */
public final class Thinning {
  private Thinning() {}

  /** Rows next to each other with the same {@code slice} are thinned together. */
  public static BitSet extremes(
      List<HistoryRow> rows,
      ToLongFunction<HistoryRow> slice,
      ToDoubleFunction<HistoryRow> quantity) {
    BitSet kept = new BitSet(rows.size());
    int next = 0;
    while (next < rows.size()) {
      long current = slice.applyAsLong(rows.get(next));
      // Without a slice's ends, a jump within it would be drawn as a slope from the slice before.
      kept.set(next);
      int least = next;
      int greatest = next;
      for (; next < rows.size() && slice.applyAsLong(rows.get(next)) == current; next++) {
        double value = quantity.applyAsDouble(rows.get(next));
        // A jump has no step, and must not stand in for the rows round it.
        if (Double.isNaN(quantity.applyAsDouble(rows.get(least)))) {
          least = next;
          greatest = next;
        }
        least = value < quantity.applyAsDouble(rows.get(least)) ? next : least;
        greatest = value > quantity.applyAsDouble(rows.get(greatest)) ? next : greatest;
      }
      kept.set(least);
      kept.set(greatest);
      kept.set(next - 1);
    }
    return kept;
  }

  /**
   * The places of at most about 16 rows for each of {@code slices}, which draw like all of them on
   * a linear or a logarithmic time axis.
   */
  public static BitSet forEveryChart(List<HistoryRow> rows, int slices) {
    double start = rows.get(0).time();
    double span = Math.max(Double.MIN_NORMAL, rows.get(rows.size() - 1).time() - start);
    ToLongFunction<HistoryRow> slice =
        row -> {
          double along = (row.time() - start) / span;
          return (long) (slices / 2.0 * (along + Math.log10(1e-12 + along) / 12 + 1));
        };
    BitSet kept = new BitSet();
    Stream<ToDoubleFunction<HistoryRow>> charted =
        Series.in(Series.Use.CHARTS).stream()
            .flatMap(series -> series.formulaOf(HistoryRow.class).stream());
    Stream<ToDoubleFunction<HistoryRow>> marks =
        Stream.of(
            HistoryRow::modifiedEnergy,
            row -> row.report().rejectedTau(),
            row -> row.guarantee() == Guarantee.STEP_TOO_LONG ? 1 : 0);
    Stream.concat(charted, marks).forEach(quantity -> kept.or(extremes(rows, slice, quantity)));
    return kept;
  }
}
