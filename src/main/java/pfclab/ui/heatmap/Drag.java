package pfclab.ui.heatmap;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.ui.state.Seeds;

/** What a drag on the picture makes of a seed. Places are not wrapped, so a drag is continuous. */
sealed interface Drag {
  /** The seed as it would be if the pointer were released at this place. */
  Placed at(Point place, Projection projection);

  /** Sets a seed's size and angle from the pointer's offset from its centre. */
  record Shaping(Placed seed, Point center) implements Drag {
    @Override
    public Placed at(Point place, Projection projection) {
      double dx = place.x() - center.x();
      double dy = place.y() - center.y();
      Region region = seed.region();
      double width =
          Math.max(projection.tidy(2 * Math.hypot(dx, dy)), projection.grid().spacing(0));
      // A side that goes right round the box stays so.
      List<Double> size =
          IntStream.range(0, region.size().size())
              .mapToObj(
                  axis ->
                      axis > 0 && region.width(axis) >= projection.grid().length(axis)
                          ? region.width(axis)
                          : allowed(projection.tidy(region.width(axis) / region.width(0) * width)))
              .toList();
      Placed resized =
          region.shape() == Region.Shape.EVERYWHERE ? seed : seed.withRegion(region.withSize(size));
      return seed.hasAngleIn(2)
          ? resized.withAngle(
              Math.rint(
                  Math.toDegrees(
                      Math.atan2(
                          projection.deformation().yOf(dy), projection.deformation().xOf(dx, dy)))))
          : resized;
    }
  }

  static double allowed(double side) {
    return Math.max(Quantity.PATCH_SIZE.min(), Math.min(Quantity.PATCH_SIZE.max(), side));
  }

  /** Draws a rectangle or a slab, from the corner where the drag began. */
  record Spanning(Placed seed, Point corner, Seeds seeds) implements Drag {
    @Override
    public Placed at(Point place, Projection projection) {
      Point middle =
          projection.tidy(
              projection.wrapped(Point.of(axis -> (corner.along(axis) + place.along(axis)) / 2)));
      IntToDoubleFunction side =
          axis ->
              allowed(
                  Math.max(
                      projection.grid().spacing(axis),
                      projection.tidy(Math.abs(place.along(axis) - corner.along(axis)))));
      return seed.withRegion(seeds.regionAt(middle, side.applyAsDouble(0), side.applyAsDouble(1)));
    }
  }

  /** Carries a seed along with the pointer. */
  record Moving(Placed seed, Point grabbed) implements Drag {
    @Override
    public Placed at(Point place, Projection projection) {
      Point center = seed.region().center();
      Point moved = Point.of(axis -> center.along(axis) + place.along(axis) - grabbed.along(axis));
      return seed.withRegion(seed.region().movedTo(projection.tidy(projection.wrapped(moved))));
    }
  }

  /** Paints a stroke, adding a corner whenever the pointer has moved a little of the brush. */
  record Painting(Placed seed, Point start, List<Point> path) implements Drag {
    @Override
    public Placed at(Point place, Projection projection) {
      Point center = seed.region().center();
      Point corner =
          projection.tidy(
              Point.of(axis -> center.along(axis) + place.along(axis) - start.along(axis)));
      Point last = path.get(path.size() - 1);
      double width = seed.region().width(0);
      if (Math.hypot(corner.x() - last.x(), corner.y() - last.y())
              > Math.max(width / 6, 3 / projection.scale())
          && path.size() < Region.MAX_PATH_POINTS - 1) {
        path.add(corner);
        return seed.withRegion(Region.stroke(path, width));
      }
      return seed.withRegion(
          Region.stroke(Stream.concat(path.stream(), Stream.of(corner)).toList(), width));
    }
  }
}
