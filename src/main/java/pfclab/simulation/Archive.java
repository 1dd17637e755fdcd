package pfclab.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import pfclab.scenario.Scenario;

/**
 * Keeps things taken along a run, such as checkpoints, and thins them to stay within a budget.
 * Those of abandoned futures stay too, in a smaller share, so that undoing is quick.
 */
public final class Archive<T> {
  /** Abandoned futures may fill one part in this many. */
  private static final int ABANDONED_SHARE = 4;

  private final Function<T, Moment> momentOf;
  private final ToLongFunction<T> bytesEach;
  private final ToDoubleBiFunction<Moment, Moment> gap;
  private final int mostItems;
  private final List<T> items = new ArrayList<>();

  private Archive(
      Function<T, Moment> momentOf,
      ToLongFunction<T> bytesEach,
      ToDoubleBiFunction<Moment, Moment> gap,
      int mostItems) {
    this.momentOf = momentOf;
    this.bytesEach = bytesEach;
    this.gap = gap;
    this.mostItems = mostItems;
  }

  /** Spaced by the steps that it takes to recompute between them. */
  public static Archive<Checkpoint> ofCheckpoints(int mostItems) {
    return new Archive<>(
        Checkpoint::moment,
        Checkpoint::bytes,
        (a, b) -> (double) Math.abs(a.rows() - b.rows()),
        mostItems);
  }

  /** Spaced by time, as a timeline is. */
  public static Archive<Preview> ofPreviews(int mostItems) {
    return new Archive<>(
        Preview::moment,
        preview -> preview.moment().scenario().grid().planeCells(),
        (a, b) -> Math.abs(a.time() - b.time()),
        mostItems);
  }

  public List<T> all() {
    return List.copyOf(items);
  }

  /** Those that a run of this scenario passes through, in order. */
  public List<T> along(Scenario scenario) {
    return inOrder(items.stream().filter(item -> momentOf.apply(item).belongsTo(scenario)));
  }

  /** Adds an item, which stays even if it alone is over the budget. */
  public void add(T newest, long budgetBytes) {
    Moment now = momentOf.apply(newest);
    items.removeIf(
        item ->
            Moment.ORDER.compare(momentOf.apply(item), now) == 0
                && momentOf.apply(item).revision() == now.revision()
                && momentOf.apply(item).belongsTo(now.scenario()));
    items.add(newest);
    while (items.size() > 1 && (items.size() > mostItems || bytes(items) > budgetBytes)) {
      List<T> present = along(now.scenario());
      List<T> abandoned =
          items.stream().filter(item -> !momentOf.apply(item).belongsTo(now.scenario())).toList();
      boolean crowded =
          !abandoned.isEmpty()
              && (present.size() <= 2 || bytes(abandoned) * ABANDONED_SHARE > bytes(items));
      T dropped = crowded ? leastAbandoned(abandoned, now) : leastNeeded(present, now);
      items.removeIf(item -> item == dropped);
    }
  }

  public long bytes() {
    return bytes(items);
  }

  private long bytes(List<T> some) {
    return some.stream().mapToLong(bytesEach).sum();
  }

  /** The future abandoned last is thinned evenly. Older ones go first. */
  private T leastAbandoned(List<T> abandoned, Moment now) {
    Scenario latest = momentOf.apply(abandoned.get(abandoned.size() - 1)).scenario();
    return abandoned.stream()
        .filter(item -> !momentOf.apply(item).belongsTo(latest))
        .findFirst()
        .orElseGet(() -> leastNeeded(inOrder(abandoned.stream()), now));
  }

  /** The one that leaves the smallest gap. Gaps may grow as the root of their distance from now. */
  private T leastNeeded(List<T> ordered, Moment now) {
    T least =
        momentOf.apply(ordered.get(0)).equals(now)
            ? ordered.get(ordered.size() - 1)
            : ordered.get(0);
    double leastLoss = Double.POSITIVE_INFINITY;
    for (int i = 1; i < ordered.size() - 1; i++) {
      Moment moment = momentOf.apply(ordered.get(i));
      double hole =
          gap.applyAsDouble(momentOf.apply(ordered.get(i - 1)), momentOf.apply(ordered.get(i + 1)));
      double loss = hole == 0 ? 0 : hole / Math.sqrt(hole + gap.applyAsDouble(moment, now));
      if (loss < leastLoss && !moment.equals(now)) {
        least = ordered.get(i);
        leastLoss = loss;
      }
    }
    return least;
  }

  private List<T> inOrder(Stream<T> some) {
    return some.sorted(Comparator.comparing(momentOf, Moment.ORDER)).toList();
  }
}
