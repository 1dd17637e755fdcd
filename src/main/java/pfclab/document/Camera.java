package pfclab.document;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * The part of the box that a picture shows.
 *
 * @param zoom how many times the box is magnified
 * @param center the place in the middle of the picture, or empty for the middle of the box
 */
public record Camera(double zoom, Optional<Point> center) {
  private static final double MOST_ZOOM = ViewKey.MOVIE_ZOOM.max();

  public static final Camera WHOLE = new Camera(1, Optional.empty());

  /** The width of the view at the greatest zoom by hand, which is less than two atoms. */
  private static final double CLOSEST_VIEW = 12;

  public Camera {
    if (!(zoom >= 1 && zoom <= MOST_ZOOM)) {
      throw new InvalidValueException(
          "zoom", Decimal.exact(zoom), "must be from 1 to " + Decimal.exact(MOST_ZOOM));
    }
  }

  public Camera(double zoom, Point center) {
    this(zoom, Optional.of(center));
  }

  public Point centerIn(Grid grid) {
    return center.orElseGet(() -> Point.middleOf(grid));
  }

  public boolean showsTheWhole(Grid grid) {
    return zoom == 1 && centerIn(grid).equals(Point.middleOf(grid));
  }

  /** Moves the centre by these lengths along x and y. It wraps round the box. */
  public Camera moved(Grid grid, double alongX, double alongY) {
    Point from = centerIn(grid);
    Point to =
        new Point(
            wrapped(from.x() + alongX, grid.length(0)),
            grid.dimension() == 1 ? 0 : wrapped(from.y() + alongY, grid.length(1)),
            from.z());
    return new Camera(zoom, Optional.of(to).filter(place -> !place.equals(Point.middleOf(grid))));
  }

  /**
   * Moves the centre by a step in space. It stays inside the box, since spheres are not repeated
   * round it.
   */
  public Camera movedInSpace(Grid grid, Vector3D step) {
    double[] to = centerIn(grid).vector().add(step).toArray();
    return new Camera(
        zoom, Point.of(axis -> Math.max(0, Math.min(Math.nextDown(grid.length(axis)), to[axis]))));
  }

  /**
   * Magnifies a picture of spheres, and keeps still the place that lies a step from the centre.
   * Zooming out leads back to the whole box.
   */
  public Camera zoomedInSpace(Grid grid, double factor, Vector3D step) {
    double next = zoomed(grid, factor, 0, 0).zoom;
    if (next == 1) {
      return WHOLE;
    }
    Vector3D toTheMiddle = Point.middleOf(grid).vector().subtract(centerIn(grid).vector());
    return new Camera(next, center)
        .movedInSpace(
            grid,
            next >= zoom
                ? step.scalarMultiply(1 - zoom / next)
                : toTheMiddle.scalarMultiply(1 - (1 - 1 / next) / (1 - 1 / zoom)));
  }

  private static double wrapped(double position, double length) {
    return position - length * Math.floor(position / length);
  }

  /** Magnifies, and keeps still the place that lies these lengths from the centre. */
  public Camera zoomed(Grid grid, double factor, double alongX, double alongY) {
    double closest = Math.max(4, Math.max(grid.length(0), grid.length(1)) / CLOSEST_VIEW);
    double next = allowed(Math.min(closest, zoom * factor));
    double share = 1 - zoom / next;
    return new Camera(next, center).moved(grid, share * alongX, share * alongY);
  }

  /** Returns the camera this share of the way to another: evenly in log zoom, by the short way. */
  Camera toward(Camera other, double share, Grid grid) {
    double between = allowed(zoom * StrictMath.pow(other.zoom / zoom, share));
    // Moving in step with the view's width keeps one point still, so the target never leaves the
    // picture.
    double narrowing = 1 / zoom - 1 / other.zoom;
    double moved = Math.abs(narrowing) < 1e-9 ? share : (1 / zoom - 1 / between) / narrowing;
    Point from = centerIn(grid);
    Point to = other.centerIn(grid);
    return new Camera(
        between,
        Point.of(
            axis ->
                from.along(axis)
                    + moved * grid.nearestImage(axis, to.along(axis) - from.along(axis))));
  }

  private static double allowed(double zoom) {
    return Math.max(1, Math.min(MOST_ZOOM, zoom));
  }

  /** Returns this camera in the round numbers that a shot is written with. */
  public Camera rounded(Grid grid) {
    return new Camera(
        Decimal.round(zoom, 3),
        Point.of(axis -> Decimal.roundToPlaces(centerIn(grid).along(axis), 1)));
  }
}
