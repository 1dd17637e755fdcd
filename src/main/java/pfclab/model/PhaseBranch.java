package pfclab.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One lattice's energy density f against the mean density p ≥ 0, at one ε. It is known at some
 * means, with its slope μ, and is a cubic between them.
 */
final class PhaseBranch {
  /**
   * Where a tangent of slope μ touches a phase.
   *
   * @param grandPotential f − μp, which is least for the phase that is stable at that μ
   */
  record Contact(double mean, double grandPotential) {}

  private record Sample(double mean, double energy, double potential) {}

  /**
   * The means from which the lattice is sought, over √ε. Near melting a search finds only liquid.
   */
  private static final double[] STARTS = {0.5, 0.35, 0.6, 0.15};

  /** The step between samples, over √ε. */
  private static final double STEP = 1 / 14.0;

  /** Where the lattice ends, the step is halved this many times to come near that end. */
  private static final int HALVINGS = 5;

  /** A cubic between samples nearer than this, over √ε, would magnify their round-off. */
  private static final double NEAREST = 1e-5;

  private final FreeEnergy energy;
  private final double unit;
  private final NavigableMap<Double, RelaxedCrystal> crystals = new TreeMap<>();
  private final List<Sample> samples = new ArrayList<>();

  /** The energy's ε must be positive. */
  PhaseBranch(Lattice lattice, Detail detail, FreeEnergy energy) {
    this.energy = energy;
    unit = Math.sqrt(energy.epsilon());
    for (int i = 0; i < STARTS.length && crystals.isEmpty(); i++) {
      RelaxedCrystal.at(lattice, detail, energy, STARTS[i] * unit)
          .ifPresent(
              start -> {
                add(start);
                follow(start, -STEP * unit, 1);
                follow(start, STEP * unit, HALVINGS);
                joinTheLiquid();
              });
    }
  }

  /**
   * Goes on until the lattice ends, or until it costs more than the liquid and so cannot be stable.
   */
  private void follow(RelaxedCrystal start, double firstStep, int halvings) {
    RelaxedCrystal last = start;
    int halved = 0;
    while (halved <= halvings
        && last.mean() > 0
        && (firstStep < 0 || last.energyDensity() < energy.liquidEnergy(last.mean()))) {
      double mean = last.mean() + firstStep / (1 << halved);
      Optional<RelaxedCrystal> next = last.followedTo(energy, mean < NEAREST * unit ? 0 : mean);
      next.ifPresent(this::add);
      halved += next.isEmpty() || halved > 0 ? 1 : 0;
      last = next.orElse(last);
    }
  }

  /** Stripes may fade to nothing at the spinodal, where no relaxation can follow them. */
  private void joinTheLiquid() {
    double spinodal = PhaseDiagram.spinodal(energy.epsilon());
    double gap = spinodal - crystals.lastKey();
    if (gap > NEAREST * unit && gap < 2 * STEP * unit / (1 << HALVINGS)) {
      samples.add(
          new Sample(spinodal, energy.liquidEnergy(spinodal), energy.liquidPotential(spinodal)));
    }
  }

  private void add(RelaxedCrystal crystal) {
    crystals.put(crystal.mean(), crystal);
    samples.add(
        crystals.headMap(crystal.mean()).size(),
        new Sample(crystal.mean(), crystal.energyDensity(), crystal.potential()));
  }

  /** Relaxes the lattice at one more mean, and returns whether that taught anything. */
  boolean refineAt(double mean) {
    Optional<RelaxedCrystal> crystal =
        Math.abs(nearestTo(mean).mean() - mean) < NEAREST * unit
            ? Optional.empty()
            : crystalAt(mean);
    crystal.ifPresent(this::add);
    return crystal.isPresent();
  }

  /** Follows the lattice from the nearest sample. The mean may have either sign. */
  Optional<RelaxedCrystal> crystalAt(double mean) {
    return crystals.isEmpty()
        ? Optional.empty()
        : nearestTo(Math.abs(mean)).followedTo(energy, mean);
  }

  private RelaxedCrystal nearestTo(double mean) {
    return Collections.min(
        crystals.values(), Comparator.comparingDouble(crystal -> Math.abs(crystal.mean() - mean)));
  }

  /** Its grand potential is infinite if the lattice is found at no mean. */
  Contact contactAt(double potential) {
    Contact lowest = new Contact(0, Double.POSITIVE_INFINITY);
    for (int i = 0; i < samples.size(); i++) {
      Sample here = samples.get(i);
      Sample next = samples.get(Math.min(i + 1, samples.size() - 1));
      Contact contact =
          here.potential() < potential && potential < next.potential()
              ? between(here, next, potential)
              : new Contact(here.mean(), here.energy() - potential * here.mean());
      lowest = contact.grandPotential() < lowest.grandPotential() ? contact : lowest;
    }
    return lowest;
  }

  /** Minimises the cubic f − μp = f₀ − μp₀ + h(at + bt² + ct³), where p = p₀ + ht. */
  private static Contact between(Sample from, Sample to, double potential) {
    double h = to.mean() - from.mean();
    double chord = (to.energy() - from.energy()) / h;
    double a = from.potential() - potential;
    double b = 3 * chord - 2 * from.potential() - to.potential();
    double c = from.potential() + to.potential() - 2 * chord;
    double t = -a / (b + Math.sqrt(b * b - 3 * a * c));
    return new Contact(
        from.mean() + h * t,
        from.energy() - potential * from.mean() + h * t * (a + t * (b + t * c)));
  }
}
