package pfclab.render.field;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pfclab.document.View3d;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

/** Draws a box of atoms as shaded spheres, the furthest first, with no graphics card. */
final class SpherePainter {
  /** Neighbours in a bcc lattice are 7.7 apart, so this leaves gaps to see through. */
  private static final double RADIUS = 2.7;

  private static final double[] LIGHT = {-0.4, -0.5, Math.sqrt(1 - 0.41)};
  private static final double AMBIENT = 0.3;
  private static final double FOG = 0.45;

  /** A place on the picture, and how near the eye it is, from −1 to 1. */
  private record Seen(double column, double row, double nearness, double height) {}

  private final Grid grid;
  private final Viewport viewport;
  private final double reach;
  private final double scale;
  private final double azimuth;
  private final double elevation;

  SpherePainter(Grid grid, Viewport viewport, View3d view3d) {
    this.grid = grid;
    this.viewport = viewport;
    azimuth = Math.toRadians(view3d.azimuth());
    elevation = Math.toRadians(view3d.elevation());
    reach = Math.sqrt(grid.size().stream().mapToDouble(side -> side * side).sum()) / 2 + RADIUS / 2;
    // Unzoomed, the box fits however it is turned.
    scale = viewport.scale() * Math.min(grid.length(0), grid.length(1)) / (2 * reach);
  }

  void paint(List<Point> atoms, Colormap colormap, int[] pixels) {
    Arrays.fill(pixels, 0, viewport.width() * viewport.height(), Marks.RIM.getRGB());
    paintEdges(pixels, false);
    for (Seen atom :
        atoms.stream().map(this::see).sorted(Comparator.comparingDouble(Seen::nearness)).toList()) {
      int color = colormap.argb((float) atom.height());
      paintSphere(
          atom, Colormap.mix(color, Marks.RIM.getRGB(), FOG * (1 - atom.nearness()) / 2), pixels);
    }
    paintEdges(pixels, true);
  }

  private Seen see(Point place) {
    double x = place.x() - grid.length(0) / 2;
    double y = place.y() - grid.length(1) / 2;
    double z = place.z() - grid.length(2) / 2;
    double across = x * Math.cos(azimuth) - y * Math.sin(azimuth);
    double away = x * Math.sin(azimuth) + y * Math.cos(azimuth);
    return new Seen(
        viewport.width() / 2.0 + scale * across,
        viewport.height() / 2.0 - scale * (z * Math.cos(elevation) + away * Math.sin(elevation)),
        (z * Math.sin(elevation) - away * Math.cos(elevation)) / reach,
        place.z() / grid.length(2));
  }

  private void paintSphere(Seen atom, int color, int[] pixels) {
    double radius = RADIUS * scale;
    double bottom = Math.min(viewport.height(), atom.row() + radius + 1);
    double right = Math.min(viewport.width(), atom.column() + radius + 1);
    for (int row = (int) Math.max(0, atom.row() - radius - 1); row < bottom; row++) {
      for (int column = (int) Math.max(0, atom.column() - radius - 1); column < right; column++) {
        double x = (column + 0.5 - atom.column()) / radius;
        double y = (row + 0.5 - atom.row()) / radius;
        double cover = Math.min(1, 0.5 + radius * (1 - Math.sqrt(x * x + y * y)));
        if (cover > 0) {
          double z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
          double lit = Math.max(0, x * LIGHT[0] + y * LIGHT[1] + z * LIGHT[2]);
          double fourth = lit * lit * lit * lit;
          int matt = Colormap.mix(0, color, AMBIENT + (1 - AMBIENT) * lit);
          int shaded = Colormap.mix(matt, -1, 0.55 * fourth * fourth * fourth * fourth);
          pixels[row * viewport.width() + column] =
              Colormap.mix(pixels[row * viewport.width() + column], shaded, cover);
        }
      }
    }
  }

  /** The three edges at the nearest corner lie in front of the atoms, and the rest behind. */
  private void paintEdges(int[] pixels, boolean front) {
    List<Seen> corners =
        IntStream.range(0, 8)
            .mapToObj(corner -> see(Point.of(axis -> ((corner >> axis) & 1) * grid.length(axis))))
            .toList();
    int nearest =
        corners.indexOf(Collections.max(corners, Comparator.comparingDouble(Seen::nearness)));
    ChartStyle style =
        new ChartStyle(true, Math.max(1, Math.min(viewport.width(), viewport.height()) / 34.0));
    Graphics2D graphics = Drawing.on(pixels, viewport.width(), viewport.height());
    graphics.setStroke(style.line(0.08));
    graphics.setFont(style.small());
    graphics.setColor(front ? style.mutedText() : style.abandoned());
    for (int corner = 0; corner < 8; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        int other = corner | (1 << axis);
        if (other != corner && front == (corner == nearest || other == nearest)) {
          Seen from = corners.get(corner);
          Seen to = corners.get(other);
          graphics.draw(new Line2D.Double(from.column(), from.row(), to.column(), to.row()));
          if (front) {
            graphics.drawString(
                "xyz".substring(axis, axis + 1),
                (float) ((from.column() + to.column()) / 2 + 0.3 * style.em()),
                (float) ((from.row() + to.row()) / 2 - 0.3 * style.em()));
          }
        }
      }
    }
    graphics.dispose();
  }
}
