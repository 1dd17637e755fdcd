package pfclab.ui.charts;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import pfclab.render.Typeset;
import pfclab.render.chart.HistoryCharts;
import pfclab.simulation.HistoryRow;

/** Draws the charts one above another, and reads out their values under the pointer. */
final class ChartStack extends Pane {
  /** Mass drift has the least to show, and the bottom chart also carries the time's label. */
  private static final List<Double> SHARES = List.of(0.37, 0.24, 0.39);

  private final List<ChartCanvas> canvases = new ArrayList<>();
  private final Line hairline = new Line();
  private final Label readout = new Label();
  private @Nullable HistoryCharts charts;
  private @Nullable Point2D pointer;

  ChartStack() {
    for (int i = 0; i < SHARES.size(); i++) {
      ChartCanvas canvas = new ChartCanvas(null);
      // The library's own zoom and pan would move one chart off the shared time axis.
      canvas.setMouseTransparent(true);
      canvases.add(canvas);
    }
    hairline.getStyleClass().add("hairline");
    readout.setId("chart-readout");
    getChildren().addAll(canvases);
    for (Node node : List.of(hairline, readout)) {
      node.setManaged(false);
      node.setMouseTransparent(true);
      node.visibleProperty().set(false);
      getChildren().add(node);
    }
    setMinSize(0, 0);
    setPrefSize(0, 0);
    setOnMouseMoved(event -> point(new Point2D(event.getX(), event.getY())));
    setOnMouseExited(event -> point(null));
  }

  void show(HistoryCharts newest) {
    charts = newest;
    for (int i = 0; i < canvases.size(); i++) {
      canvases.get(i).setChart(newest.charts().get(i));
    }
    point(pointer);
  }

  @Override
  protected void layoutChildren() {
    double top = 0;
    for (int i = 0; i < canvases.size(); i++) {
      double height = Math.floor(getHeight() * SHARES.get(i));
      canvases.get(i).setWidth(getWidth());
      canvases.get(i).setHeight(height);
      canvases.get(i).relocate(0, top);
      top += height;
    }
  }

  private void point(@Nullable Point2D at) {
    pointer = at;
    ChartRenderingInfo drawn = canvases.get(0).getRenderingInfo();
    boolean reading = at != null && charts != null && drawn != null;
    hairline.setVisible(reading);
    readout.setVisible(reading);
    if (at == null || charts == null || drawn == null) {
      return;
    }
    java.awt.geom.Rectangle2D plot = drawn.getPlotInfo().getDataArea();
    HistoryRow row =
        charts.rowAt(Math.max(0, Math.min(1, (at.getX() - plot.getX()) / plot.getWidth())));
    double x =
        plot.getX()
            + plot.getWidth() * Math.max(0, Math.min(1, charts.time().fractionOf(row.time())));
    hairline.setStartX(x);
    hairline.setEndX(x);
    hairline.setStartY(plot.getY());
    hairline.setEndY(getHeight() - plot.getY());
    readout.setText(describe(row, charts));
    readout.applyCss();
    readout.autosize();
    double gap = readout.getFont().getSize();
    double left = x > getWidth() / 2 ? x - readout.getWidth() - gap : x + gap;
    double top =
        at.getY() > getHeight() / 2 ? at.getY() - readout.getHeight() - gap : at.getY() + gap;
    readout.relocate(Math.rint(Math.min(left, getWidth() - readout.getWidth())), Math.rint(top));
  }

  private static String describe(HistoryRow row, HistoryCharts charts) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "t = " + Typeset.time(row.time()) + ", step " + row.step(),
                "E = " + Typeset.number(row.energy(), 8)));
    if (!Double.isNaN(row.modifiedEnergy())) {
      lines.add("modified = " + Typeset.number(row.modifiedEnergy(), 8));
    }
    lines.add("mass = " + Typeset.number(row.mass().total(), 8));
    lines.add("drift = " + Typeset.number(row.mass().drift(), 2));
    if (row.isStep()) {
      lines.add(
          "τ = "
              + Typeset.number(row.report().tau(), 3)
              + ", ratio "
              + Typeset.fixed(row.report().ratio(), 2));
      lines.add(
          switch (row.guarantee()) {
            case HOLDS -> "Energy law guaranteed";
            case STEP_TOO_LONG -> "Outside the guarantee";
            case DOES_NOT_APPLY -> "Guarantee does not apply";
          });
    }
    double here = charts.time().fractionOf(row.time());
    charts.marks().stream()
        .filter(
            mark ->
                here > charts.time().fractionOf(mark.from()) - 0.015
                    && here < charts.time().fractionOf(mark.to()) + 0.015)
        .limit(3)
        .forEach(mark -> lines.add(mark.label()));
    return String.join("\n", lines);
  }
}
