package pfclab.render.field;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/** Shows the shape of a deformed box, and veils its periodic images round it. */
final class BoxOutline {
  private static final int VEIL = 205;

  private BoxOutline() {}

  /** The box is taken about the picture's middle, since a pan goes round it. */
  static void paint(Snapshot snapshot, Viewport viewport, boolean onWhite, int[] pixels) {
    if (snapshot.load().main().isEmpty()
        && viewport.width() <= snapshot.grid().length(0) * viewport.scale() + 1) {
      return;
    }
    Grid box = snapshot.box();
    Graphics2D graphics = Drawing.on(pixels, viewport.width(), viewport.height());
    double width = box.length(0) * viewport.scale();
    double height = box.length(1) * viewport.scale();
    Shape outline =
        new AffineTransform(1, 0, -box.shear(), 1, viewport.width() / 2.0, viewport.height() / 2.0)
            .createTransformedShape(new Rectangle2D.Double(-width / 2, -height / 2, width, height));
    Area outside = new Area(new Rectangle2D.Double(0, 0, viewport.width(), viewport.height()));
    outside.subtract(new Area(outline));
    ChartStyle style =
        new ChartStyle(!onWhite, Math.max(viewport.width(), viewport.height()) / 30.0);

    graphics.setColor(ZoneMarks.tinted(style.ground(), VEIL));
    graphics.fill(outside);
    graphics.setColor(style.text());
    graphics.setStroke(style.line(0.08));
    graphics.draw(outline);
    graphics.dispose();
  }
}
