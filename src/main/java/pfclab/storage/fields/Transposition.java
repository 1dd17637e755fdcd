package pfclab.storage.fields;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;

/** Tells from a field's spectrum in which order of its array's axes it is the best lattice. */
final class Transposition {
  /** A mode counts if it has this much of the strongest one's power. */
  private static final double STRONG = 0.02;

  /** A wave of a smaller amplitude is a ripple in a liquid. */
  private static final double WEAKEST = 0.003;

  /** Longer waves are the outlines of grains and drops. */
  private static final double LEAST_WAVENUMBER = 0.5;

  /** A strong mode, with its number of periods along each axis of the matrix. */
  private record Mode(double power, List<Integer> periods) {}

  /** A mode in the box, with the square of its wavenumber along x, y and z. */
  private record Wave(double power, List<Double> squares) {
    double k() {
      return Math.sqrt(squares.stream().mapToDouble(square -> square).sum());
    }

    /** cos 2θ in the plane of an axis and the next, which a stretch adds to k in proportion. */
    double direction(int axis) {
      return (squares.get(axis) - squares.get((axis + 1) % squares.size())) / (k() * k());
    }
  }

  private final Matrix matrix;
  private final List<Double> size;
  private final List<Mode> modes;

  Transposition(Matrix matrix, List<Double> size) {
    this.matrix = matrix;
    this.size = size;
    // In a square or a cube every order gives the same lattice, turned or mirrored.
    modes = size.stream().distinct().count() < 2 ? List.of() : strongModes();
  }

  /** The order of these in which the lattice is least distorted. */
  Optional<AxisOrder> bestOf(List<AxisOrder> orders) {
    return orders.stream().min(Comparator.comparingDouble(order -> misfit(wavesIn(order))));
  }

  /** The order in which the lattice fits, if it is clearly distorted in the present one. */
  Optional<AxisOrder> better() {
    List<Wave> read = wavesIn(matrix.order());
    return bestOf(AxisOrder.all(size.size()).toList())
        .filter(
            order -> {
              List<Wave> other = wavesIn(order);
              // A strained crystal can come near to a lattice in another order, but keeps some
              // stretch.
              return misfit(other) <= 0.06
                  && (misfit(read) > Math.max(0.12, 4 * misfit(other))
                      || (stretch(read) > 0.04 && stretch(other) < 0.22 * stretch(read)));
            });
  }

  private List<Mode> strongModes() {
    Grid grid = new Grid(size, matrix.evenPoints());
    double[] values = new double[grid.cells()];
    matrix.resampledTo(grid).copyTo(0, values);
    double[] lines = new double[2 * grid.modes()];
    new FourierTransform(grid).forward(values, lines);
    double[] spectrum = FourierTransform.toRows(grid, lines);
    double[] power = new double[grid.modes()];
    Arrays.setAll(
        power,
        mode ->
            mode == 0
                ? 0
                : Math.pow(
                    Math.hypot(spectrum[2 * mode], spectrum[2 * mode + 1]) / grid.cells(), 2));
    double least = Math.max(WEAKEST * WEAKEST, STRONG * Arrays.stream(power).max().orElse(0));
    int half = grid.count(0) / 2 + 1;
    return IntStream.range(0, power.length)
        .filter(mode -> power[mode] > least)
        .mapToObj(
            mode -> {
              int j = mode / half % grid.count(1);
              int k = mode / half / grid.count(1);
              // The half-spectrum leaves out the mirror image of each mode with kx > 0.
              return new Mode(
                  power[mode] * (mode % half == 0 ? 1 : 2),
                  List.of(
                      mode % half, Math.min(j, grid.count(1) - j), Math.min(k, grid.count(2) - k)));
            })
        .toList();
  }

  private List<Wave> wavesIn(AxisOrder order) {
    List<Integer> sources = matrix.sourcesFor(order);
    return modes.stream()
        .map(
            mode ->
                new Wave(
                    mode.power(),
                    IntStream.range(0, size.size())
                        .mapToObj(
                            axis ->
                                Math.pow(
                                    2
                                        * Math.PI
                                        * mode.periods().get(sources.get(axis))
                                        / size.get(axis),
                                    2))
                        .toList()))
        .filter(wave -> wave.k() > LEAST_WAVENUMBER)
        .toList();
  }

  /** The mean distance of the wavenumbers from 1, or 1 if there are no waves. */
  private static double misfit(List<Wave> waves) {
    return waves.isEmpty() ? 1 : mean(waves, wave -> Math.abs(wave.k() - 1));
  }

  /** The steepest slope of k against the direction. Waves of but one direction have none. */
  private double stretch(List<Wave> waves) {
    return IntStream.range(0, size.size())
        .mapToDouble(
            axis -> {
              double middle = mean(waves, wave -> wave.direction(axis));
              double variance = mean(waves, wave -> Math.pow(wave.direction(axis) - middle, 2));
              double slope =
                  mean(waves, wave -> wave.k() * (wave.direction(axis) - middle)) / variance;
              return variance >= 0.1 ? Math.abs(slope) : 0;
            })
        .max()
        .orElse(0);
  }

  private static double mean(List<Wave> waves, ToDoubleFunction<Wave> value) {
    return waves.stream().mapToDouble(wave -> wave.power() * value.applyAsDouble(wave)).sum()
        / waves.stream().mapToDouble(Wave::power).sum();
  }
}
