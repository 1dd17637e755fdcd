package pfclab.render.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import pfclab.analysis.Diffraction;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.render.field.Legend;

/** Draws S(k) on a logarithmic scale, with its circle |k| = 1. */
public final class DiffractionPicture {
  private static final double DECADES = 4;

  private DiffractionPicture() {}

  public static BufferedImage of(Diffraction pattern, int width, int height, ChartStyle style) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Drawing.on(image);
    double em = style.em();
    graphics.setColor(style.ground());
    graphics.fillRect(0, 0, width, height);
    graphics.setColor(style.text());
    graphics.setFont(style.heading());
    graphics.drawString("Diffraction pattern S(k)", (float) (0.6 * em), (float) (1.3 * em));
    int side =
        (int) Math.max(1, Math.min(width - (Legend.WIDTH_IN_EMS + 1.4) * em, height - 2.3 * em));
    Rectangle square =
        new Rectangle(
            (int) Math.max(0.6 * em, (width - side - Legend.WIDTH_IN_EMS * em) / 2),
            (int) (2 * em),
            side,
            side);
    Colormap colors = new Colormap(ViewSettings.Palette.MAGMA, false);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    graphics.drawImage(colored(pattern, colors), square.x, square.y, side, side, null);
    double radius = side / 2.0 / Diffraction.REACH;
    graphics.setColor(new Color(255, 255, 255, 90));
    graphics.setStroke(style.dashes(0.06));
    graphics.draw(
        new Ellipse2D.Double(
            square.getCenterX() - radius, square.getCenterY() - radius, 2 * radius, 2 * radius));
    graphics.setColor(Color.LIGHT_GRAY);
    graphics.setFont(style.small());
    graphics.drawString(
        "dashed: |k| = 1", (float) (square.x + 0.4 * em), (float) (square.getMaxY() - 0.4 * em));
    graphics.translate(square.getMaxX() + 0.5 * em, square.y);
    Legend.of(new Legend.Bar("log₁₀", colors, new ColorRange.Fixed(-DECADES, 0), ""))
        .paint(graphics, side, style);
    graphics.dispose();
    return image;
  }

  private static BufferedImage colored(Diffraction pattern, Colormap colors) {
    BufferedImage image =
        new BufferedImage(Diffraction.SIDE, Diffraction.SIDE, BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < Diffraction.SIDE; row++) {
      for (int column = 0; column < Diffraction.SIDE; column++) {
        image.setRGB(
            column,
            Diffraction.SIDE - 1 - row,
            colors.argb((float) (1 + Math.log10(pattern.at(column, row)) / DECADES)));
      }
    }
    return image;
  }
}
