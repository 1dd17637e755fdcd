package pfclab.stepping;

import org.jspecify.annotations.Nullable;

/**
 * What a scheme expects of the new level.
 *
 * @param guess where the iteration starts
 * @param predictor a polynomial through earlier levels, which is off by about as much as the step's
 *     own error times its number of levels; null if the scheme has no estimate of its error
 */
record Prediction(Interpolant guess, @Nullable Interpolant predictor) {
  /** For a backward differentiation formula of this order. */
  static Prediction ofBdf(int order, Levels past, double tau) {
    Interpolant cubic = new Interpolant(past, tau);
    return new Prediction(
        cubic, cubic.levels() <= order + 1 ? cubic : new Interpolant(past, order + 1, tau));
  }
}
