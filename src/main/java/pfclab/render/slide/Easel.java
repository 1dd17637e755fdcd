package pfclab.render.slide;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;

/** Sets up drawing so that a picture is the same at every size and on every machine. */
final class Easel {
  private Easel() {}

  /** Measures text as {@link #on} draws it. */
  static FontRenderContext textContext() {
    return new FontRenderContext(null, true, true);
  }

  static Graphics2D on(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    smooth(graphics);
    return graphics;
  }

  static void smooth(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  static void paintGround(Graphics2D graphics, Layout layout) {
    graphics.setColor(layout.look().ground());
    graphics.fillRect(0, 0, layout.size().width(), layout.size().height());
  }

  static double widthOf(String text, Font font) {
    return font.getStringBounds(text, textContext()).getWidth();
  }
}
