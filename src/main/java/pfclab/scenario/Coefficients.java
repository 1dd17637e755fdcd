package pfclab.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pfclab.model.FreeEnergy;
import pfclab.model.Material;
import pfclab.spectral.Deformation;

/** The values of the equation's parameters at one time, for the solver. The mean is the box's. */
public final class Coefficients {
  public static final List<Parameter> PARAMETERS = Parameter.steerable(Parameter.Role.EQUATION);

  private final double[] values = new double[PARAMETERS.size()];
  private final Material material;

  public Coefficients(Material material, ToDoubleFunction<Parameter> valueOf) {
    this.material = material;
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf.applyAsDouble(PARAMETERS.get(i));
    }
  }

  public FreeEnergy freeEnergy() {
    return material.energy(get(Parameter.EPSILON), get(Parameter.MODE_PENALTY));
  }

  public Deformation deformation() {
    return deformationOf(get(Parameter.STRETCH_X), get(Parameter.STRETCH_Y), get(Parameter.SHEAR));
  }

  static Deformation deformationOf(double stretchX, double stretchY, double shear) {
    return stretchX == 0 && stretchY == 0 && shear == 0
        ? Deformation.NONE
        : new Deformation(stretchX, stretchY, shear);
  }

  public double get(Parameter parameter) {
    return values[PARAMETERS.indexOf(parameter)];
  }

  public Coefficients with(Parameter changed, double value) {
    return new Coefficients(material, parameter -> parameter == changed ? value : get(parameter));
  }

  public boolean sameAs(Coefficients other) {
    return Arrays.equals(values, other.values);
  }
}
