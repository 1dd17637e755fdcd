package pfclab.ui.charts;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pfclab.render.ChartStyle;
import pfclab.render.chart.Figure;
import pfclab.render.chart.PointChart;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.PictureSource;

/**
 * A plot of measured points. Like a run's charts, it reads out values under the pointer and slopes
 * under a drag.
 */
public final class PointPlot extends StackPane {
  /** The chart on screen, and where its curves lie in this pane. */
  private record Drawn(PointChart chart, Rectangle2D plot) {}

  private final DrawnImage image;
  private final Line hairline = Widgets.styled(new Line(), "hairline");
  private final PointerLabel readout = new PointerLabel("plot-readout");
  private final SlopeBand band = new SlopeBand("plot-slope");
  private volatile @Nullable Drawn drawn;
  private double pressed;

  /** The two ends of a drag, as fractions of the way across, or NaN. */
  private double from = Double.NaN;

  private double to = Double.NaN;

  public PointPlot(
      PictureSource pictures,
      Appearance appearance,
      ObservableValue<Boolean> shown,
      Duration betweenPictures,
      Supplier<PointChart> chart) {
    image =
        new DrawnImage(
            pictures, appearance, shown, betweenPictures, room -> drawingOf(chart.get(), room));
    image.busy().subscribe(this::showSlope);
    hairline.setManaged(false);
    hairline.setVisible(false);
    getChildren().addAll(image, band, hairline, readout);
    setMinSize(0, 0);
    setOnMouseMoved(event -> point(new Point2D(event.getX(), event.getY())));
    setOnMouseExited(event -> hideReadout());
    setOnMousePressed(
        event -> {
          pressed = event.getX();
          forgetSlope();
          hideReadout();
        });
    setOnMouseDragged(event -> dragTo(event.getX()));
  }

  private Callable<BufferedImage> drawingOf(PointChart chart, DrawnImage.Room room) {
    double scale = getScene().getWindow().getOutputScaleX();
    return () -> {
      Figure figure =
          room.fill(chart.toChart(new ChartStyle(room.style().dark(), 1.3 * room.style().em())));
      drawn =
          new Drawn(
              chart,
              AffineTransform.getScaleInstance(1 / scale, 1 / scale)
                  .createTransformedShape(figure.plot())
                  .getBounds2D());
      return figure.image();
    };
  }

  /** Draws the points again. A slope that was dragged is fitted to the new ones. */
  public void refresh() {
    image.refresh();
  }

  public void forgetSlope() {
    from = Double.NaN;
    band.clear();
  }

  private void hideReadout() {
    hairline.setVisible(false);
    readout.setVisible(false);
  }

  private void point(Point2D at) {
    Drawn shown = drawn;
    if (shown != null) {
      double fraction = ChartStack.fractionAt(shown.plot(), at.getX());
      double nearest = shown.chart().across().fractionOf(shown.chart().nearestTo(fraction));
      hairline.setStartX(Math.rint(shown.plot().getX() + nearest * shown.plot().getWidth()));
      hairline.setEndX(hairline.getStartX());
      hairline.setStartY(shown.plot().getY());
      hairline.setEndY(shown.plot().getMaxY());
      hairline.setVisible(true);
      readout.show(Readout.ofPoint(shown.chart(), fraction), at, this);
    }
  }

  private void dragTo(double x) {
    Drawn shown = drawn;
    if (shown != null
        && (!Double.isNaN(from) || Math.abs(x - pressed) > ChartStack.DRAG_THRESHOLD)) {
      from = ChartStack.fractionAt(shown.plot(), Math.min(x, pressed));
      to = ChartStack.fractionAt(shown.plot(), Math.max(x, pressed));
      showSlope();
    }
  }

  private void showSlope() {
    Drawn shown = drawn;
    if (shown != null && !Double.isNaN(from)) {
      band.show(
          from,
          to,
          shown.chart().slopes(from, to),
          Readout.ofPlotSlopes(shown.chart(), from, to),
          shown.plot());
    }
  }
}
