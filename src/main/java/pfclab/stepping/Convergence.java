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
   * @param missedSquare the last step's {@link Trial#missedSquare}, or 0 if there is none
   */
  record ByError(double error, boolean mayBeRejected, double missedSquare) implements Convergence {
    /**
     * A cubic predictor magnifies a sawtooth in time 15 times. Above this gain, one iteration no
     * longer damps that, and a controller would sit at the limit with needlessly short steps.
     */
    private static final double GAIN_FOR_ONE_ITERATION = 0.6;

    /** A trial that needs more than this is cheaper at half the length. */
    private static final int MOST_BEFORE_HALVING = 12;

    boolean oneIterationIsStable(ImplicitPart implicit, SquareRange squares) {
      return implicit.energy().iterationGain(squares, implicit.h()) < GAIN_FOR_ONE_ITERATION;
    }

    /**
     * Returns the shift for an iteration that is likely to be the only one.
     *
     * <p>Such an iteration leaves an error in proportion to (S − 3φ²) times the guess's miss, so
     * the best S is 3φ² where the guess misses. A sawtooth that this S fails to damp soon is the
     * largest miss, and so draws S towards the value that damps it. That needs a step that can be
     * rejected, and a slope that φ alone sets.
     *
     * <p>Otherwise S comes from the range of φ², widened a little. The iteration tolerates three
     * times as much of a shift that is too large as of one that is too small.
     */
    double shiftForOneIteration(ImplicitPart implicit, SquareRange squares) {
      double spread = squares.greatest() - squares.least();
      double widened =
          implicit.shiftFor(new SquareRange(squares.least(), squares.greatest() + 0.25 * spread));
      return missedSquare > 0 && mayBeRejected && !implicit.local().hasHeat()
          ? Math.min(widened, implicit.shiftFor(new SquareRange(missedSquare, missedSquare)))
          : widened;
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
