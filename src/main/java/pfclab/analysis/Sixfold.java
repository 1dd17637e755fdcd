package pfclab.analysis;

import pfclab.model.Lattice;

/** A direction modulo 60°, as the complex number e^{6iθ}, or a sum of them. */
record Sixfold(double real, double imaginary) {
  static final Sixfold ZERO = new Sixfold(0, 0);

  static Sixfold of(Place step) {
    double angle = Lattice.TRIANGULAR.symmetry().aboutZ() * Math.atan2(step.y(), step.x());
    return new Sixfold(Math.cos(angle), Math.sin(angle));
  }

  Sixfold plus(Sixfold other) {
    return new Sixfold(real + other.real, imaginary + other.imaginary);
  }

  Sixfold over(double count) {
    return new Sixfold(real / count, imaginary / count);
  }

  double size() {
    return Math.sqrt(real * real + imaginary * imaginary);
  }

  /** In (−30, 30]. */
  double degrees() {
    return Lattice.TRIANGULAR.reduced(
        Math.toDegrees(Math.atan2(imaginary, real)) / Lattice.TRIANGULAR.symmetry().aboutZ());
  }

  double degreesFrom(Sixfold other) {
    return Math.abs(Lattice.TRIANGULAR.reduced(degrees() - other.degrees()));
  }
}
