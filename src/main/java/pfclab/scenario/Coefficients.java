package pfclab.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pfclab.model.FreeEnergy;
import pfclab.model.PfcEnergy;

/** The values of the equation's parameters at one time. Here they are handed to the model. */
public final class Coefficients {
  public static final List<Parameter> PARAMETERS = Parameter.steerable(Parameter.Role.EQUATION);

  private final double[] values = new double[PARAMETERS.size()];

  public Coefficients(ToDoubleFunction<Parameter> valueOf) {
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf.applyAsDouble(PARAMETERS.get(i));
    }
  }

  public FreeEnergy freeEnergy() {
    return new PfcEnergy(get(Parameter.EPSILON));
  }

  public double get(Parameter parameter) {
    return values[PARAMETERS.indexOf(parameter)];
  }

  public Coefficients with(Parameter changed, double value) {
    return new Coefficients(parameter -> parameter == changed ? value : get(parameter));
  }

  public boolean sameAs(Coefficients other) {
    return Arrays.equals(values, other.values);
  }
}
