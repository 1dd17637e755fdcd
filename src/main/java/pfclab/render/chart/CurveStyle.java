package pfclab.render.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import org.jfree.chart.util.ShapeUtils;
import pfclab.render.ChartStyle;

/**
 * How a set of points is drawn.
 *
 * @param name its name above the chart; empty to leave it out
 */
record CurveStyle(String name, Color color, Kind kind) {
  enum Kind {
    LINE,
    DASHES,
    GUIDE,
    DOTS,
    CROSSES,
    SPOT
  }

  boolean isLine() {
    return kind == Kind.LINE || kind == Kind.DASHES || kind == Kind.GUIDE;
  }

  Stroke stroke(ChartStyle style) {
    return switch (kind) {
      case LINE -> style.line(0.16);
      case DASHES -> style.dashes(0.14);
      case GUIDE -> style.dashes(0.08);
      case DOTS, CROSSES, SPOT -> style.line(0.1);
    };
  }

  Shape marker(ChartStyle style) {
    double radius = (kind == Kind.SPOT ? 0.36 : 0.2) * style.em();
    return kind == Kind.CROSSES
        ? ShapeUtils.createDiagonalCross((float) radius, (float) (0.2 * radius))
        : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
