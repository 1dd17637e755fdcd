package pfclab.simulation;

/**
 * How a step was found.
 *
 * @param change e = ‖φⁿ−φⁿ⁻¹‖ / ‖φⁿ‖
 * @param error the estimated root mean square error of this step alone; NaN if there is none
 * @param iterations of all its trials, kept or not
 * @param rejectedTau the first trial that was rejected, or 0 if none was
 * @param tauMin the bound in force, or the step itself if steps are uniform
 */
public record StepReport(
    double tau,
    double ratio,
    double change,
    double error,
    int iterations,
    int rejections,
    double rejectedTau,
    double tauMin,
    double tauMax) {
  /** For the start and for a jump, which are levels and not steps. */
  public static final StepReport NONE = new StepReport(0, 0, 0, Double.NaN, 0, 0, 0, 0, 0);
}
