package pfclab.analysis;

import pfclab.scenario.Parameter;
import pfclab.spectral.Deformation;

/** A sample of a run, seen along one stretch or the shear. */
public record UnderLoad(CrystalStats sample, Parameter load) {
  /** Returns the component of the stress that does work on a load. */
  public static Series stressAlong(Parameter load) {
    return load == Parameter.SHEAR
        ? Series.STRESS_XY
        : load == Parameter.STRETCH_Y ? Series.STRESS_YY : Series.STRESS_XX;
  }

  double stress() {
    return sample.of(stressAlong(load));
  }

  public double strain() {
    Deformation now = sample.deformation();
    return load == Parameter.SHEAR
        ? now.shear()
        : load == Parameter.STRETCH_Y ? now.stretchY() : now.stretchX();
  }
}
