package pfclab.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A free energy that favours two or three wavelengths, after Wu, Adland and Karma (Phys. Rev. E 81,
 * 061601): L = (1−k²)²·((q₂−k²)² + R)·(q₃−k²)².
 *
 * <p>One class serves both, since the compiler inlines a call to at most two kinds of energy.
 *
 * @param second q₂
 * @param penalty R
 * @param third q₃, or 1 where there is no third ring
 * @param thirdSlope 1, or 0 where there is no third ring, so that the last factor is constant
 */
record MultiModeEnergy(
    double epsilon, double second, double penalty, double third, double thirdSlope)
    implements FreeEnergy {
  @Override
  public double stiffness(double k2) {
    double fixed = fixedFactor(k2);
    return fixed * fixed * ((second - k2) * (second - k2) + penalty);
  }

  /** Returns the factors of √L that the penalty leaves alone. */
  private double fixedFactor(double k2) {
    return (1 - k2) * (third - thirdSlope * k2);
  }

  @Override
  public double stiffnessSlope(double k2) {
    double fixed = fixedFactor(k2);
    double fixedSlope = -(third - thirdSlope * k2) - thirdSlope * (1 - k2);
    double rest = (second - k2) * (second - k2) + penalty;
    return 2 * fixed * (fixedSlope * rest - fixed * (second - k2));
  }

  @Override
  public List<DoubleUnaryOperator> stiffnessRoots() {
    DoubleUnaryOperator main = k2 -> fixedFactor(k2) * (second - k2);
    return penalty == 0 ? List.of(main) : List.of(main, k2 -> fixedFactor(k2) * Math.sqrt(penalty));
  }

  @Override
  public List<Double> rings() {
    return thirdSlope == 0 ? List.of(1.0, second) : List.of(1.0, second, third);
  }

  @Override
  public boolean isLatticeWave(double k2) {
    return PfcEnergy.isNear(1, k2) || PfcEnergy.isNear(second, k2) || PfcEnergy.isNear(third, k2);
  }
}
