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
}
