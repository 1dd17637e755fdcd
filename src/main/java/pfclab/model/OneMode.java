package pfclab.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The paper's seeds: φ = p + 2A·Σ cos(kⱼ·x) with every |kⱼ| = 1, about a mean density p. */
public enum OneMode {
  STRIPES(2),
  TRIANGULAR(4),
  BCC(4);

  /** The least amplitude of a state that does not exist, so that it can be seen to melt. */
  private static final double VISIBLE_AMPLITUDE = 0.2;

  private final double amplitudePerA;

  OneMode(double amplitudePerA) {
    this.amplitudePerA = amplitudePerA;
  }

  /**
   * Returns the state that a seed of a material's own lattice is painted with, where that is not
   * the relaxed crystal. The paper starts from these, and on a line they suit every material.
   */
  public static Optional<OneMode> of(Material material, int dimension) {
    return material.isCoveredByThePaper() || dimension == 1
        ? Optional.of(crystal(dimension))
        : Optional.empty();
  }

  /** The lattice of atoms in this many dimensions. */
  private static OneMode crystal(int dimension) {
    return switch (dimension) {
      case 1 -> STRIPES;
      case 2 -> TRIANGULAR;
      default -> BCC;
    };
  }

  /** The usual measure of strength: 2|A| for stripes, and 4|A| for the crystals. */
  public double amplitude(double epsilon, double mean) {
    double amplitude = amplitudePerA * magnitude(epsilon, mean);
    return discriminant(epsilon, mean) > 0 ? amplitude : Math.max(amplitude, VISIBLE_AMPLITUDE);
  }

  /** Returns 2A. Atoms are minima at a mean of zero or more, and maxima below. */
  public double coefficient(double amplitude, double mean) {
    return (mean >= 0 ? -2 : 2) * amplitude / amplitudePerA;
  }

  /** Σ cos(kⱼ·x), with an atom at the origin and a row of atoms, or a stripe, along x. */
  public double sum(double x, double y, double z) {
    return switch (this) {
      case STRIPES -> StrictMath.cos(y);
      case TRIANGULAR ->
          StrictMath.cos(y) + 2 * StrictMath.cos(0.5 * Math.sqrt(3) * x) * StrictMath.cos(0.5 * y);
      case BCC -> {
        double a = StrictMath.cos(x / Math.sqrt(2));
        double b = StrictMath.cos(y / Math.sqrt(2));
        double c = StrictMath.cos(z / Math.sqrt(2));
        yield 2 * (a * b + b * c + c * a);
      }
    };
  }

  /** Returns the waves of {@link #sum}. */
  public List<Wave> waves() {
    return wavevectors().stream().map(k -> new Wave(new Vector3D(k), 1, 0)).toList();
  }

  private List<double[]> wavevectors() {
    double slant = Math.sqrt(3) / 2;
    double face = Math.sqrt(0.5);
    return switch (this) {
      case STRIPES -> List.of(new double[] {0, 1, 0});
      case TRIANGULAR ->
          List.of(
              new double[] {0, 1, 0}, new double[] {slant, 0.5, 0}, new double[] {slant, -0.5, 0});
      case BCC ->
          Stream.of(face, -face)
              .flatMap(
                  other ->
                      Stream.of(
                          new double[] {face, other, 0},
                          new double[] {0, face, other},
                          new double[] {other, 0, face}))
              .toList();
    };
  }

  /** |A| at the energy's minimum; where there is none, at the point where it vanished. */
  private double magnitude(double epsilon, double mean) {
    double root = Math.sqrt(Math.max(0, discriminant(epsilon, mean)));
    return switch (this) {
      case STRIPES -> root / Math.sqrt(3);
      case TRIANGULAR -> (Math.abs(mean) + root / 3) / 5;
      case BCC -> (2 * Math.abs(mean) + root) / 15;
    };
  }

  private double discriminant(double epsilon, double mean) {
    return switch (this) {
      case STRIPES -> epsilon - 3 * mean * mean;
      case TRIANGULAR -> 15 * epsilon - 36 * mean * mean;
      case BCC -> 5 * epsilon - 11 * mean * mean;
    };
  }
}
