package pfclab.model;

import pfclab.spectral.Deformation;

/** The equation ∂φ/∂t = Δμ + g + ξ, as a scheme sees it. */
public interface Model {
  /** The free energy at a time, whose derivative is μ. */
  FreeEnergy freeEnergyAt(double time);

  /** The mean of φ over the whole box. It prescribes the zero mode, whatever g is. */
  double meanAt(double time);

  /** The source term g in ∂φ/∂t = Δμ + g + ξ. */
  default Forcing forcing() {
    return Forcing.NONE;
  }

  /** The thermal noise ξ in ∂φ/∂t = Δμ + g + ξ. */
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
