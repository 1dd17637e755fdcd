package pfclab.render.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import pfclab.model.PhaseDiagram;
import pfclab.model.Theory;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.text.Typeset;

/**
 * The run's own row of the phase diagram, magnified. Where two phases coexist, it is their tie
 * line, with their densities and the lever rule's fractions. Elsewhere it is the range over which
 * one phase is stable.
 */
record TieLine(Theory theory, PhaseDiagram diagram, ChartStyle style) {
  static final double HEIGHT_IN_EMS = 4.1;

  /** How much of the liquid's endless range is shown, at least. */
  private static final double LIQUID_SHOWN = 0.1;

  void paint(Graphics2D graphics, Rectangle area) {
    List<PhaseDiagram.Share> phases =
        theory.phases().stream()
            .sorted(Comparator.comparingDouble(PhaseDiagram.Share::mean))
            .toList();
    if (phases.size() == 1) {
      paintAlone(graphics, area, phases.get(0));
      return;
    }
    PhaseDiagram.Share left = phases.get(0);
    PhaseDiagram.Share right = phases.get(1);
    paintWords(graphics, area, 1.1, style.heading(), shareOf(left), "", shareOf(right));
    paintBar(graphics, area, style.red(), right.fraction());
    paintDot(graphics, area, 0, 0.3, PhaseChart.colorOf(left.lattice(), style));
    paintDot(graphics, area, 1, 0.3, PhaseChart.colorOf(right.lattice(), style));
    paintWords(
        graphics,
        area,
        3.5,
        style.small(),
        densityOf(left.mean()),
        "tie line",
        densityOf(right.mean()));
  }

  private void paintAlone(Graphics2D graphics, Rectangle area, PhaseDiagram.Share phase) {
    double p = Math.abs(phase.mean());
    PhaseDiagram.Span span =
        diagram.spans().stream().filter(own -> own.high() >= p).findFirst().orElseThrow();
    boolean endless = Double.isInfinite(span.high());
    double outer = endless ? p + Math.max(LIQUID_SHOWN, p - span.low()) : span.high();
    double inner = span.low() > 0 ? span.low() : -outer;
    double sign = phase.mean() >= 0 ? 1 : -1;
    String innerEnd = endless && span.low() == 0 ? "" : densityOf(sign * inner);
    String outerEnd = endless ? "" : densityOf(sign * outer);
    double place = (p - inner) / (outer - inner);
    paintWords(
        graphics,
        area,
        1.1,
        style.heading(),
        "",
        theory.conditions().nameOf(phase.lattice()) + " alone",
        "");
    paintBar(
        graphics, area, PhaseChart.colorOf(phase.lattice(), style), sign > 0 ? place : 1 - place);
    paintWords(
        graphics,
        area,
        3.5,
        style.small(),
        sign > 0 ? innerEnd : outerEnd,
        "",
        sign > 0 ? outerEnd : innerEnd);
  }

  private String shareOf(PhaseDiagram.Share phase) {
    return theory.conditions().nameOf(phase.lattice())
        + " "
        + Typeset.fixed(100 * phase.fraction(), 1)
        + "%";
  }

  private static String densityOf(double mean) {
    return Typeset.fixed(mean, 4);
  }

  /** Paints the line, and the run's mean at a fraction of the way along it. */
  private void paintBar(Graphics2D graphics, Rectangle area, Color color, double place) {
    graphics.setColor(color);
    graphics.setStroke(style.line(0.16));
    graphics.draw(new Line2D.Double(pointAt(area, 0), pointAt(area, 1)));
    paintDot(graphics, area, place, 0.36, style.red());
  }

  private void paintDot(
      Graphics2D graphics, Rectangle area, double place, double ems, Color color) {
    Point2D centre = pointAt(area, place);
    double radius = ems * style.em();
    graphics.setColor(color);
    graphics.fill(
        new Ellipse2D.Double(
            centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius));
  }

  private Point2D pointAt(Rectangle area, double place) {
    double inset = 0.3 * style.em();
    return new Point2D.Double(
        area.x + inset + place * (area.width - 2 * inset), area.y + 2 * style.em());
  }

  /** The words shrink together if they would touch. */
  private void paintWords(
      Graphics2D graphics,
      Rectangle area,
      double ems,
      Font largest,
      String left,
      String middle,
      String right) {
    double needed = Drawing.widthOf(left + middle + right, largest) + style.em();
    Font font =
        largest.deriveFont((float) (largest.getSize2D() * Math.min(1, area.width / needed)));
    float baseline = (float) (area.y + ems * style.em());
    graphics.setFont(font);
    graphics.setColor(style.text());
    graphics.drawString(left, area.x, baseline);
    graphics.drawString(right, (float) (area.getMaxX() - Drawing.widthOf(right, font)), baseline);
    graphics.setColor(left.isEmpty() ? style.text() : style.mutedText());
    Drawing.paintCentered(graphics, middle, font, area, baseline);
  }
}
