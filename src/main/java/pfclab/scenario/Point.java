package pfclab.scenario;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.spectral.Grid;

/** A place in the box. A coordinate that the box lacks is 0. */
public record Point(double x, double y, double z) {
  public Point {
    x = Quantity.POSITION.check(x);
    y = Quantity.POSITION.check(y);
    z = Quantity.POSITION.check(z);
  }

  public static Point of(IntToDoubleFunction coordinate) {
    return new Point(
        coordinate.applyAsDouble(0), coordinate.applyAsDouble(1), coordinate.applyAsDouble(2));
  }

  public static Point of(Vector3D place) {
    return new Point(place.getX(), place.getY(), place.getZ());
  }

  public static Point middleOf(Grid grid) {
    return of(axis -> axis < grid.dimension() ? grid.length(axis) / 2 : 0);
  }

  public Vector3D vector() {
    return new Vector3D(x, y, z);
  }

  public double along(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      default -> z;
    };
  }

  /** The same fraction of the way across another box. */
  Point carried(Grid from, Grid to) {
    return of(axis -> along(axis) * (to.length(axis) / from.length(axis)));
  }
}
