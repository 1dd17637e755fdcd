package pfclab.model;

import java.util.List;
import java.util.Optional;

/**
 * A perfect lattice at the size at which it has no stress, for one free energy and mean density. It
 * keeps the lattice's symmetry, and need not be the most stable phase there. Atoms are minima of φ
 * at a mean of zero or more, and maxima below.
 */
public final class RelaxedCrystal {

  private record Key(Lattice lattice, Detail detail, FreeEnergy energy, double mean) {}

  private static final Memo<Key, Optional<RelaxedCrystal>> KNOWN =
      new Memo<>(4096, RelaxedCrystal::relaxed);

  private final Lattice lattice;
  private final CellRelaxation cell;
  private final double[] state;
  private final double mean;

  /** The relaxation is made at a mean of zero or less. This is −1 where its result is mirrored. */
  private final double sign;

  private RelaxedCrystal(Lattice lattice, CellRelaxation cell, double[] state, double mean) {
    this.lattice = lattice;
    this.cell = cell;
    this.state = state;
    this.mean = mean;
    sign = mean >= 0 ? -1 : 1;
  }

  /**
   * It is empty for a quasicrystal, and where the lattice melts or becomes another. The result
   * depends on the arguments alone, to the last bit, so a run may be made from it.
   */
  public static Optional<RelaxedCrystal> at(Lattice lattice, FreeEnergy energy, double mean) {
    return lattice.cell().isEmpty() ? Optional.empty() : at(lattice, Detail.FULL, energy, mean);
  }

  static Optional<RelaxedCrystal> at(
      Lattice lattice, Detail detail, FreeEnergy energy, double mean) {
    return KNOWN.get(new Key(lattice, detail, energy, mean));
  }

  private static Optional<RelaxedCrystal> relaxed(Key key) {
    CellRelaxation cell =
        new CellRelaxation(CellBasis.of(key.lattice(), key.detail()), key.energy(), key.mean());
    // A start that is stronger than any crystal comes down to it, and not to the liquid.
    double strength = 0.2 + Math.sqrt(Math.max(0, key.energy().epsilon()));
    return cell.from(cell.roundAtoms(strength))
        .map(cell::onTheBestRing)
        .map(state -> new RelaxedCrystal(key.lattice(), cell, state, key.mean()));
  }

  /** Returns the spacing with no stress, or the lattice's own where there is no such crystal. */
  public static double spacingAt(Lattice lattice, FreeEnergy energy, double mean) {
    return at(lattice, energy, mean).map(RelaxedCrystal::spacing).orElse(lattice.spacing());
  }

  /** Follows this crystal to nearby conditions, which takes fewer steps than {@link #at}. */
  public Optional<RelaxedCrystal> followedTo(FreeEnergy energy, double mean) {
    CellRelaxation other = cell.under(energy, mean);
    return other.from(state).map(relaxed -> new RelaxedCrystal(lattice, other, relaxed, mean));
  }

  public Lattice lattice() {
    return lattice;
  }

  public double mean() {
    return mean;
  }

  /** The side of a cubic cell, or else the distance between neighbours. */
  public double spacing() {
    return lattice.spacing() * cell.scaleOf(state);
  }

  public double energyDensity() {
    return cell.energyDensityOf(state);
  }

  /** The chemical potential μ, which is the slope of the energy density against the mean. */
  public double potential() {
    return sign * cell.potentialOf(state);
  }

  /** The root mean square of φ − mean. */
  public double strength() {
    return cell.strengthOf(state);
  }

  public double densityAtAtoms() {
    return sign * cell.densitiesOf(state).getMax();
  }

  public double densityBetweenAtoms() {
    return sign * cell.densitiesOf(state).getMin();
  }

  /** The waves that add up to φ − mean, with an atom at the origin. The longest come first. */
  public List<Wave> waves() {
    return cell.wavesOf(state).stream().map(wave -> wave.times(sign)).toList();
  }
}
