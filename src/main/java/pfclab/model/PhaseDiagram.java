package pfclab.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The phases that are stable at one ε, for every mean density. Each lattice is relaxed at many
 * means. At each chemical potential μ, the stable phase is the one with the least f − μp. Where two
 * are equal, they share a tangent and coexist. The diagram is symmetric in the mean, so its spans
 * are of |p|.
 */
public final class PhaseDiagram {
  /**
   * The |p| over which a phase is stable alone.
   *
   * @param lattice empty for the liquid, whose span has no upper end
   */
  public record Span(Optional<Lattice> lattice, double low, double high) {}

  /**
   * One phase of an equilibrium.
   *
   * @param lattice empty for the liquid
   * @param mean the phase's own mean density
   * @param fraction the share of the box that it fills, by the lever rule
   */
  public record Share(Optional<Lattice> lattice, double mean, double fraction) {}

  private record Key(List<Lattice> lattices, Detail detail, FreeEnergy energy) {}

  private static final Memo<Key, PhaseDiagram> KNOWN = new Memo<>(256, PhaseDiagram::new);

  /**
   * Below this ε, what a crystal gains is lost in round-off, and the liquid is taken to be stable.
   */
  private static final double LEAST_EPSILON = 1e-4;

  /** The stable phase is found at this many values of μ, and each change is then bisected. */
  private static final int POTENTIALS = 60;

  private static final int BISECTIONS = 36;
  private static final int MOST_REFINEMENTS = 4;

  /** Two phases whose means are nearer than this pass into each other, and do not coexist. */
  private static final double NO_GAP = 1e-6;

  private final FreeEnergy energy;
  private final Map<Lattice, PhaseBranch> branches = new EnumMap<>(Lattice.class);
  private final List<Span> spans;

  private PhaseDiagram(Key key) {
    energy = key.energy();
    if (energy.epsilon() < LEAST_EPSILON) {
      spans = List.of(new Span(Optional.empty(), 0, Double.POSITIVE_INFINITY));
      return;
    }
    key.lattices()
        .forEach(lattice -> branches.put(lattice, new PhaseBranch(lattice, key.detail(), energy)));
    List<Span> found = findSpans();
    for (int round = 0;
        key.detail() == Detail.FULL && round < MOST_REFINEMENTS && refineAtEndsOf(found);
        round++) {
      found = findSpans();
    }
    spans = found;
  }

  /**
   * Returns the diagram of all periodic lattices, whatever the mean of the conditions. It takes
   * some milliseconds in a plane, and some tenths of a second in space.
   */
  public static PhaseDiagram of(Conditions conditions) {
    return KNOWN.get(new Key(conditions.periodicLattices(), Detail.FULL, conditions.energy()));
  }

  /**
   * Returns an estimate that is quick enough for every frame. It includes a material's
   * quasicrystal.
   */
  public static PhaseDiagram roughly(Conditions conditions) {

    List<Lattice> lattices =
        Stream.concat(conditions.periodicLattices().stream(), conditions.quasicrystal().stream())
            .distinct()
            .toList();
    return KNOWN.get(new Key(lattices, Detail.ROUGH, conditions.energy()));
  }

  private boolean refineAtEndsOf(List<Span> found) {
    boolean learnt = false;
    for (Span span : found) {
      PhaseBranch branch = span.lattice().map(branches::get).orElse(null);
      if (branch != null) {
        learnt |= branch.refineAt(span.low());
        learnt |= branch.refineAt(span.high());
      }
    }
    return learnt;
  }

  /**
   * Beyond p = √ε, the local terms of f lie wholly above their tangent, so only the liquid is
   * stable.
   */
  private List<Span> findSpans() {
    double last = energy.liquidPotential(Math.sqrt(energy.epsilon()));
    List<Span> found = new ArrayList<>();
    Optional<Lattice> phase = stableAtPotential(0);
    double low = beyond(0, contactOf(phase, 0).mean());
    double inside = 0;
    for (int step = 1; step <= POTENTIALS; step++) {
      double next = last * step / POTENTIALS;
      while (!stableAtPotential(next).equals(phase)) {
        double outside = next;
        for (int i = 0; i < BISECTIONS; i++) {
          double middle = (inside + outside) / 2;
          boolean same = stableAtPotential(middle).equals(phase);
          inside = same ? middle : inside;
          outside = same ? outside : middle;
        }
        double high = contactOf(phase, inside).mean();
        found.add(new Span(phase, low, high));
        phase = stableAtPotential(outside);
        low = beyond(high, contactOf(phase, outside).mean());
        inside = outside;
      }
      inside = next;
    }
    found.add(new Span(phase, low, Double.POSITIVE_INFINITY));
    return List.copyOf(found);
  }

  /** Returns where a span starts, with any gap of mere round-off after the last one closed. */
  private static double beyond(double lastEnd, double start) {
    return start < lastEnd + NO_GAP ? lastEnd : start;
  }

  private Optional<Lattice> stableAtPotential(double potential) {
    Optional<Lattice> stable = Optional.empty();
    double least = liquidAt(potential).grandPotential();
    for (Map.Entry<Lattice, PhaseBranch> branch : branches.entrySet()) {
      double own = branch.getValue().contactAt(potential).grandPotential();
      if (own < least) {
        least = own;
        stable = Optional.of(branch.getKey());
      }
    }
    return stable;
  }

  private PhaseBranch.Contact contactOf(Optional<Lattice> phase, double potential) {
    return phase
        .map(branches::get)
        .map(branch -> branch.contactAt(potential))
        .orElseGet(() -> liquidAt(potential));
  }

  /**
   * Solves μ = (L(0) − ε)p + p³ by Newton's method, which falls steadily to the root from above.
   */
  private PhaseBranch.Contact liquidAt(double potential) {
    double mean = StrictMath.cbrt(potential);
    while (true) {
      double next =
          mean
              - (energy.liquidPotential(mean) - potential)
                  / energy.linearSymbol(0, 3 * mean * mean);
      if (!(next < mean)) {
        return new PhaseBranch.Contact(mean, energy.liquidEnergy(mean) - potential * mean);
      }
      mean = next;
    }
  }

  /** In order of |p|. The last is the liquid's. */
  public List<Span> spans() {
    return spans;
  }

  /** Returns the |p| beyond which the liquid is stable alone. */
  public double liquidus() {
    return spans.get(spans.size() - 1).low();
  }

  /** Returns the greatest |p| at which a solid is stable alone, or 0 if none ever is. */
  public double solidus() {
    return spans.size() > 1 ? spans.get(spans.size() - 2).high() : 0;
  }

  /**
   * Returns the stable phase, or the two that coexist, the one nearer a mean of zero first. Their
   * means have the sign of this one. The exception is a lattice that is stable next to zero: it
   * coexists there with its own negative, whose atoms are holes.
   */
  public List<Share> equilibriumAt(double mean) {
    double p = Math.abs(mean);
    int index = 0;
    while (spans.get(index).high() < p) {
      index++;
    }
    Span outer = spans.get(index);
    if (p >= outer.low()) {
      return List.of(new Share(outer.lattice(), mean, 1));
    }
    Span inner =
        index > 0 ? spans.get(index - 1) : new Span(outer.lattice(), -outer.high(), -outer.low());
    double sign = mean >= 0 ? 1 : -1;
    double fraction = (outer.low() - p) / (outer.low() - inner.high());
    return List.of(
        new Share(inner.lattice(), sign * inner.high(), fraction),
        new Share(outer.lattice(), sign * outer.low(), 1 - fraction));
  }

  /** Whether a large seed of a lattice gains energy by growing into a liquid of this mean. */
  public boolean grows(Lattice lattice, double mean) {
    double potential = energy.liquidPotential(Math.abs(mean));
    PhaseBranch branch = branches.get(lattice);
    return branch != null
        && branch.contactAt(potential).grandPotential() < liquidAt(potential).grandPotential();
  }

  /**
   * Returns one of the diagram's lattices, relaxed at a mean. It is empty where that lattice melts.
   */
  public Optional<RelaxedCrystal> crystalAt(Lattice lattice, double mean) {
    return Optional.ofNullable(branches.get(lattice)).flatMap(branch -> branch.crystalAt(mean));
  }

  /** Returns the lattices that last at a mean, stable or not, the lowest energy first. */
  public List<RelaxedCrystal> crystalsAt(double mean) {
    return branches.keySet().stream()
        .flatMap(lattice -> crystalAt(lattice, mean).stream())
        .sorted(Comparator.comparingDouble(RelaxedCrystal::energyDensity))
        .toList();
  }

  /**
   * The liquid is unstable where |p| is less than this, since every material has L = 0 at |k| = 1.
   */
  public static double spinodal(double epsilon) {
    return Math.sqrt(Math.max(0, epsilon) / 3);
  }
}
