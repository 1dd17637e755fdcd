package pfclab.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The waves with which a lattice is painted. A seed of any lattice can be seen, even where it
 * melts.
 */
public final class SeedWaves {
  /** The height of each of the quasicrystal's waves, at which a seed of it grows at ε = 0.5. */
  private static final double QUASICRYSTAL_HEIGHT = 0.13;

  /** The root mean square of a lattice that the material cannot hold at any mean. */
  private static final double VISIBLE_STRENGTH = 0.2;

  /** A lattice that melts is painted as it is at the nearest of this many means towards zero. */
  private static final int MEANS_TRIED = 20;

  /** Waves with less than this share of the strongest one's height are left out. */
  private static final double FAINTEST = 0.005;

  private SeedWaves() {}

  /** Returns the waves of φ − mean, with an atom at the origin. The longest come first. */
  public static List<Wave> of(Lattice lattice, FreeEnergy energy, double mean) {
    double sign = mean >= 0 ? -1 : 1;
    List<Wave> waves =
        IntStream.range(0, MEANS_TRIED)
            .mapToObj(
                i -> RelaxedCrystal.at(lattice, energy, mean * (MEANS_TRIED - i) / MEANS_TRIED))
            .flatMap(Optional::stream)
            .findFirst()
            .map(RelaxedCrystal::waves)
            .orElseGet(
                () -> unrelaxed(lattice, energy).stream().map(wave -> wave.times(sign)).toList());
    double least = FAINTEST * heightOf(waves);
    return waves.stream().filter(wave -> Math.abs(wave.amplitude()) >= least).toList();
  }

  /**
   * Returns the lattice's longest waves at its own size, each of height 1, with atoms as maxima.
   */
  public static List<Wave> longestOf(Lattice lattice) {
    return lattice.cell().isEmpty()
        ? ringOf(lattice, 1, 0, 1)
        : CellBasis.of(lattice).stars().get(0).waves().stream()
            .map(wave -> new Wave(wave.k(), 1, wave.phase()))
            .toList();
  }

  /** Returns the height of the strongest wave. A seed's {@code amplitude} is twice this. */
  public static double heightOf(List<Wave> waves) {
    return waves.stream().mapToDouble(wave -> Math.abs(wave.amplitude())).max().orElse(0);
  }

  private static List<Wave> unrelaxed(Lattice lattice, FreeEnergy energy) {
    if (lattice.cell().isPresent()) {
      CellRelaxation cell = new CellRelaxation(CellBasis.of(lattice), energy, 0);
      return cell.wavesOf(cell.roundAtoms(VISIBLE_STRENGTH));
    }
    // Each wave of the outer ring is the sum of two neighbours on the inner one.
    double half = lattice.periodDegrees() / 2;
    double outer = 2 * StrictMath.cos(StrictMath.toRadians(half));
    return Stream.concat(
            ringOf(lattice, 1, 0, QUASICRYSTAL_HEIGHT).stream(),
            ringOf(lattice, outer, half, QUASICRYSTAL_HEIGHT).stream())
        .toList();
  }

  private static List<Wave> ringOf(Lattice lattice, double k, double firstDegrees, double height) {
    return IntStream.range(0, lattice.symmetry().aboutZ() / 2)
        .mapToDouble(i -> StrictMath.toRadians(firstDegrees + i * lattice.periodDegrees()))
        .mapToObj(
            turn ->
                new Wave(
                    new Vector3D(k * StrictMath.cos(turn), k * StrictMath.sin(turn), 0), height, 0))
        .toList();
  }
}
