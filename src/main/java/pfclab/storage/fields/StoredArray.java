package pfclab.storage.fields;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pfclab.storage.files.BadInputException;

/**
 * An array in a file, known so far only by its header.
 *
 * @param shape with the slowest axis of a field first, as in (ny, nx)
 */
record StoredArray(String name, List<Long> shape, Kind kind, Contents contents) {
  /** The rounding of a transform in single precision leaves imaginary parts up to this size. */
  private static final double ROUNDING = 1e-5;

  /** What an array's elements are. */
  enum Kind {
    REAL(""),
    COMPLEX(""),
    WHOLE("holds whole numbers, and must be float64 or float32"),
    VECTOR("has several components at each point, and a field has one"),
    OTHER("is not a full matrix of float64 or float32 numbers");

    private final String unfit;

    Kind(String unfit) {
      this.unfit = unfit;
    }
  }

  /** Reads the array. */
  interface Contents {
    Matrix read() throws IOException;
  }

  /** Reads so many values in their stored order, once it has checked that the file holds them. */
  interface Values {
    double[] read(int count) throws IOException;
  }

  static StoredArray of(
      String name, List<Long> shape, boolean fortranOrder, Kind kind, Values values) {
    return new StoredArray(
        name,
        shape,
        kind,
        () -> {
          List<Integer> points = longAxes(shape).stream().map(Math::toIntExact).toList();
          double[] read = values.read(points.stream().reduce(1, Math::multiplyExact));
          return fortranOrder && points.size() > 1
              ? new Matrix(Matrix.reversed(points), read).transposed()
              : new Matrix(points, read);
        });
  }

  /** The same array, with a change that is made once it has been read. */
  StoredArray then(UnaryOperator<Matrix> change) {
    return new StoredArray(name, shape, kind, () -> change.apply(contents.read()));
  }

  /** The counts along x, y and z. Axes of length 1 do not count, so a MATLAB vector is a line. */
  List<Long> points() {
    return longAxes(shape);
  }

  private static List<Long> longAxes(List<Long> shape) {
    return Matrix.reversed(shape.stream().filter(count -> count != 1).toList());
  }

  /** Why it cannot be a field, or empty if it can. */
  Optional<String> unfit() {
    boolean shaped = !points().isEmpty() && points().size() <= 3 && !points().contains(0L);
    return Optional.of(shaped ? kind.unfit : "must have one to three axes")
        .filter(why -> !why.isEmpty());
  }

  String describe() {
    return (name + " " + Npy.shapeText(shape)).strip();
  }

  /** An inverse transform gives complex numbers, which are a field if they are nearly real. */
  static double[] realPart(
      String source, int count, IntToDoubleFunction real, IntToDoubleFunction imaginary) {
    if (!IntStream.range(0, count)
        .mapToDouble(imaginary)
        .allMatch(part -> Math.abs(part) < ROUNDING)) {
      throw new BadInputException(
          source
              + ": holds complex numbers with imaginary parts, and a field is real. If it is a spectrum, save its inverse transform");
    }
    return IntStream.range(0, count).mapToDouble(real).toArray();
  }

  static BadInputException overclaims(String source, long claimedBytes) {
    return new BadInputException(
        "%s: is cut short: its header claims %s bytes of data, more than the file holds"
            .formatted(source, claimedBytes));
  }
}
