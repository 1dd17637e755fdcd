package pfclab.stepping;

import pfclab.model.Integrals;

/**
 * The outcome of a trial step. Unless it converged, only its iterations have a meaning.
 *
 * @param change e = ‖φⁿ−φⁿ⁻¹‖ / ‖φⁿ‖
 * @param slope the midpoint of the range of 3φ², which the next step's iteration starts with
 */
public record Trial(
    boolean converged, int iterations, double change, double slope, Integrals integrals) {}
