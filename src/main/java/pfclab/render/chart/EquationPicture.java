package pfclab.render.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.RelaxedCrystal;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/** Typesets the equation with its present values. */
public final class EquationPicture {
  private static final String TEX =
      "\\begin{array}{c}\\partial_t\\phi=\\nabla^2\\left[(1+\\nabla^2)^2\\phi+\\phi^3%s\\right]%s"
          + "\\\\\\varepsilon=\\mathbf{%s},\\quad\\bar\\phi=\\mathbf{%s}\\end{array}";

  /** What is in force besides the plain equation. */
  public record Terms(boolean noise, boolean heat, boolean potential) {}

  private EquationPicture() {}

  public static BufferedImage of(
      double epsilon, double mean, Terms terms, int width, int height, ChartStyle style) {
    String local =
        (epsilon < 0 ? "+" : "-")
            + "\\mathbf{"
            + plain(Math.abs(epsilon))
            + "}\\,\\phi"
            + (terms.heat() ? "+h\\,\\phi" : "")
            + (terms.potential() ? "+V" : "");
    String tex = TEX.formatted(local, terms.noise() ? "+\\xi" : "", plain(epsilon), plain(mean));
    return typeset(tex, 1.25, width, height, style);
  }

  /** The spacing and the energy density of the triangular crystal with no stress. */
  public static BufferedImage ofTheCrystal(
      double epsilon, double mean, int width, int height, ChartStyle style) {
    return typeset(
        RelaxedCrystal.at(Lattice.TRIANGULAR, Material.PAPER.energy(epsilon, 0), mean)
            .map(
                crystal ->
                    "\\text{relaxed triangles: }a=%s,\\ f=%s"
                        .formatted(
                            Typeset.fixed(crystal.spacing(), 4),
                            Typeset.fixed(crystal.energyDensity(), 6).replace('−', '-')))
            .orElse("\\text{no triangular crystal lasts here}"),
        1.05,
        width,
        height,
        style);
  }

  private static BufferedImage typeset(
      String tex, double ems, int width, int height, ChartStyle style) {
    TeXIcon icon =
        new TeXFormula(tex).createTeXIcon(TeXConstants.STYLE_DISPLAY, (float) (ems * style.em()));
    icon.setForeground(style.text());
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Drawing.on(image);
    graphics.setColor(style.ground());
    graphics.fillRect(0, 0, width, height);
    double scale =
        Math.min(
            1,
            Math.min(0.96 * width / icon.getIconWidth(), height / (double) icon.getIconHeight()));
    graphics.translate(width / 2.0, height / 2.0);
    graphics.scale(scale, scale);
    icon.paintIcon(null, graphics, -icon.getIconWidth() / 2, -icon.getIconHeight() / 2);
    graphics.dispose();
    return image;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(Decimal.roundToPlaces(value, 5)).stripTrailingZeros().toPlainString();
  }
}
