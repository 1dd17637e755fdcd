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
   * @param fit from 0 to 1, how far a lone iteration's shift follows {@code missedSquare}
   * @param missedSquare the last step's {@link Trial#missedSquare}, or 0 if there is none
   */
  record ByError(double error, boolean mayBeRejected, double fit, double missedSquare)
      implements Convergence {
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
     * Returns the shift S for an iteration, counted from 1, in a step that one iteration may solve.
     *
     * <p>Such an iteration tolerates three times as much of a shift that is too large as of one
     * that is too small, so the safe S is taken for a somewhat wider range of φ².
     *
     * <p>The error that it leaves is in proportion to S − 3φ² times the guess's miss, so the most
     * exact S is 3φ² where the guess misses. If that S lets a sawtooth grow, the sawtooth soon is
     * the largest miss, and so raises S until it is damped. This relies on a step that can be
     * rejected, and on a slope that φ alone sets.
     */
    double shiftForOneIteration(ImplicitPart implicit, SquareRange squares, int iteration) {
      double spread = squares.greatest() - squares.least();
      double safe =
          implicit.shiftFor(new SquareRange(squares.least(), squares.greatest() + 0.25 * spread));
      if (iteration > 1 || missedSquare == 0 || !mayBeRejected || implicit.local().hasHeat()) {
        return safe;
      }
      double fitted = implicit.shiftFor(new SquareRange(missedSquare, missedSquare));
      return safe - fit * Math.max(0, safe - fitted);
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
