package pfclab.spectral;

import java.util.List;

/**
 * A periodic box with an even number of points along each side. Cells are stored with x varying
 * fastest. An axis that the box lacks counts as one cell of unit length.
 *
 * @param shear a plane box may lean: each row of cells lies this many times its y further along x
 */
public record Grid(List<Double> size, List<Integer> points, double shear) {
  /** Keeps a half-spectrum, at most twice as long as its field, within one Java array. */
  public static final long MAX_CELLS = 1L << 29;

  public Grid {
    size = List.copyOf(size);
    points = List.copyOf(points);
    if (size.isEmpty() || size.size() > 3 || size.size() != points.size()) {
      throw new IllegalArgumentException("a grid needs 1 to 3 lengths, and a count for each");
    }
    double cells = 1;
    for (int axis = 0; axis < size.size(); axis++) {
      int count = points.get(axis);
      if (count < 2 || count % 2 != 0 || !(size.get(axis) > 0)) {
        throw new IllegalArgumentException("a grid needs positive lengths and even counts");
      }
      cells *= count;
    }
    if (cells > MAX_CELLS) {
      throw new IllegalArgumentException("a grid has at most " + MAX_CELLS + " cells");
    }
  }

  public Grid(List<Double> size, List<Integer> points) {
    this(size, points, 0);
  }

  public int dimension() {
    return size.size();
  }

  public int count(int axis) {
    return axis < dimension() ? points.get(axis) : 1;
  }

  public double length(int axis) {
    return axis < dimension() ? size.get(axis) : 1;
  }

  public double spacing(int axis) {
    return length(axis) / count(axis);
  }

  public int cells() {
    return count(0) * count(1) * count(2);
  }

  /** The cells of one layer along z. */
  public int planeCells() {
    return count(0) * count(1);
  }

  public double volume() {
    return length(0) * length(1) * length(2);
  }

  public double cellVolume() {
    return volume() / cells();
  }

  /** The number of complex values in the half-spectrum, which keeps kx ≥ 0. */
  public int modes() {
    return (count(0) / 2 + 1) * count(1) * count(2);
  }

  /** The lines that the half-spectrum is worked on in: one for each kx, or in one dimension one. */
  public int spectralLines() {
    return dimension() == 1 ? 1 : count(0) / 2 + 1;
  }

  /** The shortest displacement that equals {@code offset} round the periodic box. */
  public double nearestImage(int axis, double offset) {
    return offset - length(axis) * Math.rint(offset / length(axis));
  }

  /** The coordinate inside the box that equals {@code position}. */
  public double wrap(int axis, double position) {
    return position - length(axis) * Math.floor(position / length(axis));
  }
}
