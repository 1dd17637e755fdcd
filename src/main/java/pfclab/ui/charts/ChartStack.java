package pfclab.ui.charts;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Series;
import pfclab.render.chart.HistoryCharts;
import pfclab.render.chart.SizeChart;
import pfclab.simulation.HistoryRow;
import pfclab.text.Decimal;
import pfclab.ui.controls.Widgets;

/**
 * Draws the charts one above another, and reads out their values under the pointer and their slopes
 * under a drag.
 */
final class ChartStack extends Pane {

  /** A part of the time axis that is wide enough to see. */
  private static final double NOTICEABLE = 0.02;

  /** A click may wobble by this much before it is a drag. */
  static final double DRAG_THRESHOLD = 6;

  private final List<ChartCanvas> canvases = new ArrayList<>();
  private final Line hairline = Widgets.styled(new Line(), "hairline");
  private final Line cursor = new Line();
  private final PointerLabel readout = new PointerLabel("chart-readout");
  private final SlopeBand band = new SlopeBand("chart-slope");
  private final ObjectProperty<Optional<SlopeBand.Stretch>> dragged;
  private Point2D pressed = Point2D.ZERO;
  private @Nullable HistoryCharts charts;
  private @Nullable Point2D pointer;

  private double cursorTime;
  private double reached;

  /** A click passes its time to {@code onSeek}, and a drag sets {@code dragged}. */
  ChartStack(DoubleConsumer onSeek, ObjectProperty<Optional<SlopeBand.Stretch>> dragged) {
    this.dragged = dragged;
    dragged.subscribe(this::showSlope);
    cursor.setId("chart-cursor");

    for (Node node : List.of(cursor, hairline, readout)) {
      node.setManaged(false);
      node.setMouseTransparent(true);
      node.visibleProperty().set(false);
      getChildren().add(node);
    }
    getChildren().add(0, band);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    setOnMouseMoved(event -> point(new Point2D(event.getX(), event.getY())));
    setOnMouseExited(event -> point(null));
    setOnMousePressed(
        event -> {
          pressed = new Point2D(event.getX(), event.getY());
          dragged.set(Optional.empty());
          point(null);
        });
    setOnMouseDragged(event -> dragTo(event.getX()));
    setOnMouseReleased(
        event -> {
          if (dragged.get().isEmpty() && histogramAt(pressed).isEmpty()) {
            timeAt(pressed, event.getX()).ifPresent(time -> onSeek.accept(Math.min(reached, time)));
          }
        });
  }

  private void dragTo(double x) {
    int chart = chartAt(pressed);
    if (charts != null
        && plotArea().isPresent()
        && histogramAt(pressed).isEmpty()
        && (dragged.get().isPresent() || Math.abs(x - pressed.getX()) > DRAG_THRESHOLD)) {
      double one = timeAt(pressed, x).orElseThrow();
      double other = timeAt(pressed, pressed.getX()).orElseThrow();
      dragged.set(
          Optional.of(
              new SlopeBand.Stretch(
                  charts.series().get(chart), Math.min(one, other), Math.max(one, other))));
    }
  }

  private void showSlope() {
    SlopeBand.Stretch stretch = dragged.get().orElse(null);
    if (charts == null || stretch == null || !charts.series().contains(stretch.series())) {
      dragged.set(Optional.empty());
      band.clear();
      return;
    }
    ChartCanvas canvas = canvases.get(charts.series().indexOf(stretch.series()));
    Rectangle2D plot = plotAreaOf(canvas).orElseGet(Rectangle2D.Double::new);
    band.show(
        charts,
        stretch,
        new Rectangle2D.Double(
            plot.getX(), canvas.getLayoutY() + plot.getY(), plot.getWidth(), plot.getHeight()));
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
        placeLine(cursor, plot.get(), fraction);
      }
    }
  }

  private int chartAt(Point2D at) {
    return (int)
        canvases.stream().skip(1).filter(canvas -> canvas.getLayoutY() <= at.getY()).count();
  }

  /** A histogram has no time to go to, and no slope. */
  private Optional<SizeChart> histogramAt(Point2D at) {
    return charts != null && charts.at(chartAt(at)) instanceof SizeChart sizes
        ? Optional.of(sizes)
        : Optional.empty();
  }

  /** Along the chart that lies under a point. */
  private Optional<Double> timeAt(Point2D on, double x) {
    return Optional.ofNullable(charts)
        .flatMap(shown -> plotArea().map(plot -> shown.at(chartAt(on)).timeAt(fractionAt(plot, x))))
        .map(time -> Decimal.round(time, 4));
  }

  private Optional<Rectangle2D> plotArea() {
    return canvases.stream().findFirst().flatMap(ChartStack::plotAreaOf);
  }

  private static Optional<Rectangle2D> plotAreaOf(ChartCanvas canvas) {
    return Optional.ofNullable(canvas.getRenderingInfo())
        .map(drawn -> drawn.getPlotInfo().getDataArea());
  }

  static double fractionAt(Rectangle2D plot, double x) {
    return Math.max(0, Math.min(1, (x - plot.getX()) / plot.getWidth()));
  }

  /** Puts a line through all the charts, but not through their headings. */
  private void placeLine(Line line, Rectangle2D plot, double fraction) {
    line.setStartX(Math.rint(plot.getX() + plot.getWidth() * Math.max(0, Math.min(1, fraction))));
    line.setEndX(line.getStartX());
    line.setStartY(plot.getY());
    Group plots = new Group();
    for (ChartCanvas canvas : canvases) {
      Rectangle2D area = plotAreaOf(canvas).orElseGet(Rectangle2D.Double::new);
      double top = canvas.getLayoutY() + area.getY();
      if (charts != null && charts.at(canvases.indexOf(canvas)).isAgainstTime()) {
        plots.getChildren().add(new Rectangle(0, top, getWidth(), area.getHeight()));
      }
      line.setEndY(top + area.getHeight());
    }
    line.setClip(plots);
  }

  void show(HistoryCharts newest) {
    charts = newest;
    while (canvases.size() > newest.charts().size()) {
      getChildren().remove(canvases.remove(0));
    }
    while (canvases.size() < newest.charts().size()) {
      ChartCanvas canvas = new ChartCanvas(null);
      // The library's own zoom and pan would move one chart off the shared time axis.
      canvas.setMouseTransparent(true);
      canvases.add(canvas);
      getChildren().add(0, canvas);
    }
    layoutChildren();
    for (int i = 0; i < canvases.size(); i++) {
      canvases.get(i).setChart(newest.charts().get(i));
    }
    point(pointer);
    showSlope();
    showCursor(cursorTime, reached);
  }

  @Override
  protected void layoutChildren() {
    double top = 0;
    double total = IntStream.range(0, canvases.size()).mapToDouble(this::weightOf).sum();
    for (int i = 0; i < canvases.size(); i++) {
      double height = Math.floor(getHeight() * weightOf(i) / total);
      canvases.get(i).setWidth(getWidth());
      canvases.get(i).setHeight(height);
      canvases.get(i).relocate(0, top);
      top += height;
    }
  }

  /** Mass drift has the least to show, and the bottom chart also carries the time's label. */
  private double weightOf(int index) {
    boolean drift =
        canvases.size() <= 3 && charts != null && charts.series().get(index) == Series.MASS;
    return (drift ? 0.24 : 0.37) + (index == canvases.size() - 1 ? 0.02 : 0);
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
    Optional<SizeChart> histogram = histogramAt(at);
    if (histogram.isPresent()) {
      hairline.setVisible(false);
      readout.show(histogram.get().describeBarAt(fractionAt(plot.get(), at.getX())), at, this);
      return;
    }
    HistoryRow row =
        charts.rowAt(
            charts
                .time()
                .fractionOf(charts.at(chartAt(at)).timeAt(fractionAt(plot.get(), at.getX()))));
    placeLine(hairline, plot.get(), charts.time().fractionOf(row.time()));
    readout.show(Readout.of(row, charts), at, this);
  }
}
