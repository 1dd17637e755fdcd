package pfclab.model;

import pfclab.spectral.Deformation;

/** The equation ∂φ/∂t = Δμ + g + ξ, as a scheme sees it. */
public interface Model {
  /** It gives μ. */
  FreeEnergy freeEnergyAt(double time);

  /** The mean of φ. It prescribes the zero mode, whatever g is. */
  double meanAt(double time);

  /** g. */
  default Forcing forcing() {
    return Forcing.NONE;
  }

  /** ξ. */
  default Noise noise() {
    return Noise.NONE;
  }

  /** What zones add to μ. It is valid until the next call. */
  default LocalTerms localTermsAt(double time) {
    return LocalTerms.NONE;
  }

  /** Δ and μ are those of the deformed box. */
  default Deformation deformationAt(double time) {
    return Deformation.NONE;
  }
}
