package pfclab.spectral;

/**
 * The transforms of two to five modes, for many lines at once. Each mode is a pair of arrays with
 * an entry for each line. Java 17 vectorises only short loops in which every array has the same
 * index, so each butterfly is built from such loops, and reorders its results by swapping arrays.
 */
final class Butterflies {
  // These are rounded as JTransforms rounds them.
  private static final double SIN_60 = 0.8660254037844387;
  private static final double COS_72 = 0.30901699437494745;
  private static final double SIN_72 = 0.9510565162951535;
  private static final double COS_144 = -0.8090169943749473;
  private static final double SIN_144 = 0.5877852522924732;

  /** One mode of every line. */
  static final class Mode {
    double[] real;
    double[] imaginary;

    Mode(int lines) {
      real = new double[lines];
      imaginary = new double[lines];
    }
  }

  private Butterflies() {}

  /** Transforms the first {@code radix} modes forward. */
  static void apply(Mode[] modes, int radix) {
    switch (radix) {
      case 2 -> sumAndDifference(modes[0], modes[1]);
      case 3 -> {
        sumAndDifference(modes[1], modes[2]);
        sumAndRest(modes[0].real, modes[1].real);
        sumAndRest(modes[0].imaginary, modes[1].imaginary);
        plusAndMinusITimes(modes[1], modes[2], -SIN_60);
      }
      case 4 -> {
        sumAndDifference(modes[0], modes[2]);
        sumAndDifference(modes[1], modes[3]);
        sumAndDifference(modes[0], modes[1]);
        plusAndMinusITimes(modes[2], modes[3], -1);
        swap(modes, 1, 2);
      }
      default -> {
        sumAndDifference(modes[1], modes[4]);
        sumAndDifference(modes[2], modes[3]);
        cosinesOfFive(modes[0].real, modes[1].real, modes[2].real);
        cosinesOfFive(modes[0].imaginary, modes[1].imaginary, modes[2].imaginary);
        sinesOfFive(modes[4].real, modes[3].real);
        sinesOfFive(modes[4].imaginary, modes[3].imaginary);
        plusAndMinusITimes(modes[1], modes[4], -1);
        plusAndMinusITimes(modes[2], modes[3], -1);
      }
    }
  }

  /** Multiplies a mode by cos + i·sin. */
  static void turn(Mode mode, double cos, double sin) {
    double[] real = mode.real;
    double[] imaginary = mode.imaginary;
    for (int i = 0; i < real.length; i++) {
      double x = real[i];
      double y = imaginary[i];
      real[i] = cos * x - sin * y;
      imaginary[i] = cos * y + sin * x;
    }
  }

  private static void swap(Mode[] modes, int one, int other) {
    Mode kept = modes[one];
    modes[one] = modes[other];
    modes[other] = kept;
  }

  private static void sumAndDifference(Mode a, Mode b) {
    plusAndMinus(a.real, b.real, 1);
    plusAndMinus(a.imaginary, b.imaginary, 1);
  }

  /** Replaces a and b by a + i·factor·b and a − i·factor·b. */
  private static void plusAndMinusITimes(Mode a, Mode b, double factor) {
    plusAndMinus(a.real, b.imaginary, -factor);
    plusAndMinus(a.imaginary, b.real, factor);
    double[] real = b.imaginary;
    b.imaginary = b.real;
    b.real = real;
  }

  private static void plusAndMinus(double[] a, double[] b, double factor) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = factor * b[i];
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  private static void sumAndRest(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = x + y;
      b[i] = x - 0.5 * y;
    }
  }

  private static void cosinesOfFive(double[] a, double[] b, double[] c) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      double z = c[i];
      a[i] = x + y + z;
      b[i] = x + COS_72 * y + COS_144 * z;
      c[i] = x + COS_144 * y + COS_72 * z;
    }
  }

  private static void sinesOfFive(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = SIN_72 * x + SIN_144 * y;
      b[i] = SIN_144 * x - SIN_72 * y;
    }
  }
}
