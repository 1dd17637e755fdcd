package pfclab.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The paper's free energy, with L = (1+Δ)². */
record PfcEnergy(double epsilon) implements FreeEnergy {
  private static final List<Double> RINGS = List.of(1.0);

  /** Whether a wave is near enough to a ring for a crystal to be made of it. */
  static boolean isNear(double ring, double k2) {
    return k2 > ring - 0.5 && k2 < ring + 0.7;
  }

  @Override
  public double stiffness(double k2) {
    return (1 - k2) * (1 - k2);
  }

  @Override
  public double stiffnessSlope(double k2) {
    return -2 * (1 - k2);
  }

  @Override
  public List<DoubleUnaryOperator> stiffnessRoots() {
    return List.of(k2 -> 1 - k2);
  }

  @Override
  public List<Double> rings() {
    return RINGS;
  }

  @Override
  public boolean isLatticeWave(double k2) {
    return isNear(1, k2);
  }

  /** The order of these products decides the last bit of the energies in saved histories. */
  @Override
  public double stiffened(double power, double k2) {
    return power * (1 - k2) * (1 - k2);
  }

  /** (1+Δ)² = 1 + Δ² + 2Δ, and only its last term is concave. */
  @Override
  public double convexifyingSymbol(double k2) {
    return 2 * k2;
  }
}
