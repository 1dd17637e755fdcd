package pfclab.ui.heatmap;

import java.util.Optional;
import javafx.geometry.Point2D;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.render.space.Eye;
import pfclab.render.space.SpacePicture;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * Converts between places in a box of spheres and the picture's layout coordinates.
 *
 * @param outputScale device pixels for each layout unit
 */
record SpaceProjection(SpacePicture picture, double outputScale) {
  Eye eye() {
    return picture.eye();
  }

  Grid grid() {
    return picture.grid();
  }

  /** Layout units for each unit of length. */
  double scale() {
    return eye().scale() / outputScale;
  }

  Point2D middle() {
    return pointOf(eye().center());
  }

  Point2D pointOf(Vector3D place) {
    Vector3D seen = eye().see(place);
    return new Point2D(seen.getX(), seen.getY()).multiply(1 / outputScale);
  }

  /**
   * Returns the step in the box that looks like this one on screen, and comes no nearer to the eye.
   */
  Vector3D stepOf(Point2D onScreen) {
    return new Vector3D(
        onScreen.getX() / scale(), eye().right(), -onScreen.getY() / scale(), eye().up());
  }

  Optional<Vector3D> ballAt(Point2D point) {
    return picture.ballAt(point.getX() * outputScale, point.getY() * outputScale);
  }

  /** Returns where a click at a point would put a seed. It is empty beside the box. */
  Optional<Point> placeAt(Point2D point) {
    return picture
        .placeAt(point.getX() * outputScale, point.getY() * outputScale)
        .map(SpaceProjection::tidy);
  }

  /** Drops the digits that no picture shows, so that a saved scenario reads well. */
  static Point tidy(Vector3D place) {
    return Point.of(axis -> Decimal.roundToPlaces(place.toArray()[axis], 1));
  }
}
