package pfclab.stepping;

import pfclab.model.Integrals;
import pfclab.model.SquareRange;

/**
 * The outcome of a trial step. Unless it converged, only its iterations have a meaning. One that is
 * sure to be rejected for its error counts as converged.
 *
 * @param missedSquare the mean of φ², weighted by the square of the first guess's miss; 0 if that
 *     was not measured
 * @param error an estimate of the root mean square error of this one step; NaN if there is none
 * @param errorPower the power of τ that the estimate is in proportion to
 */
public record Trial(
    boolean converged,
    int iterations,
    SquareRange squares,
    double missedSquare,
    Integrals integrals,
    double error,
    int errorPower) {
  Trial after(Trial stage) {
    return new Trial(
        converged,
        stage.iterations + iterations,
        squares,
        missedSquare,
        integrals,
        error,
        errorPower);
  }
}
