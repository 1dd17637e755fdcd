package pfclab.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The phase diagram for every ε up to 1, as rows. It begins as a quick draft, and is improved a row
 * at a time, so that the work can be dropped or interrupted.
 */
public final class PhaseMap {
  /** The |p| over which a phase is stable alone at one ε. */
  public record Slice(double epsilon, double low, double high) {}

  /**
   * One connected region in which a phase is stable alone.
   *
   * @param lattice empty for the liquid
   * @param slices in order of ε
   */
  public record Region(Optional<Lattice> lattice, List<Slice> slices) {
    /** Between two rows, the boundaries are straight in √ε. */
    public Optional<Slice> at(double epsilon) {
      for (int i = 1; i < slices.size(); i++) {
        Slice below = slices.get(i - 1);
        Slice above = slices.get(i);
        if (epsilon >= below.epsilon() && epsilon <= above.epsilon()) {
          double share =
              (Math.sqrt(epsilon) - Math.sqrt(below.epsilon()))
                  / (Math.sqrt(above.epsilon()) - Math.sqrt(below.epsilon()));
          return Optional.of(
              new Slice(
                  epsilon,
                  below.low() + share * (above.low() - below.low()),
                  below.high() == above.high()
                      ? below.high()
                      : below.high() + share * (above.high() - below.high())));
        }
      }
      return Optional.empty();
    }
  }

  private record Row(List<PhaseDiagram.Span> spans, boolean exact) {
    List<Optional<Lattice>> phases() {
      return spans.stream().map(PhaseDiagram.Span::lattice).toList();
    }
  }

  /** The boundaries rise as √ε, so the rows are even in √ε. */
  private static final int ROWS = 30;

  /**
   * Where a phase comes or goes between two rows, more are added until they are this near in √ε.
   */
  private static final double FINEST = 0.008;

  private final Conditions conditions;

  /** The key is √ε. */
  private final NavigableMap<Double, Row> rows;

  private PhaseMap(Conditions conditions, NavigableMap<Double, Row> rows) {
    this.conditions = conditions;
    this.rows = rows;
  }

  /** The ε and the mean of the conditions do not matter. */
  public static PhaseMap draft(Conditions conditions) {
    NavigableMap<Double, Row> rows = new TreeMap<>();
    for (int row = 1; row <= ROWS; row++) {
      double root = row / (double) ROWS;
      rows.put(
          root, new Row(PhaseDiagram.roughly(conditions.withEpsilon(root * root)).spans(), false));
    }
    return new PhaseMap(conditions, rows);
  }

  public static PhaseMap finished(Conditions conditions) {
    PhaseMap map = draft(conditions);
    while (!map.isFinished()) {
      map = map.improved();
    }
    return map;
  }

  /** Whether this is the map of that material, penalty and dimension. */
  public boolean suits(Conditions other) {
    return conditions.material() == other.material()
        && conditions.dimension() == other.dimension()
        && conditions.modePenalty() == other.modePenalty();
  }

  public boolean isFinished() {
    return nextRow().isEmpty();
  }

  /** Returns the map with one more exact row. It must not be finished. */
  public PhaseMap improved() {
    double root = nextRow().orElseThrow();
    NavigableMap<Double, Row> more = new TreeMap<>(rows);
    more.put(root, new Row(PhaseDiagram.of(conditions.withEpsilon(root * root)).spans(), true));
    return new PhaseMap(conditions, more);
  }

  private Optional<Double> nextRow() {
    Map.Entry<Double, Row> below = null;
    for (Map.Entry<Double, Row> row : rows.entrySet()) {
      if (!row.getValue().exact()) {
        return Optional.of(row.getKey());
      }
      if (below != null
          && row.getKey() - below.getKey() > FINEST
          && !row.getValue().phases().equals(below.getValue().phases())) {
        return Optional.of((row.getKey() + below.getKey()) / 2);
      }
      below = row;
    }
    return Optional.empty();
  }

  /**
   * Joins the rows' spans into regions. One that begins or ends between two rows comes to a point
   * there.
   */
  public List<Region> regions() {
    List<Region> all = new ArrayList<>();
    List<Region> open = List.of();
    double before = 0;
    for (Map.Entry<Double, Row> row : rows.entrySet()) {
      double epsilon = row.getKey() * row.getKey();
      double between = (before + epsilon) / 2;
      List<Region> ending = new ArrayList<>(open);
      List<Region> going = new ArrayList<>();
      for (PhaseDiagram.Span span : row.getValue().spans()) {
        Slice slice = new Slice(epsilon, span.low(), span.high());
        Region region =
            ending.stream()
                .filter(
                    old ->
                        old.lattice().equals(span.lattice())
                            && isNearestTo(old, span, row.getValue(), epsilon))
                .min(Comparator.comparingDouble(old -> distance(old, span, epsilon)))
                .orElse(null);
        if (region == null) {
          Slice first =
              before == 0
                  ? new Slice(0, 0, span.lattice().isPresent() ? 0 : span.high())
                  : tipOf(slice, between);
          region = new Region(span.lattice(), new ArrayList<>(List.of(first)));
          all.add(region);
        }
        ending.remove(region);
        region.slices().add(slice);
        going.add(region);
      }
      ending.forEach(region -> region.slices().add(tipOf(lastOf(region), between)));
      open = going;
      before = epsilon;
    }
    return all;
  }

  /** A lattice may have two spans in one row. */
  private static boolean isNearestTo(
      Region region, PhaseDiagram.Span span, Row row, double epsilon) {
    return row.spans().stream()
        .filter(other -> other.lattice().equals(span.lattice()))
        .allMatch(other -> distance(region, other, epsilon) >= distance(region, span, epsilon));
  }

  private static double distance(Region region, PhaseDiagram.Span span, double epsilon) {
    Slice last = lastOf(region);
    return Math.abs(last.low() * Math.sqrt(epsilon / last.epsilon()) - span.low());
  }

  private static Slice lastOf(Region region) {
    return region.slices().get(region.slices().size() - 1);
  }

  private static Slice tipOf(Slice slice, double epsilon) {
    double middle = (slice.low() + slice.high()) / 2 * Math.sqrt(epsilon / slice.epsilon());
    return new Slice(epsilon, middle, middle);
  }
}
