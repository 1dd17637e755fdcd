package pfclab.render.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import pfclab.render.ChartStyle;

/** The line above a chart: its heading, and then a key to each ink. */
final class ChartKeys {
  private ChartKeys() {}

  static LegendItem heading(String text, ChartStyle style) {
    LegendItem item = note(text, style);
    item.setLabelFont(style.heading());
    item.setLabelPaint(style.text());
    return item;
  }

  static LegendItem note(String text, ChartStyle style) {
    LegendItem item =
        new LegendItem(text, null, null, null, new Rectangle2D.Double(), style.ground());
    item.setShapeVisible(false);
    return item;
  }

  static LegendItem key(CurveStyle curve, ChartStyle style) {
    Line2D sample = new Line2D.Double(-0.55 * style.em(), 0, 0.55 * style.em(), 0);
    return new LegendItem(
        curve.name(),
        null,
        null,
        null,
        !curve.isLine(),
        curve.marker(style),
        true,
        curve.color(),
        false,
        curve.color(),
        curve.stroke(style),
        curve.isLine(),
        sample,
        curve.stroke(style),
        curve.color());
  }

  static LegendItem swatch(String name, Color fill, ChartStyle style) {
    double side = 0.7 * style.em();
    return new LegendItem(
        name, null, null, null, new Rectangle2D.Double(-side / 2, -side / 2, side, side), fill);
  }

  static LegendTitle title(LegendItemCollection items, ChartStyle style) {
    org.jfree.chart.block.Arrangement flow =
        new org.jfree.chart.block.FlowArrangement(
            HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 0.5 * style.em(), 0);
    LegendTitle title = new LegendTitle(() -> items, flow, flow);
    title.setPosition(RectangleEdge.TOP);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setLegendItemGraphicPadding(
        new RectangleInsets(0, 0.15 * style.em(), 0, 0.25 * style.em()));
    title.setItemLabelPadding(
        new RectangleInsets(
            0.14 * style.em(), 0.1 * style.em(), 0.14 * style.em(), 0.1 * style.em()));
    title.setItemFont(style.small());
    title.setItemPaint(style.mutedText());
    return title;
  }
}
