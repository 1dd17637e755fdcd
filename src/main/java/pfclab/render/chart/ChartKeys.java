package pfclab.render.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import pfclab.render.Look;

/** The line above a chart: its heading, and then a key to each ink. */
final class ChartKeys {
  private ChartKeys() {}

  static LegendItem heading(String text, Look look) {
    LegendItem item =
        new LegendItem(text, null, null, null, new Rectangle2D.Double(), look.ground());
    item.setShapeVisible(false);
    item.setLabelFont(look.heading());
    item.setLabelPaint(look.text());
    return item;
  }

  static LegendItem key(Ink ink, Look look) {
    Line2D sample = new Line2D.Double(-0.55 * look.em(), 0, 0.55 * look.em(), 0);
    return new LegendItem(
        ink.name(),
        null,
        null,
        null,
        !ink.isLine(),
        ink.marker(look),
        true,
        ink.color(),
        false,
        ink.color(),
        ink.stroke(look),
        ink.isLine(),
        sample,
        ink.stroke(look),
        ink.color());
  }

  static LegendTitle title(LegendItemCollection items, Look look) {
    org.jfree.chart.block.Arrangement flow =
        new org.jfree.chart.block.FlowArrangement(
            HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 0.5 * look.em(), 0);
    LegendTitle title = new LegendTitle(() -> items, flow, flow);
    title.setPosition(RectangleEdge.TOP);
    title.setHorizontalAlignment(HorizontalAlignment.LEFT);
    title.setLegendItemGraphicPadding(
        new RectangleInsets(0, 0.15 * look.em(), 0, 0.25 * look.em()));
    title.setItemLabelPadding(
        new RectangleInsets(0.14 * look.em(), 0.1 * look.em(), 0.14 * look.em(), 0.1 * look.em()));
    title.setItemFont(look.small());
    title.setItemPaint(look.mutedText());
    return title;
  }
}
