package pfclab.ui.charts;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import pfclab.analysis.Series;
import pfclab.render.chart.HistoryCharts;
import pfclab.render.chart.SeriesChart;
import pfclab.render.chart.Slope;
import pfclab.ui.controls.Widgets;

/** The stretch of a chart that was dragged over, with its fitted lines and their slopes. */
final class SlopeBand extends Group {
  /** The stretch of one series' chart. */
  record Stretch(Series series, double from, double to) {}

  private final Label label = Widgets.label("", "readout");

  SlopeBand(String id) {
    label.setId(id);
    setManaged(false);
    setMouseTransparent(true);
  }

  void clear() {
    getChildren().clear();
  }

  /** {@code plot} is where that chart's curves are. */
  void show(HistoryCharts charts, Stretch stretch, Rectangle2D plot) {
    int index = charts.series().indexOf(stretch.series());
    SeriesChart chart = charts.at(index);
    show(
        chart.fractionAt(stretch.from()),
        chart.fractionAt(stretch.to()),
        chart.slopes(stretch.from(), stretch.to()),
        Readout.ofSlopes(charts, index, stretch.from(), stretch.to()),
        plot);
  }

  /** The band lies between two fractions of the way across the plot. */
  void show(double from, double to, List<Slope> slopes, String words, Rectangle2D plot) {
    DoubleUnaryOperator across =
        fraction -> plot.getX() + plot.getWidth() * Math.max(0, Math.min(1, fraction));
    DoubleUnaryOperator down = fraction -> plot.getMaxY() - plot.getHeight() * fraction;
    double one = across.applyAsDouble(from);
    double other = across.applyAsDouble(to);
    double left = Math.min(one, other);
    double right = Math.max(one, other);
    Group lines = new Group();
    lines.setClip(new Rectangle(plot.getX(), plot.getY(), plot.getWidth(), plot.getHeight()));
    double highest = 0;
    for (Slope slope : slopes) {
      Line2D line = slope.line();
      highest = Math.max(highest, (line.getY1() + line.getY2()) / 2);
      lines
          .getChildren()
          .add(
              Widgets.styled(
                  new Line(
                      across.applyAsDouble(line.getX1()),
                      down.applyAsDouble(line.getY1()),
                      across.applyAsDouble(line.getX2()),
                      down.applyAsDouble(line.getY2())),
                  "fitted-line"));
    }
    getChildren()
        .setAll(
            Widgets.styled(
                new Rectangle(left, plot.getY(), right - left, plot.getHeight()), "slope-band"),
            lines,
            label);
    label.setText(words);
    label.applyCss();
    label.autosize();
    // In the half of the chart that the lines leave free.
    label.relocate(
        Math.rint(
            Math.max(
                0,
                Math.min(
                    (left + right - label.getWidth()) / 2, plot.getMaxX() - label.getWidth()))),
        Math.rint(highest > 0.5 ? plot.getMaxY() - label.getHeight() - 2 : plot.getY() + 2));
  }
}
