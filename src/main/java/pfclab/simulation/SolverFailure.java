package pfclab.simulation;

import pfclab.text.Decimal;

/** The run cannot go on. It stays on its last good state, and the message says what to try. */
public final class SolverFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolverFailure(String message) {
    super(message);
  }

  public static SolverFailure unconverged(double tau, double time, String advice) {
    return new SolverFailure(
        "The step of %s from t = %s did not converge.%s"
            .formatted(Decimal.rounded(tau, 3), Decimal.rounded(time, 6), advice));
  }
}
