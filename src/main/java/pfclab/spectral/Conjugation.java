package pfclab.spectral;

import java.util.Arrays;

/**
 * Conjugates a line of (real, imaginary) pairs. The inverse transform of z is the conjugate of the
 * forward transform of z̄, so with this Java has only one direction to compile, and a run reaches
 * its full speed sooner.
 */
final class Conjugation {
  /** A product with these is vectorised, and a loop over every second number is not. */
  private final double[] signs;

  Conjugation(int parts) {
    signs = new double[parts];
    Arrays.setAll(signs, part -> part % 2 == 0 ? 1 : -1);
  }

  void apply(double[] line) {
    for (int i = 0; i < line.length; i++) {
      line[i] *= signs[i];
    }
  }
}
