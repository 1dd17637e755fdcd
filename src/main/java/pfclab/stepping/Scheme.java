package pfclab.stepping;

import pfclab.model.PfcEquation;
import pfclab.spectral.SpectralField;

/** A rule for one time step. It fills the buffer it is given, and changes nothing else. */
public interface Scheme {
  Trial attempt(
      Levels past,
      double tau,
      PfcEquation equation,
      double iterationTolerance,
      SpectralField result);
}
