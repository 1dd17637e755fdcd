package pfclab.analysis;

import java.util.List;
import java.util.stream.Stream;
import pfclab.model.Lattice;

/** A direction of an n-fold lattice, as the complex number e^{inθ}, or a sum of such numbers. */
record Direction(Lattice lattice, double real, double imaginary) {
  /** Two different lattices count as this many degrees apart, which is more than any turn. */
  private static final double UNLIKE = 60;

  static Direction none(Lattice lattice) {
    return new Direction(lattice, 0, 0);
  }

  /** Returns the direction of a step, which must have some length. */
  static Direction of(Lattice lattice, Place step) {
    double length = step.length();
    double x = step.x() / length;
    double y = step.y() / length;
    double real = 1;
    double imaginary = 0;
    for (int power = 0; power < lattice.symmetry().aboutZ(); power++) {
      double next = real * x - imaginary * y;
      imaginary = real * y + imaginary * x;
      real = next;
    }
    return new Direction(lattice, real, imaginary);
  }

  /** Returns the mean of those directions that are of this lattice. */
  static Direction mean(Lattice lattice, Stream<Direction> directions) {
    List<Direction> own = directions.filter(each -> each.lattice == lattice).toList();
    return own.stream().reduce(none(lattice), Direction::plus).over(Math.max(1, own.size()));
  }

  /** The direction of another lattice adds nothing. */
  Direction plus(Direction other) {
    return other.lattice == lattice
        ? new Direction(lattice, real + other.real, imaginary + other.imaginary)
        : this;
  }

  Direction over(double count) {
    return new Direction(lattice, real / count, imaginary / count);
  }

  double size() {
    return Math.sqrt(real * real + imaginary * imaginary);
  }

  /** Returns θ, within half the lattice's period of 0. */
  double degrees() {
    return lattice.reduced(
        Math.toDegrees(Math.atan2(imaginary, real)) / lattice.symmetry().aboutZ());
  }

  double degreesFrom(Direction other) {
    return other.lattice == lattice
        ? Math.abs(lattice.reduced(degrees() - other.degrees()))
        : UNLIKE;
  }
}
