package pfclab.ui.timeline;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import pfclab.ui.state.Recording;

/** Shows a movie's stretch on the timeline, with a handle outside each end. */
final class TimeSpanBand extends Group {
  private static final double HANDLE_EMS = 0.55;
  private static final double HEIGHT_EMS = 1.3;

  private final Recording recording;
  private final Rectangle band = new Rectangle();
  private final Rectangle start = new Rectangle();
  private final Rectangle end = new Rectangle();
  private double em;

  /** {@code timeAt} gives the time at a place along the timeline. */
  TimeSpanBand(Recording recording, DoubleUnaryOperator timeAt, DoubleConsumer show) {
    this.recording = recording;
    setManaged(false);
    band.getStyleClass().add("stretch-band");
    band.setMouseTransparent(true);
    getChildren().addAll(band, start, end);
    visibleProperty().bind(recording.marked().map(Optional::isPresent));
    DoubleUnaryOperator startAt = x -> timeAt.applyAsDouble(x + 1.5 * HANDLE_EMS * em);
    DoubleUnaryOperator endAt = x -> timeAt.applyAsDouble(x - 1.5 * HANDLE_EMS * em);
    makeHandle(start, "stretch-start", startAt, show);
    makeHandle(end, "stretch-end", endAt, show);
  }

  private void makeHandle(
      Rectangle handle, String id, DoubleUnaryOperator timeAt, DoubleConsumer show) {
    handle.setId(id);
    handle.getStyleClass().add("stretch-handle");
    handle.setCursor(Cursor.H_RESIZE);
    handle.visibleProperty().bind(recording.adjustable());
    handle.setOnMousePressed(MouseEvent::consume);
    handle.setOnMouseDragged(
        event -> {
          double time = timeAt.applyAsDouble(event.getX());
          double from = handle == start ? time : recording.from();
          double to = handle == end ? time : recording.to();
          if (from < to) {
            recording.mark(from, to);
            show.accept(time);
          }
          event.consume();
        });
  }

  void draw(DoubleUnaryOperator xOf, double y, double textSize) {
    em = textSize;
    // The handles stand clear of the thumb, which often rests on an end.
    double clearance = recording.adjustable().get() ? HANDLE_EMS * em : 0;
    double left = xOf.applyAsDouble(recording.from()) - clearance;
    double right = xOf.applyAsDouble(recording.to()) + clearance;
    place(band, left, right - left, y);
    place(start, left - HANDLE_EMS * em, HANDLE_EMS * em, y);
    place(end, right, HANDLE_EMS * em, y);
  }

  private void place(Rectangle shape, double left, double width, double y) {
    shape.setX(left);
    shape.setY(y - HEIGHT_EMS * em / 2);
    shape.setWidth(width);
    shape.setHeight(HEIGHT_EMS * em);
  }
}
