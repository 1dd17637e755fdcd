package pfclab.stepping;

import pfclab.spectral.SpectralField;

/** The side of a step that is known: the spectrum last + c·(last − beforeLast), with this mean. */
record ExplicitPart(SpectralField last, SpectralField beforeLast, double c, double mean) {
  /** One that has been worked out in full, in a buffer's spectrum. */
  static ExplicitPart in(SpectralField buffer, double mean) {
    return new ExplicitPart(buffer, buffer, 0, mean);
  }
}
