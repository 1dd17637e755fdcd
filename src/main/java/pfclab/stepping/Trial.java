package pfclab.stepping;

/**
 * The outcome of a trial step.
 *
 * @param change e = ‖φⁿ−φⁿ⁻¹‖ / ‖φⁿ‖; it has no meaning unless the trial converged
 */
public record Trial(boolean converged, int iterations, double change) {
  static Trial unconverged(int iterations) {
    return new Trial(false, iterations, Double.NaN);
  }

  static Trial converged(int iterations, double[] before, double[] after) {
    double difference = 0;
    double norm = 0;
    for (int cell = 0; cell < after.length; cell++) {
      double delta = after[cell] - before[cell];
      difference += delta * delta;
      norm += after[cell] * after[cell];
    }
    // A field too faint for its squares to be represented counts as at rest.
    return new Trial(true, iterations, norm < Double.MIN_NORMAL ? 0 : Math.sqrt(difference / norm));
  }
}
