package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jtransforms.fft.DoubleFFT_1D;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** A field as a file gives it, before it has a box. Its sides may be odd. */
public final class Matrix {
  /** A density is of order one. Far larger values are a mistake, and overflow the energy. */
  public static final double MAX_VALUE = 1000;

  private final List<Integer> points;
  private final List<Double> spacing;
  private final double[] values;
  private final List<String> notes;

  /** Takes over {@code values}, which have x varying fastest. {@code spacing} may be empty. */
  Matrix(List<Integer> points, List<Double> spacing, double[] values) {
    this(points, spacing, values, List.of());
  }

  private Matrix(List<Integer> points, List<Double> spacing, double[] values, List<String> notes) {
    this.notes = notes;
    this.points = List.copyOf(points);
    this.spacing = List.copyOf(spacing);
    this.values = values;
  }

  public static Matrix of(Field field) {
    double[] values = new double[field.grid().cells()];
    field.copyTo(0, values);
    return new Matrix(field.grid().points(), List.of(), values);
  }

  /** The counts along x, y and z. */
  public List<Integer> points() {
    return points;
  }

  /** The distance between points along each axis; empty unless the file gave positions. */
  public List<Double> spacing() {
    return spacing;
  }

  /** The value of a cell, counted with x varying fastest. */
  public double get(int cell) {
    return values[cell];
  }

  int cells() {
    return values.length;
  }

  /** What the reader had to choose. */
  List<String> notes() {
    return notes;
  }

  Matrix noting(String note) {
    return new Matrix(
        points, spacing, values, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  Matrix withSpacing(List<Double> other) {
    return new Matrix(points, other, values, notes);
  }

  /** With its axes in the opposite order, for an array that was stored [x, y] or [x, y, z]. */
  public Matrix transposed() {
    int first = points.get(0);
    int last = points.size() > 1 ? points.get(points.size() - 1) : 1;
    int middle = values.length / first / last;
    double[] result = new double[values.length];
    Arrays.setAll(
        result,
        cell ->
            values[(cell % last * middle + cell / last % middle) * first + cell / last / middle]);
    return new Matrix(reversed(points), reversed(spacing), result, notes);
  }

  static <T> List<T> reversed(List<T> items) {
    List<T> result = new ArrayList<>(items);
    Collections.reverse(result);
    return result;
  }

  /** The field on this grid, if it has the grid's points. */
  public Optional<Field> exactlyOn(Grid grid) {
    Matrix own = points.equals(grid.points()) ? this : withoutRepeatedEdges();
    return own.points.equals(grid.points()) ? Optional.of(own.on(grid)) : Optional.empty();
  }

  /** The trigonometric interpolant on a grid of the same dimension. It keeps the mean. */
  public Field resampledTo(Grid grid) {
    Matrix result = withoutRepeatedEdges();
    // Shrinking first keeps every stage within the larger of the two ends.
    for (boolean shrinking : List.of(true, false)) {
      for (int axis = 0; axis < points.size(); axis++) {
        int change = grid.count(axis) - result.points.get(axis);
        if (shrinking ? change < 0 : change > 0) {
          result = result.resampled(axis, grid.count(axis));
        }
      }
    }
    return result.on(grid);
  }

  /** Many programs write a periodic field's first row and column again at the far edge. */
  public Matrix withoutRepeatedEdges() {
    Matrix result = this;
    for (int axis = 0; axis < points.size(); axis++) {
      int count = points.get(axis);
      if (count % 2 == 1 && count > 1 && repeatsAlong(axis)) {
        result = result.mapLines(axis, count - 1, line -> line);
      }
    }
    return result;
  }

  boolean repeatsAlong(int axis) {
    int stride = stride(axis);
    int count = points.get(axis);
    return IntStream.range(0, values.length)
        .filter(cell -> cell / stride % count == 0)
        .allMatch(cell -> Math.abs(values[cell] - values[cell + (count - 1) * stride]) < 1e-9);
  }

  private Matrix resampled(int axis, int count) {
    int before = points.get(axis);
    int shared = Math.min(before, count);
    DoubleFFT_1D forward = new DoubleFFT_1D(before);
    DoubleFFT_1D inverse = new DoubleFFT_1D(count);
    return mapLines(
        axis,
        count,
        line -> {
          double[] source = Arrays.copyOf(line, 2 * before);
          forward.realForwardFull(source);
          double[] target = new double[2 * count];
          for (int k = -shared / 2; k <= shared / 2; k++) {
            // The source's Nyquist mode stands for both signs of k.
            double weight = (2 * Math.abs(k) == before ? 0.5 : 1) / before;
            target[2 * Math.floorMod(k, count)] += weight * source[2 * Math.floorMod(k, before)];
            target[2 * Math.floorMod(k, count) + 1] +=
                weight * source[2 * Math.floorMod(k, before) + 1];
          }
          inverse.complexInverse(target, false);
          return IntStream.range(0, count).mapToDouble(i -> target[2 * i]).toArray();
        });
  }

  /** Replaces each line along an axis by the first {@code count} values that it maps to. */
  private Matrix mapLines(int axis, int count, UnaryOperator<double[]> mapping) {
    int stride = stride(axis);
    double[] line = new double[points.get(axis)];
    double[] result = new double[values.length / line.length * count];
    for (int index = 0; index < values.length / line.length; index++) {
      int slab = index / stride;
      for (int i = 0; i < line.length; i++) {
        line[i] = values[(slab * line.length + i) * stride + index % stride];
      }
      double[] mapped = mapping.apply(line);
      for (int i = 0; i < count; i++) {
        result[(slab * count + i) * stride + index % stride] = mapped[i];
      }
    }
    List<Integer> counts = new ArrayList<>(points);
    counts.set(axis, count);
    return new Matrix(counts, spacing, result, notes);
  }

  int stride(int axis) {
    return points.subList(0, axis).stream().reduce(1, Math::multiplyExact);
  }

  private Field on(Grid grid) {
    return Field.copyOf(grid, values);
  }

  static String badValue(String value) {
    return value + " must be a number from -1000 to 1000";
  }
}
