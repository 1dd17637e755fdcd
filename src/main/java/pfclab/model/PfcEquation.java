package pfclab.model;

import java.util.function.DoubleUnaryOperator;

/** The {@link Model} of a {@link PfcEnergy}, with ε and the mean as functions of time. */
public record PfcEquation(DoubleUnaryOperator epsilon, DoubleUnaryOperator mean, Forcing forcing)
    implements Model {
  @Override
  public FreeEnergy freeEnergyAt(double time) {
    return new PfcEnergy(epsilon.applyAsDouble(time));
  }

  @Override
  public double meanAt(double time) {
    return mean.applyAsDouble(time);
  }

  public static double stiffness(double k2) {
    return new PfcEnergy(0).stiffness(k2);
  }

  public static double liquidEnergy(double epsilon, double mean) {
    return new PfcEnergy(epsilon).liquidEnergy(mean);
  }

  public static double liquidPotential(double epsilon, double mean) {
    return new PfcEnergy(epsilon).liquidPotential(mean);
  }

  public static double growthRate(double epsilon, double mean, double k) {
    return new PfcEnergy(epsilon).growthRate(mean, k);
  }
}
