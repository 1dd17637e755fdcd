package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Scale;
import pfclab.render.field.Marks;
import pfclab.text.Typeset;

/** A round number of atomic spacings. It has only a dark edge, so that it hides few atoms. */
final class ScaleBar {
  private ScaleBar() {}

  /** In the bottom left corner of a picture. */
  static void paint(
      Graphics2D graphics, Rectangle field, double pixelsPerSpacing, double largestEm) {
    double em = Math.min(largestEm, Math.min(field.width / 9.0, field.height / 5.0));
    double spacings = Scale.roundUp(field.width / pixelsPerSpacing / 8, 1, 2, 5);
    double left = field.x + 0.7 * em;
    double bottom = field.getMaxY() - 0.7 * em;
    String label = Typeset.number(spacings, 1) + (spacings == 1 ? " spacing" : " spacings");
    paintEdged(
        graphics,
        new Rectangle2D.Double(left, bottom - 0.16 * em, spacings * pixelsPerSpacing, 0.16 * em),
        em);
    paintEdged(
        graphics,
        AffineTransform.getTranslateInstance(left, bottom - 0.6 * em)
            .createTransformedShape(Drawing.outlineOf(label, em)),
        em);
  }

  /** White, which with its edge reads over any colour. */
  private static void paintEdged(Graphics2D graphics, Shape shape, double em) {
    graphics.setColor(Marks.RIM);
    graphics.setStroke(new ChartStyle(true, em).line(0.26));
    graphics.draw(shape);
    graphics.setColor(Marks.INK);
    graphics.fill(shape);
  }
}
