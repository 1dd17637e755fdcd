package pfclab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

/**
 * The squares, or cubes, of a coarse mesh that hold a grain's atoms. It tells a grain from one
 * sample to the next.
 */
public final class Footprint {
  static final Footprint NONE =
      new Footprint(new Grid(List.of(1.0, 1.0), List.of(2, 2)), Stream.of());

  /** A square of this side in a lattice always holds an atom. */
  private static final double SIDE = 1.25 * Lattice.TYPICAL_SPACING;

  private final Grid grid;
  private final int[] squares;

  Footprint(Grid grid, Stream<Vector3D> atoms) {
    this.grid = grid;
    squares = atoms.mapToInt(this::squareAt).distinct().sorted().toArray();
  }

  private int squareAt(Vector3D place) {
    return (indexAlong(2, place.getZ()) * countAlong(1) + indexAlong(1, place.getY()))
            * countAlong(0)
        + indexAlong(0, place.getX());
  }

  private int indexAlong(int axis, double position) {
    return Math.floorMod(
        (long) Math.floor(position / grid.length(axis) * countAlong(axis)), countAlong(axis));
  }

  private int countAlong(int axis) {
    return (int) Math.max(1, Math.min(grid.count(axis), grid.length(axis) / SIDE));
  }

  boolean covers(Point place) {
    return Arrays.binarySearch(squares, squareAt(place.vector())) >= 0;
  }

  IntStream squares() {
    return IntStream.of(squares);
  }

  int size() {
    return squares.length;
  }
}
