package pfclab.storage.fields;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.text.Decimal;

/**
 * An array in a binary file, known so far only by its header.
 *
 * @param shape with the slowest axis of a field first, as in (ny, nx)
 * @param unfit why it cannot be a field whatever its shape; empty if it can
 */
record StoredArray(
    String name,
    List<Long> shape,
    boolean fortranOrder,
    Optional<String> unfit,
    Contents contents) {
  /** Reads the values, in the order that they are stored. */
  @FunctionalInterface
  interface Contents {
    /** Checks that the file holds {@code count} values before it allocates them. */
    double[] read(int count) throws IOException;
  }

  /** The counts along x, y and z. Axes of length 1 do not count, so a MATLAB vector is a line. */
  List<Long> points() {
    List<Long> points = new ArrayList<>(shape.stream().filter(count -> count != 1).toList());
    Collections.reverse(points);
    return points;
  }

  boolean canBeField() {
    return unfit.isEmpty() && !points().isEmpty() && points().size() <= 3 && !points().contains(0L);
  }

  String describe() {
    return name + " " + Npy.shapeText(shape);
  }

  /** Reads an array that can be a field, and is known to fit in memory. */
  Matrix load(String source, Grid likely) throws IOException {
    List<Integer> points = points().stream().map(Math::toIntExact).toList();
    int nx = points.get(0);
    int ny = points.size() > 1 ? points.get(1) : 1;
    int nz = points.size() > 2 ? points.get(2) : 1;
    double[] stored = contents.read(nx * ny * nz);
    double[] values = fortranOrder ? new double[stored.length] : stored;
    for (int index = 0; index < stored.length; index++) {
      int cell = fortranOrder ? (index % nz * ny + index / nz % ny) * nx + index / nz / ny : index;
      values[cell] = stored[index];
    }
    Matrix matrix = new Matrix(points, List.of(), values);
    Optional<Matrix> listed =
        points.size() == 2
                && !points.equals(likely.points())
                && Arrays.stream(values).allMatch(Double::isFinite)
            ? asTable(source, matrix, values, likely)
            : Optional.empty();
    if (listed.isPresent()) {
      return listed.get();
    }
    for (int cell = 0; cell < values.length; cell++) {
      if (!(Math.abs(values[cell]) <= Matrix.MAX_VALUE)) {
        List<Integer> place =
            List.of(cell / nx / ny, cell / nx % ny, cell % nx).subList(3 - points.size(), 3);
        throw new BadInputException(
            "%s: element %s (counted from 0) = %s"
                .formatted(source, place, Matrix.badValue(Decimal.exact(values[cell]))));
      }
    }
    return matrix;
  }

  /** An array of 3 × N lists points as one of N × 3 does. */
  private static Optional<Matrix> asTable(
      String source, Matrix matrix, double[] values, Grid likely) {
    int columns = matrix.points().get(0);
    int rows = matrix.points().get(1);
    if (rows <= 4 && columns > PointRows.MOST_COLUMNS) {
      return PointRows.read(
          new TextTable(
              source,
              rows,
              IntStream.range(0, values.length).mapToDouble(matrix.transposed()::get).toArray()));
    }
    return TextField.withPositions(new TextTable(source, columns, values), likely);
  }

  static BadInputException overclaims(String source, long claimedBytes) {
    return new BadInputException(
        "%s: is cut short: its header claims %s bytes of data, more than the file holds"
            .formatted(source, claimedBytes));
  }
}
