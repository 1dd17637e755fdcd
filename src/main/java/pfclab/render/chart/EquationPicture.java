package pfclab.render.chart;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.List;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import pfclab.model.Conditions;
import pfclab.model.Material;
import pfclab.model.Theory;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/** Typesets the equation with its present values. */
public final class EquationPicture {
  /** The relaxed crystals beyond this many are left to the {@code theory} command. */
  public static final int MOST_CRYSTALS = 3;

  /** What is in force besides the plain equation. */
  public record Terms(boolean noise, boolean heat, boolean potential) {}

  private EquationPicture() {}

  /** A material with several wavelengths has its long operator on a line of its own. */
  public static BufferedImage of(
      Conditions conditions, Terms terms, int width, int height, ChartStyle style) {
    Material material = conditions.material();
    double epsilon = conditions.epsilon();
    boolean penalised = material.hasAModePenalty();
    String operator = material.tex(penalised ? bold(conditions.modePenalty()) : "");
    String equation =
        "\\partial_t\\phi=\\nabla^2\\left[%s\\phi+\\phi^3%s%s\\,\\phi%s%s\\right]%s"
            .formatted(
                penalised ? "L" : operator,
                epsilon < 0 ? "+" : "-",
                bold(Math.abs(epsilon)),
                terms.heat() ? "+h\\,\\phi" : "",
                terms.potential() ? "+V" : "",
                terms.noise() ? "+\\xi" : "");
    String values =
        "\\varepsilon=" + bold(epsilon) + ",\\quad\\bar\\phi=" + bold(conditions.mean());
    List<String> lines = List.of(equation, penalised ? "L=" + operator : values);
    return typeset(table("c", lines), 1.25, width, height, style);
  }

  /** The spacing and the energy density of the crystals with no stress, the lowest energy first. */
  public static BufferedImage ofTheCrystals(
      Theory theory, int width, int height, ChartStyle style) {
    List<String> lines =
        theory.crystals().stream()
            .limit(MOST_CRYSTALS)
            .map(
                crystal ->
                    "\\text{relaxed %s:}&a=%s&f=%s"
                        .formatted(
                            crystal.lattice().labelIn(theory.conditions().dimension()),
                            Typeset.fixed(crystal.spacing(), 4),
                            Typeset.fixed(crystal.energyDensity(), 6).replace('−', '-')))
            .toList();
    return typeset(
        lines.isEmpty() ? "\\text{no periodic crystal lasts here}" : table("rll", lines),
        1.05,
        width,
        height,
        style);
  }

  private static String table(String columns, List<String> lines) {
    return "\\begin{array}{" + columns + "}" + String.join("\\\\", lines) + "\\end{array}";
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

  private static String bold(double value) {
    return "\\mathbf{"
        + BigDecimal.valueOf(Decimal.roundToPlaces(value, 5)).stripTrailingZeros().toPlainString()
        + "}";
  }
}
