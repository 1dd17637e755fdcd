package pfclab.stepping;

import org.jspecify.annotations.Nullable;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The side of a step that is known, as a spectrum.
 *
 * @param thirdWeight that of the level two before the last, which only BDF3 reads
 * @param source the share of the forcing and the noise, if there are any
 * @param mean that of the new level
 * @param wavenumbers those of the new level, which it is measured with
 */
record ExplicitPart(
    Blend blend,
    double thirdWeight,
    @Nullable SpectralField source,
    double mean,
    Wavenumbers wavenumbers) {
  /** What a scheme makes of the last two levels, along one line of modes. */
  @FunctionalInterface
  interface Blend {
    /** {@code known} comes in as the level before last. A mode's k² is across + along. */
    void into(double[] known, double[] last, double across, double[] along);
  }
}
