package pfclab.render;

import java.util.stream.DoubleStream;
import pfclab.document.Camera;
import pfclab.scenario.Point;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/**
 * The part of the periodic plane that a picture shows, with x to the right and y up. Pixels count
 * from the top left corner, and are square.
 *
 * @param centerZ the height that a picture of spheres turns about
 * @param scale pixels per unit of length
 */
public record Viewport(
    int width, int height, double centerX, double centerY, double centerZ, double scale) {
  /** The picture of a line is this many times as wide as it is high. */
  private static final double BAND_ASPECT = 1.5;

  /** Makes the viewport of a plane. */
  public Viewport(int width, int height, double centerX, double centerY, double scale) {
    this(width, height, centerX, centerY, 0, scale);
  }

  public static double planeHeight(Grid grid) {
    return grid.dimension() == 1 ? grid.length(0) / BAND_ASPECT : grid.length(1);
  }

  /** The whole box, as large as fits in this many pixels. */
  public static Viewport whole(Grid grid, int maxWidth, int maxHeight) {
    return fitted(grid, maxWidth, maxHeight, 1, grid.length(0) / 2, planeHeight(grid) / 2);
  }

  /** What a camera shows of the box, as large as fits in this many pixels. */
  public static Viewport of(Camera camera, Grid grid, double maxWidth, double maxHeight) {
    Point center = camera.centerIn(grid);
    return fitted(
            grid,
            (int) Math.max(1, maxWidth),
            (int) Math.max(1, maxHeight),
            camera.zoom(),
            center.x() % grid.length(0),
            grid.dimension() == 1 ? planeHeight(grid) / 2 : center.y() % grid.length(1))
        .atHeight(center.z());
  }

  /** The box magnified {@code zoom} times. The picture never shows any of it twice. */
  public static Viewport fitted(
      Grid grid, int maxWidth, int maxHeight, double zoom, double centerX, double centerY) {
    double scale = zoom * Math.min(maxWidth / grid.length(0), maxHeight / planeHeight(grid));
    return new Viewport(
        extent(scale * grid.length(0), maxWidth),
        extent(scale * planeHeight(grid), maxHeight),
        centerX,
        centerY,
        Point.middleOf(grid).z(),
        scale);
  }

  private Viewport atHeight(double z) {
    return new Viewport(width, height, centerX, centerY, z, scale);
  }

  /**
   * The same picture of a snapshot's box as it is deformed. It is drawn smaller, by a factor that
   * stays the same all through the run, so that the box is seen to change its shape.
   */
  public Viewport of(Snapshot snapshot, double room) {
    Deformation deformation = snapshot.deformation();
    return new Viewport(
        width,
        height,
        deformation.xOf(centerX, centerY),
        deformation.yOf(centerY),
        centerZ,
        scale / room);
  }

  /**
   * The factor for a snapshot and the runs beside it. It grows in steps, so that a drag seldom
   * changes it.
   */
  public static double roomFor(Snapshot snapshot) {
    double needed =
        snapshot.runs().stream().mapToDouble(run -> run.load().room()).max().orElseThrow();
    return DoubleStream.of(1, 1.1, 1.2, 1.3, 1.5, 2)
        .filter(room -> room >= needed)
        .findFirst()
        .orElse(needed);
  }

  private static int extent(double wanted, int most) {
    return (int) Math.max(1, Math.min(most, Math.round(wanted)));
  }

  public double xAt(double column) {
    return centerX + (column - width / 2.0) / scale;
  }

  public double yAt(double row) {
    return centerY - (row - height / 2.0) / scale;
  }

  public double columnOf(double x) {
    return width / 2.0 + (x - centerX) * scale;
  }

  public double rowOf(double y) {
    return height / 2.0 - (y - centerY) * scale;
  }
}
