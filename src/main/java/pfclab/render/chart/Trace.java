package pfclab.render.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.function.ToDoubleFunction;
import pfclab.render.Look;
import pfclab.simulation.HistoryRow;

/**
 * One set of points on a chart.
 *
 * @param name its name in the legend; empty to leave it out
 * @param value NaN for a row that it skips
 */
record Trace(String name, Color color, Style style, ToDoubleFunction<HistoryRow> value) {
  enum Style {
    LINE,
    DASHES,
    GUIDE,
    DOTS,
    CROSSES
  }

  boolean isLine() {
    return style != Style.DOTS && style != Style.CROSSES;
  }

  Stroke stroke(Look look) {
    return switch (style) {
      case LINE -> look.line(0.16);
      case DASHES -> look.dashes(0.14);
      case GUIDE -> look.dashes(0.08);
      case DOTS, CROSSES -> look.line(0.1);
    };
  }

  Shape marker(Look look) {
    double radius = 0.2 * look.em();
    return style == Style.CROSSES
        ? org.jfree.chart.util.ShapeUtils.createDiagonalCross(
            (float) radius, (float) (0.2 * radius))
        : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
