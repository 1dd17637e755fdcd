package pfclab.stepping;

import pfclab.model.Model;
import pfclab.spectral.SpectralField;

/** A rule for one time step. It fills the buffer it is given, and changes nothing else. */
public interface Scheme {
  Trial attempt(
      Levels past, double tau, Model model, Convergence convergence, SpectralField result);
}
