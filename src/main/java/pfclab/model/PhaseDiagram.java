package pfclab.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The one-mode phase diagram at one ε. The lower convex hull of the phases' energies touches each
 * phase where it is stable alone, and bridges the rest by common tangents: there two phases
 * coexist. It is symmetric in the mean density, so only |p| is given.
 */
public final class PhaseDiagram {
  /** Beyond this mean density the liquid is stable at any ε up to 1. */
  public static final double DENSEST = 1;

  /** The |p| over which a phase is stable alone. */
  public record Span(Phase phase, double low, double high) {}

  private record State(double mean, double energy, Phase phase) {}

  private final List<Span> spans = new ArrayList<>();

  /** The ends of the spans are found to within {@code resolution}. */
  public PhaseDiagram(int dimension, double epsilon, double resolution) {
    for (State state :
        lowerHull(Phase.inDimension(dimension), epsilon, (int) Math.ceil(DENSEST / resolution))) {
      Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
      if (last != null && last.phase() == state.phase()) {
        spans.set(spans.size() - 1, new Span(last.phase(), last.low(), state.mean()));
      } else {
        spans.add(new Span(state.phase(), state.mean(), state.mean()));
      }
    }
  }

  private static List<State> lowerHull(List<Phase> phases, double epsilon, int steps) {
    List<State> hull = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double mean = DENSEST * step / steps;
      State lowest = new State(mean, Phase.LIQUID.energy(epsilon, mean), Phase.LIQUID);
      for (Phase phase : phases) {
        double energy = phase.energy(epsilon, mean);
        lowest = energy < lowest.energy() ? new State(mean, energy, phase) : lowest;
      }
      while (hull.size() > 1
          && slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1))
              >= slope(hull.get(hull.size() - 1), lowest)) {
        hull.remove(hull.size() - 1);
      }
      hull.add(lowest);
    }
    return hull;
  }

  private static double slope(State from, State to) {
    return (to.energy() - from.energy()) / (to.mean() - from.mean());
  }

  /** In order of |p|. */
  public List<Span> spans() {
    return List.copyOf(spans);
  }

  /** The stable phase, or the two that coexist. */
  public List<Phase> stableAt(double mean) {
    double p = Math.min(DENSEST, Math.abs(mean));
    int index = 0;
    while (spans.get(index).high() < p) {
      index++;
    }
    Span span = spans.get(index);
    return p >= span.low()
        ? List.of(span.phase())
        : List.of(spans.get(index - 1).phase(), span.phase());
  }

  /** The liquid is unstable where |p| is less than this. */
  public static double spinodal(double epsilon) {
    return Math.sqrt(Math.max(0, epsilon) / 3);
  }
}
