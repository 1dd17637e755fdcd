package pfclab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.scenario.Point;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/** Finds the atoms of fields on one three-dimensional grid. It serves one thread at a time. */
public final class SpaceAtoms {

  /** Σψ³/Σ|ψ|³ is 0 for noise and stripes, and 0.7 for a bcc lattice. */
  private static final double LEAST_LOPSIDEDNESS = 0.3;

  private static final double FAINTEST = 0.05;
  private static final double SHARE_OF_HIGHEST = 0.5;

  private final Grid grid;
  private final FourierTransform transform;
  private final Wavenumbers wavenumbers;
  private final SpectralField wave;

  public SpaceAtoms(Grid grid) {
    this.grid = grid;
    transform = new FourierTransform(grid);
    wavenumbers = new Wavenumbers(grid);
    wave = new SpectralField(grid);
  }

  public Grid grid() {
    return grid;
  }

  /** The peaks of the part of the field with wavenumbers near 1, to a fraction of a cell. */
  public List<Point> in(double[] values) {
    double[] heights = filtered(values);
    double cubes = DoubleStream.of(heights).map(height -> height * height * height).sum();
    if (!(Math.abs(cubes)
        > LEAST_LOPSIDEDNESS
            * DoubleStream.of(heights).map(height -> Math.abs(height * height * height)).sum())) {
      return List.of();
    }
    Arrays.setAll(heights, cell -> Math.signum(cubes) * heights[cell]);
    double least =
        Math.max(FAINTEST, SHARE_OF_HIGHEST * DoubleStream.of(heights).max().orElseThrow());
    return IntStream.range(0, heights.length)
        .filter(cell -> heights[cell] > least && isHighest(cell))
        .mapToObj(cell -> Point.of(axis -> summit(cell, axis)))
        .toList();
  }

  private double[] filtered(double[] values) {
    double[] spectrum = wave.spectrum();
    transform.forward(values, spectrum);
    wavenumbers.scale(spectrum, k2 -> k2 == 0 || k2 >= 4 ? 0 : Filters.ringGain(k2));
    transform.inverse(spectrum, wave.values());
    return wave.values();
  }

  private int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? grid.count(0) : grid.planeCells();
  }

  private int index(int cell, int axis) {
    return cell / stride(axis) % grid.count(axis);
  }

  private int moved(int cell, int axis, int by) {
    return cell
        + stride(axis)
            * (Math.floorMod(index(cell, axis) + by, grid.count(axis)) - index(cell, axis));
  }

  /** Of equal neighbours, the first is. */
  private boolean isHighest(int cell) {
    double[] heights = wave.values();
    for (int way = 0; way < 27; way++) {
      int other = moved(moved(moved(cell, 0, way % 3 - 1), 1, way / 3 % 3 - 1), 2, way / 9 - 1);
      if (heights[other] > heights[cell] || (heights[other] == heights[cell] && other < cell)) {
        return false;
      }
    }
    return true;
  }

  private double summit(int cell, int axis) {
    double below = wave.values()[moved(cell, axis, -1)];
    double above = wave.values()[moved(cell, axis, 1)];
    double bend = 2 * wave.values()[cell] - below - above;
    return (index(cell, axis) + (bend > 0 ? (above - below) / (2 * bend) : 0)) * grid.spacing(axis);
  }
}
