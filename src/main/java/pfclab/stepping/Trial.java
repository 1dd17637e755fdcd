package pfclab.stepping;

import pfclab.model.Integrals;
import pfclab.model.SquareRange;

/** The outcome of a trial step. Unless it converged, only its iterations have a meaning. */
public record Trial(boolean converged, int iterations, SquareRange squares, Integrals integrals) {}
