package pfclab.stepping;

import pfclab.model.SquareRange;

/** When the iteration of a step may stop. */
public sealed interface Convergence {
  /** Once an iteration moves no point by the tolerance. */
  record ByMove(double tolerance) implements Convergence {}

  /**
   * Once an iteration moves the field less than the predictor may be off in a step with this error.
   * One iteration is then enough for most steps.
   *
   * @param mayBeRejected whether a trial that is too long can be given up before it is solved
   */
  record ByError(double error, boolean mayBeRejected) implements Convergence {
    /**
     * A cubic predictor magnifies a sawtooth in time 15 times. Above this gain, one iteration no
     * longer damps that, and a controller would sit at the limit with needlessly short steps.
     */
    private static final double GAIN_FOR_ONE_ITERATION = 0.6;

    /** A trial that needs more than this is cheaper at half the length. */
    private static final int MOST_BEFORE_HALVING = 12;

    boolean oneIterationIsStable(double gain) {
      return gain < GAIN_FOR_ONE_ITERATION;
    }

    /**
     * A lone iteration tolerates three times as much of a shift that is too large as of one that is
     * too small, so its shift is taken for a somewhat wider range.
     */
    SquareRange forOneIteration(SquareRange squares) {
      return new SquareRange(
          squares.least(), squares.greatest() + 0.25 * (squares.greatest() - squares.least()));
    }

    boolean isMet(double move, int predictorLevels) {
      return move < Math.max(2, predictorLevels) * error;
    }

    boolean isHopeless(double estimate) {
      return mayBeRejected && estimate > 2 * error && Double.isFinite(estimate);
    }

    int mostIterations() {
      return mayBeRejected ? MOST_BEFORE_HALVING : NonlinearSolver.MAX_ITERATIONS;
    }
  }
}
