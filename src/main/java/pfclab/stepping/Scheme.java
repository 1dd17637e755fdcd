package pfclab.stepping;

import pfclab.model.Model;
import pfclab.spectral.SpectralField;

/** A rule for one time step. It fills the buffer it is given, and changes nothing else. */
public interface Scheme {
  /** The step is solved once an iteration moves no point by {@code tolerance}. */
  Trial attempt(Levels past, double tau, Model model, double tolerance, SpectralField result);
}
