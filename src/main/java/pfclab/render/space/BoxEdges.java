package pfclab.render.space;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.function.BiConsumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.render.ChartStyle;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

/** Draws the edges of a box, and names its axes. */
record BoxEdges(Grid grid, Eye eye, ChartStyle style) {
  /**
   * An edge is drawn in front once a face beside it is turned this far to the eye. It fades in
   * until then.
   */
  private static final double WELL_TURNED = 0.15;

  /**
   * Draws the edges that nothing in the box can hide. They are faint, so that they hide nothing
   * either.
   */
  void paintNear(Graphics2D graphics) {
    Color ink = style.mutedText();
    graphics.setStroke(style.line(0.055));
    forEachEdge(
        (axis, start) -> {
          double near = Math.min(facing((axis + 1) % 3, start), facing((axis + 2) % 3, start));
          int alpha = (int) (110 * Math.max(0, Math.min(1, near / WELL_TURNED)));
          graphics.setColor(new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), alpha));
          graphics.draw(lineOf(axis, start));
        });
  }

  /** Draws every edge, and the named axes in the picture's corner. They go behind the atoms. */
  void paintFar(Graphics2D graphics) {
    paintAxes(graphics);
    graphics.setColor(style.abandoned());
    graphics.setStroke(style.line(0.055));
    forEachEdge((axis, start) -> graphics.draw(lineOf(axis, start)));
  }

  /** A corner has one bit for each axis, which is set at the far end of that axis. */
  private static void forEachEdge(BiConsumer<Integer, Integer> ofAxisAndStart) {
    for (int corner = 0; corner < 8; corner++) {
      for (int axis = 0; axis < 3; axis++) {
        if (((corner >> axis) & 1) == 0) {
          ofAxisAndStart.accept(axis, corner);
        }
      }
    }
  }

  /**
   * Returns how far the face across an axis, at a corner, is turned to the eye. It is negative if
   * it is turned away.
   */
  private double facing(int axis, int corner) {
    return (2 * ((corner >> axis) & 1) - 1) * eye.toward().toArray()[axis];
  }

  private Line2D lineOf(int axis, int start) {
    Vector3D from = seen(start);
    Vector3D to = seen(start | (1 << axis));
    return new Line2D.Double(from.getX(), from.getY(), to.getX(), to.getY());
  }

  private Vector3D seen(int corner) {
    return eye.see(Point.of(axis -> ((corner >> axis) & 1) * grid.length(axis)).vector());
  }

  private void paintAxes(Graphics2D graphics) {
    double em = style.em();
    double originX = eye.width() - 2.2 * em;
    double originY = eye.height() - 2.3 * em;
    graphics.setStroke(style.line(0.08));
    graphics.setFont(style.small());
    for (int axis = 0; axis < 3; axis++) {
      double x = em * eye.right().toArray()[axis];
      double y = -em * eye.up().toArray()[axis];
      // An axis that points at the eye fades, since its name would lie on the others.
      Color ink = style.mutedText();
      graphics.setColor(
          new Color(
              ink.getRed(),
              ink.getGreen(),
              ink.getBlue(),
              (int) (255 * Math.min(1, 3 * Math.hypot(x, y) / em))));
      graphics.draw(new Line2D.Double(originX, originY, originX + 1.2 * x, originY + 1.2 * y));
      graphics.drawString(
          "xyz".substring(axis, axis + 1),
          (float) (originX + 1.8 * x - 0.25 * em),
          (float) (originY + 1.8 * y + 0.25 * em));
    }
  }
}
