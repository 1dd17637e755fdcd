package pfclab.render.field;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import pfclab.analysis.Place;
import pfclab.model.Lattice;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/** Draws shapes that are given in units of length, at each of their periodic images in view. */
record PlanePainter(Graphics2D graphics, Grid grid, Viewport viewport) {
  /** A mark may grow with the zoom until it is this share of the picture's longer side. */
  private static final double LARGEST_SPACING = 1 / 20.0;

  /**
   * The length that marks take for an atomic spacing. It shrinks in a close view, so that they hide
   * nothing.
   */
  double markSpacing() {
    double zoom =
        viewport.scale()
            * Math.max(grid.length(0) / viewport.width(), grid.length(1) / viewport.height());
    double largest =
        LARGEST_SPACING * Math.max(viewport.width(), viewport.height()) / viewport.scale();
    return Math.min(Lattice.TYPICAL_SPACING, Math.max(Lattice.TYPICAL_SPACING / zoom, largest));
  }

  void disk(Place place, double radius, Color color) {
    fill(place, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), color);
  }

  /** The shape lies about the place. */
  void fill(Place place, Shape shape, Paint color) {
    atEachImage(place, shape.getBounds2D(), color, () -> graphics.fill(shape));
  }

  void draw(Place place, Shape line, double width, Color color) {
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    atEachImage(place, line.getBounds2D(), color, () -> graphics.draw(line));
  }

  /** With a dark edge, which parts it from any colour beneath. */
  void drawEdged(Place place, Shape line, double width, Color color) {
    draw(place, line, 2.1 * width, Marks.RIM);
    draw(place, line, width, color);
  }

  private void atEachImage(Place place, Rectangle2D bounds, Paint color, Runnable paint) {
    Place offset = place.offsetFrom(new Place(viewport.centerX(), viewport.centerY()), grid);
    double x = viewport.centerX() + offset.x();
    double y = viewport.centerY() + offset.y();
    double scale = viewport.scale();
    double reach =
        scale
            * (Lattice.TYPICAL_SPACING / 2
                + Math.max(
                    Math.max(-bounds.getMinX(), bounds.getMaxX()),
                    Math.max(-bounds.getMinY(), bounds.getMaxY())));
    graphics.setPaint(color);
    for (int j = -1; j <= 1; j++) {
      for (int i = -1; i <= 1; i++) {
        double column =
            viewport.columnOf(x + i * grid.length(0) + j * grid.shear() * grid.length(1));
        double row = viewport.rowOf(y + j * grid.length(1));
        if (column > -reach
            && column < viewport.width() + reach
            && row > -reach
            && row < viewport.height() + reach) {
          graphics.setTransform(new AffineTransform(scale, 0, 0, -scale, column, row));
          paint.run();
        }
      }
    }
  }
}
