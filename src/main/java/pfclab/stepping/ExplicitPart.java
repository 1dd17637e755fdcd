package pfclab.stepping;

import org.jspecify.annotations.Nullable;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The side of a step that is known, as a spectrum.
 *
 * @param levels the scheme's weighted mean of the earlier levels' spectra
 * @param blend what the scheme then does to each mode, if anything
 * @param source the share of the forcing and the noise, if there are any
 * @param mean that of the new level
 * @param wavenumbers those of the new level, which it is measured with
 */
record ExplicitPart(
    Interpolant levels,
    @Nullable Blend blend,
    @Nullable SpectralField source,
    double mean,
    Wavenumbers wavenumbers) {
  /** The part of a scheme whose weights depend on k², along one line of modes. */
  @FunctionalInterface
  interface Blend {
    /** {@code known} comes in as the mean of the levels. A mode's k² is across + along. */
    void into(double[] known, double[] last, double across, double[] along);
  }
}
