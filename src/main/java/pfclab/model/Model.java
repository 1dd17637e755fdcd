package pfclab.model;

/** The equation ∂φ/∂t = Δμ + g, as a scheme sees it. */
public interface Model {
  /** It gives μ. */
  FreeEnergy freeEnergyAt(double time);

  /** The mean of φ. It prescribes the zero mode, whatever g is. */
  double meanAt(double time);

  /** g. */
  default Forcing forcing() {
    return Forcing.NONE;
  }
}
