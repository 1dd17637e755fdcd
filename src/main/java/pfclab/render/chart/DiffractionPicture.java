package pfclab.render.chart;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import pfclab.analysis.Diffraction;
import pfclab.model.FreeEnergy;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.field.DiffractionLayer;
import pfclab.render.field.Legend;

/** Draws the diffraction pattern as a figure of its own, with a heading and a legend. */
public final class DiffractionPicture {

  private DiffractionPicture() {}

  public static BufferedImage of(
      Diffraction pattern, FreeEnergy energy, int width, int height, ChartStyle style) {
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
    int[] pixels = new int[side * side];
    DiffractionLayer.paint(pattern, energy, pixels, side, side);
    BufferedImage own = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    own.getRaster().setDataElements(0, 0, side, side, pixels);
    graphics.drawImage(own, square.x, square.y, null);
    graphics.translate(square.getMaxX() + 0.5 * em, square.y);
    DiffractionLayer.legend().paint(graphics, side, style);
    graphics.dispose();
    return image;
  }
}
