package pfclab.simulation;

/** The run cannot go on. It stays on its last good state, and the message says what to try. */
public final class SolverFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolverFailure(String message) {
    super(message);
  }
}
