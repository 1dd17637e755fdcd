package pfclab.scenario;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * Where a patch or a zone lies. It wraps round the box.
 *
 * @param center the middle of the shape, and the place of one atom
 * @param size a length for each axis of a rectangle, and one length for any other shape
 * @param path the corners of a stroke; empty for any other shape
 */
public record Region(Shape shape, Point center, List<Double> size, List<Point> path) {
  public static final int MAX_PATH_POINTS = 10_000;

  /** In three dimensions a disk is a ball, and a square is a cube. */
  public enum Shape {
    DISK,
    SQUARE,
    RECTANGLE,
    STROKE,
    EVERYWHERE
  }

  public Region {
    size = size.stream().map(Quantity.PATCH_SIZE::check).toList();
    path = List.copyOf(path);
    if (size.isEmpty() || (shape != Shape.RECTANGLE && size.size() > 1)) {
      throw new InvalidValueException(
          "patch.size", size.toString(), "must be one number, unless the shape is a rectangle");
    }
    if (shape == Shape.STROKE ? path.isEmpty() || path.size() > MAX_PATH_POINTS : !path.isEmpty()) {
      throw new InvalidValueException(
          "patch.path",
          path.size() + " points",
          "must have 1 to " + MAX_PATH_POINTS + " points for a stroke, and none for another shape");
    }
  }

  public static Region disk(Point center, double diameter) {
    return new Region(Shape.DISK, center, List.of(diameter), List.of());
  }

  public static Region stroke(List<Point> path, double width) {
    return new Region(Shape.STROKE, path.get(0), List.of(width), path);
  }

  /** The diameter, the side or the brush width, along this axis. */
  public double width(int axis) {
    return size.get(Math.min(axis, size.size() - 1));
  }

  /** Whether it reaches right round the box, along some axis. */
  public boolean encircles(Grid grid) {
    return shape == Shape.EVERYWHERE
        || ((shape == Shape.SQUARE || shape == Shape.RECTANGLE)
            && IntStream.range(0, grid.dimension())
                .anyMatch(axis -> width(axis) >= grid.length(axis)));
  }

  public Region withSize(List<Double> newSize) {
    return new Region(shape, center, newSize, path);
  }

  public Region movedTo(Point place) {
    UnaryOperator<Point> move =
        point -> Point.of(axis -> point.along(axis) - center.along(axis) + place.along(axis));
    return new Region(shape, place, size, path.stream().map(move).toList());
  }

  /** The same shape at the same fraction of the way across another box. */
  Region carried(Grid from, Grid to) {
    UnaryOperator<Point> carry = point -> point.carried(from, to);
    return new Region(shape, carry.apply(center), size, path.stream().map(carry).toList());
  }

  /** Checks what depends on the box. */
  public void checkFits(Grid grid) {
    if (size.size() > 1 && size.size() != grid.dimension()) {
      throw new InvalidValueException(
          "patch.size",
          size.toString(),
          "must have a length for each of the box's " + grid.dimension() + " axes");
    }
    for (int i = 1; i < path.size(); i++) {
      for (int axis = 0; axis < grid.dimension(); axis++) {
        double leap = Math.abs(path.get(i).along(axis) - path.get(i - 1).along(axis));
        if (leap > 4 * grid.length(axis)) {
          throw new InvalidValueException(
              "patch.path",
              "a leap of " + Decimal.exact(leap),
              "must have neighbouring points at most four box lengths apart");
        }
      }
    }
  }
}
