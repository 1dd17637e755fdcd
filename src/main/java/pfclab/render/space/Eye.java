package pfclab.render.space;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.document.View3d;
import pfclab.document.ViewSettings;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/**
 * Projects a box onto a picture along parallel lines, so that rows of atoms line up when they are
 * seen end on.
 *
 * @param center the place in the middle of the picture
 * @param right the direction in the box of the picture's rows
 * @param up that of its columns
 * @param scale pixels for each unit of length
 */
public record Eye(
    int width, int height, Vector3D center, Vector3D right, Vector3D up, double scale) {
  /** The room round the box, for the atoms on its faces and the names of its axes. */
  private static final double MARGIN = 5;

  /** Unzoomed, the box fits the picture at every azimuth, so that it keeps its size in an orbit. */
  public static Eye of(Grid grid, ViewSettings view, Viewport viewport) {
    int width = viewport.width();
    int height = viewport.height();
    double zoom = viewport.scale() / Math.min(width / grid.length(0), height / grid.length(1));
    Vector3D center = new Vector3D(viewport.centerX(), viewport.centerY(), viewport.centerZ());
    View3d from = view.view3d();
    double across = Math.hypot(grid.length(0), grid.length(1)) / 2;
    double rise = Math.toRadians(Math.abs(from.elevation()));
    double tall = grid.length(2) / 2 * Math.cos(rise) + across * Math.sin(rise);
    double scale = Math.min(width / (across + MARGIN), height / (tall + MARGIN)) / 2;
    return new Eye(width, height, center, from.right(), from.up(), scale * zoom);
  }

  /** The direction from the box to the eye. */
  public Vector3D toward() {
    return right.crossProduct(up);
  }

  /**
   * Returns a place's column and row in the picture, and how many pixels nearer it is than the
   * centre.
   */
  public Vector3D see(Vector3D place) {
    double x = scale * (place.getX() - center.getX());
    double y = scale * (place.getY() - center.getY());
    double z = scale * (place.getZ() - center.getZ());
    return new Vector3D(
        width / 2.0 + x * right.getX() + y * right.getY() + z * right.getZ(),
        height / 2.0 - (x * up.getX() + y * up.getY() + z * up.getZ()),
        x * (right.getY() * up.getZ() - right.getZ() * up.getY())
            + y * (right.getZ() * up.getX() - right.getX() * up.getZ())
            + z * (right.getX() * up.getY() - right.getY() * up.getX()));
  }

  /** Returns the place at a point of the picture that is as near as the centre. */
  public Vector3D placeAt(double column, double row) {
    return center.add((column - width / 2.0) / scale, right).add((height / 2.0 - row) / scale, up);
  }
}
