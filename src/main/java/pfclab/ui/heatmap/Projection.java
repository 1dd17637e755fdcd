package pfclab.ui.heatmap;

import javafx.geometry.Point2D;
import javafx.scene.transform.Affine;
import pfclab.analysis.Place;
import pfclab.render.Viewport;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * Converts between places in the undeformed box and the picture's layout coordinates.
 *
 * @param outputScale device pixels for each layout unit
 */
record Projection(
    Grid grid, Deformation deformation, Viewport viewport, double outputScale, double z) {
  /** Deforms a shape on screen, where y runs down. */
  Affine deforming() {
    return new Affine(
        1 + deformation.stretchX(), -deformation.shear(), 0, 0, 1 + deformation.stretchY(), 0);
  }

  /** A step on screen, as it would be if the box were not deformed. */
  Point2D undeformed(Point2D step) {
    return new Point2D(
        deformation.undeformedX(step.getX(), -step.getY()), deformation.undeformedY(step.getY()));
  }

  /** Whether the plane on show passes through a seed. */
  boolean cuts(Region region) {
    return grid.dimension() < 3
        || Math.abs(grid.nearestImage(2, region.center().z() - z)) <= region.width(2) / 2;
  }

  double width() {
    return viewport.width() / outputScale;
  }

  double height() {
    return viewport.height() / outputScale;
  }

  /** Layout units for each unit of length. */
  double scale() {
    return viewport.scale() / outputScale;
  }

  /** The place under a point of the picture, in the plane on show, and not wrapped into the box. */
  Point placeAt(double x, double y) {
    Place place =
        new Place(viewport.xAt(x * outputScale), viewport.yAt(y * outputScale))
            .undeformed(deformation);
    return new Point(place.x(), grid.dimension() == 1 ? 0 : place.y(), z);
  }

  Point2D pointOf(Point place) {
    return new Point2D(
        viewport.columnOf(deformation.xOf(place.x(), place.y())) / outputScale,
        grid.dimension() == 1
            ? height() / 2
            : viewport.rowOf(deformation.yOf(place.y())) / outputScale);
  }

  Point wrapped(Point place) {
    return Point.of(axis -> grid.wrap(axis, place.along(axis)));
  }

  /** The periodic image of a place that is nearest to another. */
  Point imageNear(Point place, Point other) {
    return Point.of(
        axis -> other.along(axis) + grid.nearestImage(axis, place.along(axis) - other.along(axis)));
  }

  /** Drops the digits that are finer than a pixel, so that a saved scenario reads well. */
  double tidy(double length) {
    return Decimal.roundToPlaces(
        length, (int) Math.max(1, Math.ceil(Math.log10(viewport.scale()))));
  }

  Point tidy(Point place) {
    return new Point(tidy(place.x()), tidy(place.y()), tidy(place.z()));
  }
}
