package pfclab.render;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import pfclab.document.PixelSize;

/** Sets up drawing so that a picture is the same at every size and on every machine. */
public final class Drawing {
  private Drawing() {}

  /** Measures text as {@link #on} draws it. */
  public static FontRenderContext textContext() {
    return new FontRenderContext(null, true, true);
  }

  public static BufferedImage newImage(PixelSize size) {
    return new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
  }

  /** Returns the very pixels of a {@link #newImage}, top row first. */
  public static int[] pixelsOf(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  public static Graphics2D on(BufferedImage image) {
    Graphics2D graphics = image.createGraphics();
    smooth(graphics);
    return graphics;
  }

  /** Draws straight into opaque ARGB pixels. */
  public static Graphics2D on(int[] pixels, int width, int height) {
    return on(pixels, width, height, (DirectColorModel) ColorModel.getRGBdefault());
  }

  /** Draws straight into ARGB pixels whose colours are multiplied by their alpha. */
  public static Graphics2D onPremultiplied(int[] pixels, int width, int height) {
    return on(
        pixels,
        width,
        height,
        (DirectColorModel)
            new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE).getColorModel());
  }

  private static Graphics2D on(int[] pixels, int width, int height, DirectColorModel model) {
    return on(
        new BufferedImage(
            model,
            Raster.createPackedRaster(
                new DataBufferInt(pixels, pixels.length),
                width,
                height,
                width,
                model.getMasks(),
                null),
            model.isAlphaPremultiplied(),
            null));
  }

  public static void smooth(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** In the middle of an area's width, and smaller if it would not fit. */
  public static void paintCentered(
      Graphics2D graphics, String text, Font largest, Rectangle area, double baseline) {
    Font font =
        largest.deriveFont(
            (float) (largest.getSize2D() * Math.min(1, area.width / widthOf(text, largest))));
    graphics.setFont(font);
    graphics.drawString(
        text, (float) (area.getCenterX() - widthOf(text, font) / 2), (float) baseline);
  }

  public static double widthOf(String text, Font font) {
    return font.getStringBounds(text, textContext()).getWidth();
  }

  /** Bold letters as a shape, with the start of their baseline at the origin. */
  public static Shape outlineOf(String text, double size) {
    return Typeface.font(size, true).createGlyphVector(textContext(), text).getOutline();
  }
}
