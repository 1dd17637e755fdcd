package pfclab.ui.controls;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import org.jfree.chart.JFreeChart;
import pfclab.live.Worker;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.chart.Figure;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.PictureSource;

/**
 * A picture that another thread draws, at the size of its room. Requests that come while it is
 * being drawn are merged into one.
 */
public final class DrawnImage extends Pane {
  /**
   * The size and the style to draw a picture in.
   *
   * @param width in device pixels
   * @param style with the text size in device pixels too
   * @param outdated true once a newer picture is wanted
   */
  public record Room(int width, int height, ChartStyle style, BooleanSupplier outdated) {
    public Figure fill(JFreeChart chart) {
      return Figure.of(chart, width, height);
    }

    /** Returns a picture of a few muted words on the panel's ground. */
    public BufferedImage saying(String words) {
      BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = Drawing.on(image);
      graphics.setColor(style.ground());
      graphics.fillRect(0, 0, width, height);
      graphics.setColor(style.mutedText());
      Drawing.paintCentered(
          graphics, words, style.small(), new Rectangle(width, height), height / 2.0);
      graphics.dispose();
      return image;
    }
  }

  private static final int SMALLEST = 30;

  private final PictureSource pictures;
  private final Appearance appearance;
  private final ObservableValue<Boolean> shown;
  private final Function<Room, Callable<BufferedImage>> drawer;
  private final ImageView view = new ImageView();
  private final PauseTransition rest;
  private final AtomicBoolean outdated = new AtomicBoolean();
  private final BooleanProperty busy = new SimpleBooleanProperty();

  /** {@code drawer} gathers what it needs on the FX thread, and returns the slow part. */
  public DrawnImage(
      PictureSource pictures,
      Appearance appearance,
      ObservableValue<Boolean> shown,
      Duration betweenPictures,
      Function<Room, Callable<BufferedImage>> drawer) {
    this.pictures = pictures;
    this.appearance = appearance;
    this.shown = shown;
    this.drawer = drawer;
    setMinSize(0, 0);
    view.setManaged(false);
    getChildren().add(view);
    rest = new PauseTransition(betweenPictures);
    rest.setOnFinished(
        event -> {
          busy.set(false);
          if (outdated.get()) {
            refresh();
          }
        });
    refreshOn(layoutBoundsProperty(), shown, appearance.style());
  }

  public void refreshOn(ObservableValue<?>... values) {
    for (ObservableValue<?> value : values) {
      value.addListener((changed, before, after) -> refresh());
    }
  }

  public void refresh() {
    outdated.set(true);
    if (busy.get()
        || !shown.getValue()
        || Math.min(getWidth(), getHeight()) < SMALLEST
        || pictures.run().status().isEmpty()
        || getScene() == null) {
      return;
    }
    outdated.set(false);
    double scale = getScene().getWindow().getOutputScaleX();
    ChartStyle style = new ChartStyle(appearance.dark().get(), scale * appearance.em().get());
    Room room =
        new Room((int) (scale * getWidth()), (int) (scale * getHeight()), style, outdated::get);
    Callable<BufferedImage> drawing = drawer.apply(room);
    busy.set(true);
    Worker painter = pictures.painter();
    painter.run(
        () -> Images.toFx(drawing.call()),
        image -> {
          view.setImage(image);
          view.setFitWidth(image.getWidth() / scale);
          view.setFitHeight(image.getHeight() / scale);
          requestLayout();
          rest.playFromStart();
        },
        failure -> {
          painter.failures().reportRecurring("A picture could not be drawn", failure);
          rest.playFromStart();
        });
  }

  public ReadOnlyBooleanProperty busy() {
    return busy;
  }

  /** The pixel of the picture that a mouse event is over. */
  public Point2D pixelAt(MouseEvent event) {
    return pixelAt(event.getX(), event.getY());
  }

  /** The pixel of the picture at a place in this pane. */
  public Point2D pixelAt(double x, double y) {
    return new Point2D(x - view.getX(), y - view.getY())
        .multiply(getScene().getWindow().getOutputScaleX());
  }

  @Override
  protected void layoutChildren() {
    view.setX(Math.rint((getWidth() - view.getFitWidth()) / 2));
    view.setY(Math.rint((getHeight() - view.getFitHeight()) / 2));
  }
}
