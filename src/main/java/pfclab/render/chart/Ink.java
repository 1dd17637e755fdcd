package pfclab.render.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import org.jfree.chart.util.ShapeUtils;
import pfclab.render.Look;

/**
 * How a set of points is drawn.
 *
 * @param name its name above the chart; empty to leave it out
 */
record Ink(String name, Color color, Style style) {
  enum Style {
    LINE,
    DASHES,
    GUIDE,
    DOTS,
    CROSSES,
    SPOT
  }

  boolean isLine() {
    return style == Style.LINE || style == Style.DASHES || style == Style.GUIDE;
  }

  Stroke stroke(Look look) {
    return switch (style) {
      case LINE -> look.line(0.16);
      case DASHES -> look.dashes(0.14);
      case GUIDE -> look.dashes(0.08);
      case DOTS, CROSSES, SPOT -> look.line(0.1);
    };
  }

  Shape marker(Look look) {
    double radius = (style == Style.SPOT ? 0.36 : 0.2) * look.em();
    return style == Style.CROSSES
        ? ShapeUtils.createDiagonalCross((float) radius, (float) (0.2 * radius))
        : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
