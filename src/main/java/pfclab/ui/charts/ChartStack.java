package pfclab.ui.charts;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Curves;
import pfclab.render.chart.HistoryCharts;
import pfclab.simulation.HistoryRow;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;

/** Draws the charts one above another, and reads out their values under the pointer. */
final class ChartStack extends Pane {
  /** Mass drift has the least to show, and the bottom chart also carries the time's label. */
  private static final List<Double> SHARES = List.of(0.37, 0.24, 0.39);

  /** A part of the time axis that is wide enough to see. */
  private static final double NOTICEABLE = 0.02;

  private final List<ChartCanvas> canvases = new ArrayList<>();
  private final Line hairline = new Line();
  private final Line cursor = new Line();
  private final Label readout = Widgets.label("", "readout");
  private @Nullable HistoryCharts charts;
  private @Nullable Point2D pointer;

  private double cursorTime;
  private double reached;

  /** A click or a drag passes its time to {@code onSeek}. */
  ChartStack(DoubleConsumer onSeek) {
    for (int i = 0; i < SHARES.size(); i++) {
      ChartCanvas canvas = new ChartCanvas(null);
      // The library's own zoom and pan would move one chart off the shared time axis.
      canvas.setMouseTransparent(true);
      canvases.add(canvas);
    }
    hairline.getStyleClass().add("hairline");
    cursor.setId("chart-cursor");
    readout.setId("chart-readout");
    getChildren().addAll(canvases);
    for (Node node : List.of(cursor, hairline, readout)) {
      node.setManaged(false);
      node.setMouseTransparent(true);
      node.visibleProperty().set(false);
      getChildren().add(node);
    }
    setMinSize(0, 0);
    setPrefSize(0, 0);
    setOnMouseMoved(event -> point(new Point2D(event.getX(), event.getY())));
    setOnMouseExited(event -> point(null));
    EventHandler<MouseEvent> seek =
        event -> {
          point(null);
          timeAt(event.getX()).ifPresent(onSeek);
        };
    setOnMousePressed(seek);
    setOnMouseDragged(seek);
  }

  /** Marks the time on screen, unless that is simply where the curves end. */
  void showCursor(double time, double latest) {
    cursorTime = time;
    reached = latest;
    Optional<Rectangle2D> plot = plotArea();
    cursor.setVisible(false);
    if (charts != null && plot.isPresent()) {
      double fraction = Math.max(time == 0 ? 0 : -1, charts.time().fractionOf(time));
      boolean behind =
          time < latest || charts.time().fractionOf(charts.lastTime()) - fraction > NOTICEABLE;
      cursor.setVisible(behind && fraction >= 0 && fraction <= 1);
      if (cursor.isVisible()) {
        stand(cursor, plot.get(), fraction);
      }
    }
  }

  private OptionalDouble timeAt(double x) {
    HistoryCharts shown = charts;
    return shown == null
        ? OptionalDouble.empty()
        : plotArea().stream()
            .mapToDouble(
                plot ->
                    Math.min(reached, Decimal.round(shown.time().valueAt(fractionAt(plot, x)), 4)))
            .findAny();
  }

  private Optional<Rectangle2D> plotArea() {
    return Optional.ofNullable(canvases.get(0).getRenderingInfo())
        .map(drawn -> drawn.getPlotInfo().getDataArea());
  }

  private static double fractionAt(Rectangle2D plot, double x) {
    return Math.max(0, Math.min(1, (x - plot.getX()) / plot.getWidth()));
  }

  /** Puts a line through all the charts, but not through their headings. */
  private void stand(Line line, Rectangle2D plot, double fraction) {
    line.setStartX(Math.rint(plot.getX() + plot.getWidth() * Math.max(0, Math.min(1, fraction))));
    line.setEndX(line.getStartX());
    line.setStartY(plot.getY());
    Group plots = new Group();
    for (ChartCanvas canvas : canvases) {
      Optional.ofNullable(canvas.getRenderingInfo())
          .map(drawn -> drawn.getPlotInfo().getDataArea())
          .ifPresent(
              area ->
                  plots
                      .getChildren()
                      .add(
                          new Rectangle(
                              0, canvas.getLayoutY() + area.getY(), getWidth(), area.getHeight())));
    }
    line.setClip(plots);
    ChartCanvas last = canvases.get(canvases.size() - 1);
    line.setEndY(
        last.getLayoutY()
            + Optional.ofNullable(last.getRenderingInfo())
                .map(drawn -> drawn.getPlotInfo().getDataArea().getMaxY())
                .orElse(0.0));
  }

  void show(HistoryCharts newest) {
    charts = newest;
    for (int i = 0; i < canvases.size(); i++) {
      canvases.get(i).setChart(newest.charts().get(i));
    }
    point(pointer);
    showCursor(cursorTime, reached);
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
    Optional<Rectangle2D> plot = plotArea();
    boolean reading = at != null && charts != null && plot.isPresent();
    hairline.setVisible(reading);
    readout.setVisible(reading);
    if (at == null || charts == null || plot.isEmpty()) {
      return;
    }
    HistoryRow row = charts.rowAt(fractionAt(plot.get(), at.getX()));
    stand(hairline, plot.get(), charts.time().fractionOf(row.time()));
    double x = hairline.getStartX();
    readout.setText(
        charts.statsNear(row.time()).map(ChartStack::describe).orElse(describe(row, charts)));
    readout.applyCss();
    readout.autosize();
    double gap = readout.getFont().getSize();
    double left = x > getWidth() / 2 ? x - readout.getWidth() - gap : x + gap;
    double top =
        at.getY() > getHeight() / 2 ? at.getY() - readout.getHeight() - gap : at.getY() + gap;
    readout.relocate(Math.rint(Math.min(left, getWidth() - readout.getWidth())), Math.rint(top));
  }

  private static String describe(CrystalStats stats) {
    return String.join(
        "\n",
        "t = " + Typeset.time(stats.time()),
        "solid fraction = " + Typeset.fixed(stats.solidFraction(), 3),
        "grains = "
            + stats.grains()
            + stats.angles().stream()
                .map(angle -> Typeset.fixed(angle, 1) + "°")
                .collect(
                    Collectors.joining(
                        ", ",
                        stats.grains() > 0 ? ", at " : "",
                        stats.grains() > stats.angles().size() ? ", …" : "")),
        "dislocations = " + stats.dislocations());
  }

  private static String describe(HistoryRow row, HistoryCharts charts) {
    List<Curves.Named> compared = charts.comparedAt(row.time());
    if (!compared.isEmpty()) {
      return compared.stream()
          .map(
              run ->
                  run.name()
                      + "\n   E = "
                      + Typeset.number(run.rows().get(0).energy(), 8)
                      + ", τ = "
                      + Typeset.number(run.rows().get(0).report().tau(), 2))
          .collect(Collectors.joining("\n", "t = " + Typeset.time(row.time()) + "\n", ""));
    }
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
