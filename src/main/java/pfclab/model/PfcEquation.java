package pfclab.model;

import java.util.function.DoubleUnaryOperator;

/** The {@link Model} of the paper's material, with ε and the mean as functions of time. */
public record PfcEquation(DoubleUnaryOperator epsilon, DoubleUnaryOperator mean, Forcing forcing)
    implements Model {
  @Override
  public FreeEnergy freeEnergyAt(double time) {
    return Material.PAPER.energy(epsilon.applyAsDouble(time), 0);
  }

  @Override
  public double meanAt(double time) {
    return mean.applyAsDouble(time);
  }
}
