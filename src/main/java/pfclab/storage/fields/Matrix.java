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
import pfclab.scenario.InvalidValueException;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** A field as a file gives it, before it has a grid. Its sides may be odd. */
public final class Matrix {
  /** A density is of order one. Far larger values are a mistake, and overflow the energy. */
  static final double MAX_VALUE = 1000;

  /** Values that were equal may differ by this much once they are printed or stored as floats. */
  private static final double SAME_VALUE = 2e-6;

  private final List<Integer> points;
  private final double[] values;
  private final AxisOrder order;
  private final StatedBox box;
  private final List<String> notes;

  /** Takes over {@code values}, which have x varying fastest. */
  Matrix(List<Integer> points, double[] values) {
    this(points, values, AxisOrder.USUAL, StatedBox.NONE, List.of());
  }

  private Matrix(
      List<Integer> points, double[] values, AxisOrder order, StatedBox box, List<String> notes) {
    this.points = List.copyOf(points);
    this.values = values;
    this.order = order;
    this.box = box;
    this.notes = notes;
  }

  public static Matrix of(Field field) {
    double[] values = new double[field.grid().cells()];
    field.copyTo(0, values);
    return new Matrix(field.grid().points(), values);
  }

  /** The counts along x, y and z. */
  public List<Integer> points() {
    return points;
  }

  /** The counts of the smallest grid that holds it, since a grid's counts are even. */
  public List<Integer> evenPoints() {
    return points.stream().map(count -> count + count % 2).toList();
  }

  /** The lengths of the box, if the file gives them. */
  public Optional<List<Double>> size() {
    List<Double> spacing = box.spacing(points);
    return Optional.of(
            IntStream.range(0, spacing.size())
                .mapToObj(axis -> Decimal.round(spacing.get(axis) * points.get(axis), 14))
                .toList())
        .filter(size -> !size.isEmpty());
  }

  /** The shear of the box, as a {@link Grid} has it. It is 0 unless the file gives one. */
  public double shear() {
    return box.shear();
  }

  /** The value of a cell, counted with x varying fastest. */
  public double get(int cell) {
    return values[cell];
  }

  int cells() {
    return values.length;
  }

  /** The order in which the file's array is taken to be stored. */
  AxisOrder order() {
    return order.in(points.size());
  }

  StatedBox box() {
    return box;
  }

  /** What the reader had to choose. */
  List<String> notes() {
    return notes;
  }

  Matrix noting(String note) {
    return new Matrix(
        points, values, order, box, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  Matrix with(StatedBox other) {
    return new Matrix(points, values, order, other, notes);
  }

  /** The field that the same array holds if it is stored in another order. */
  public Matrix storedAs(AxisOrder other) {
    if (other.letters().length() < points.size()) {
      throw new InvalidValueException(
          "initial.axes", other.letters(), "must name all " + points.size() + " axes of the field");
    }
    List<Integer> sources = sourcesFor(other);
    int[] counts = sources.stream().mapToInt(points::get).toArray();
    int[] strides = sources.stream().mapToInt(this::stride).toArray();
    double[] moved = new double[values.length];
    for (int cell = 0; cell < moved.length; cell++) {
      int from = 0;
      for (int axis = 0, rest = cell; axis < counts.length; rest /= counts[axis++]) {
        from += rest % counts[axis] * strides[axis];
      }
      moved[cell] = values[from];
    }
    List<Double> steps =
        box.steps().isEmpty() ? List.of() : sources.stream().map(box.steps()::get).toList();
    return new Matrix(
        IntStream.of(counts).boxed().toList(),
        moved,
        other,
        new StatedBox(steps, box.shear(), box.named()),
        notes);
  }

  /** Which of the present axes would become x, y and z, if the array were stored in that order. */
  List<Integer> sourcesFor(AxisOrder other) {
    List<Integer> after = other.in(points.size()).axes();
    return IntStream.range(0, points.size())
        .mapToObj(axis -> order().axes().get(after.indexOf(axis)))
        .toList();
  }

  /** The array with its indices in the opposite order, as Fortran and MATLAB lay them out. */
  Matrix transposed() {
    Matrix turned = storedAs(AxisOrder.TRANSPOSED);
    return new Matrix(turned.points, turned.values);
  }

  static <T> List<T> reversed(List<T> items) {
    List<T> result = new ArrayList<>(items);
    Collections.reverse(result);
    return result;
  }

  /** The trigonometric interpolant on a grid of the same dimension. It keeps the mean. */
  public Field resampledTo(Grid grid) {
    Matrix result = this;
    // Shrinking first keeps every stage within the larger of the two ends.
    for (boolean shrinking : List.of(true, false)) {
      for (int axis = 0; axis < points.size(); axis++) {
        int change = grid.count(axis) - result.points.get(axis);
        if (shrinking ? change < 0 : change > 0) {
          result = result.resampled(axis, grid.count(axis));
        }
      }
    }
    return Field.copyOf(grid, result.values);
  }

  /**
   * Many programs write a periodic field's first row and column again at the far edge. The edges of
   * a liquid or of a mirror image are equal too, so an even count, which a grid could have, loses
   * its last points only if that smooths the seam.
   */
  public Matrix withoutRepeatedEdges() {
    Matrix result = this;
    for (int axis = 0; axis < points.size(); axis++) {
      int count = points.get(axis);
      if (count > 2 && equalAt(axis, 0, count - 1)) {
        Matrix shorter = result.mapLines(axis, count - 1, line -> line);
        boolean flat = equalAt(axis, 0, 1) || equalAt(axis, 0, count - 2);
        result =
            count % 2 == 1 || (!flat && Seam.isSmoother(shorter, result, axis)) ? shorter : result;
      }
    }
    return result;
  }

  /** Whether the field is the same at two places along an axis. */
  private boolean equalAt(int axis, int one, int other) {
    int stride = stride(axis);
    return IntStream.range(0, values.length)
        .filter(cell -> cell / stride % points.get(axis) == one)
        .allMatch(
            cell -> Math.abs(values[cell] - values[cell + (other - one) * stride]) < SAME_VALUE);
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
    return new Matrix(counts, result, order, box, notes);
  }

  int stride(int axis) {
    return points.subList(0, axis).stream().reduce(1, Math::multiplyExact);
  }
}
