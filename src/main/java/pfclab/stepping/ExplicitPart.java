package pfclab.stepping;

import org.jspecify.annotations.Nullable;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The side of a step that is known, as a spectrum.
 *
 * @param source the share of the forcing and the noise, if there are any
 * @param mean that of the new level
 * @param wavenumbers those of the new level, which it is measured with
 */
record ExplicitPart(
    Blend blend, @Nullable SpectralField source, double mean, Wavenumbers wavenumbers) {
  /** What a scheme makes of the earlier levels. */
  sealed interface Blend {}

  /** A mean of the last three levels, in which the two older ones have these weights. */
  record Weights(double ofSecond, double ofThird) implements Blend {
    /**
     * Writes the parts from {@code first} up to {@code end} into their own places. One loop over
     * all the levels fetches them from memory faster than a loop for each.
     */
    void fill(Levels past, int first, int end, double[] out) {
      double[] last = past.field().spectrum();
      double[] second = past.back(1).field().spectrum();
      double[] third = ofThird == 0 ? second : past.back(2).field().spectrum();
      for (int i = first; i < end; i++) {
        out[i] =
            last[i] + ofSecond * (second[i] - last[i]) - ofThird * last[i] + ofThird * third[i];
      }
    }
  }

  /** A blend of the last two levels whose weights depend on k², along one line of modes. */
  @FunctionalInterface
  non-sealed interface ByMode extends Blend {
    /** {@code known} comes in as the level before last. A mode's k² is across + along. */
    void into(double[] known, double[] last, double across, double[] along);
  }
}
