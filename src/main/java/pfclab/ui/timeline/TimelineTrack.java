package pfclab.ui.timeline;

import static pfclab.ui.controls.Widgets.styled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import pfclab.document.TimelineItem;
import pfclab.render.Scale;
import pfclab.render.Typeface;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.LessonEditor;
import pfclab.ui.state.Recording;
import pfclab.ui.state.TimelineViewModel;

/** The run's time from left to right, with its edits marked. Dragging it shows any moment. */
final class TimelineTrack extends Pane {
  /** The pointer snaps to a mark within this many ems. */
  private static final double SNAP_EMS = 0.4;

  private static final double KEY_STRIDE = 0.01;

  private final TimelineViewModel timeline;
  private final Appearance appearance;
  private final Line rail = styled(new Line(), "timeline-rail");
  private final Line computed = styled(new Line(), "timeline-computed");
  private final Line played = styled(new Line(), "timeline-played");
  private final Circle thumb = styled(new Circle(), "timeline-thumb");
  private final TimeSpanBand stretchBand;
  private final Group ticksAndMarks = new Group();
  private final Label readout = Widgets.label("", "readout");
  private List<Object> ticksAndMarksShow = List.of();
  private final LessonEditor editor;
  private final MarkLane lane;
  private final boolean slim;
  private double span = 1;
  private OptionalDouble held = OptionalDouble.empty();

  /** A slim one is for Present: it marks only the captions, and edits nothing. */
  TimelineTrack(
      TimelineViewModel timeline,
      LessonEditor editor,
      Recording recording,
      Appearance appearance,
      boolean slim) {
    this.editor = editor;
    this.slim = slim;
    this.timeline = timeline;
    this.appearance = appearance;
    setId(slim ? "slim-timeline" : "timeline");
    setFocusTraversable(!slim);
    setAccessibleText(
        "The timeline. Left and Right move through the run. Up and Down select its edits, captions and shots.");
    setCursor(Cursor.HAND);
    getChildren().addAll(rail, computed, played, ticksAndMarks, thumb, readout);
    getChildren()
        .forEach(
            child -> {
              child.setManaged(false);
              child.setMouseTransparent(true);
            });
    stretchBand = new TimeSpanBand(recording, this::timeAt, this::hold);
    getChildren().add(getChildren().indexOf(thumb), stretchBand);
    lane = new MarkLane(editor, this::describe);
    getChildren().add(getChildren().indexOf(readout), lane);
    editor.selected().subscribe((before, after) -> draw());
    recording.marked().subscribe((before, after) -> draw());
    recording.adjustable().subscribe((before, after) -> draw());
    readout.visibleProperty().bind(hoverProperty().or(pressedProperty()));
    setOnMouseMoved(event -> describe(timeAt(event.getX())));
    setOnMousePressed(this::scrub);
    setOnMouseDragged(this::scrub);
    setOnMouseReleased(event -> held = OptionalDouble.empty());
    setOnKeyPressed(this::keyPressed);
    timeline.run().frame().subscribe(frame -> draw());
    layoutBoundsProperty().subscribe(bounds -> draw());
  }

  private void scrub(MouseEvent event) {
    if (!slim) {
      requestFocus();
    }
    hold(timeAt(event.getX()));
  }

  private void hold(double time) {
    if (!held.equals(OptionalDouble.of(time))) {
      held = OptionalDouble.of(time);
      timeline.goTo(time);
      describe(time);
      draw();
    }
  }

  private void keyPressed(KeyEvent event) {
    if (event.isShortcutDown()) {
      return;
    }
    double stride = KEY_STRIDE * span * (event.isShiftDown() ? 0.1 : 1);
    switch (event.getCode()) {
      case LEFT -> timeline.goTo(tidy(timeline.time() - stride));
      case RIGHT -> timeline.goTo(tidy(timeline.time() + stride));
      case UP -> editor.step(-1);
      case DOWN -> editor.step(1);
      default -> {
        return;
      }
    }
    event.consume();
  }

  private double timeAt(double x) {
    double free = span * Math.max(0, Math.min(1, (x - xOf(0)) / (xOf(span) - xOf(0))));
    return DoubleStream.concat(
            editor.items().getValue().stream().mapToDouble(TimelineItem::from),
            DoubleStream.of(0, timeline.run().reached()))
        .boxed()
        .filter(time -> Math.abs(xOf(time) - x) <= SNAP_EMS * appearance.em().get())
        .min(Comparator.comparingDouble(time -> Math.abs(time - free)))
        .orElse(tidy(free));
  }

  /** Drops the digits that are finer than a pixel. */
  private double tidy(double time) {
    return Decimal.roundToPlaces(time, (int) Math.ceil(-Math.log10(span / 1000)));
  }

  private double xOf(double time) {
    double margin = 1.2 * appearance.em().get();
    return margin + Math.max(1, getWidth() - 2 * margin) * Math.min(1, time / span);
  }

  private void describe(double time) {
    describe(xOf(time), "t = " + Typeset.time(time));
  }

  private void describe(double x, String text) {
    readout.setText(text);
    readout.applyCss();
    readout.autosize();
    readout.relocate(
        Math.rint(
            Math.max(0, Math.min(getWidth() - readout.getWidth(), x - readout.getWidth() / 2))),
        -readout.getHeight());
  }

  private void draw() {
    double em = appearance.em().get();
    double y = Math.rint((slim ? 0.8 : 2) * em);
    // A scale that grew under the pointer would run away from it.
    span = held.isPresent() ? span : timeline.span();
    double time = held.orElse(timeline.time());
    stretch(rail, span, y, em);
    stretch(computed, timeline.run().reached(), y, em);
    stretch(played, Math.min(time, timeline.run().reached()), y, em);
    stretchBand.draw(this::xOf, y, em);
    thumb.setRadius((slim ? 0.3 : 0.5) * em);
    thumb.setCenterX(Math.rint(xOf(time)));
    thumb.setCenterY(y);
    List<Object> content =
        List.of(editor.items().getValue(), editor.selected().get(), span, getWidth(), em);
    if (!content.equals(ticksAndMarksShow)) {
      ticksAndMarksShow = content;
      if (slim) {
        drawCaptions(y, em);
      } else {
        drawTicks(y, em);
        lane.draw(
            editor.items().getValue(),
            new MarkLane.Geometry(this::xOf, this::timeAt, getWidth(), Math.rint(0.7 * em), y, em));
      }
    }
  }

  private void stretch(Line line, double to, double y, double em) {
    line.setStartX(xOf(0));
    line.setEndX(Math.rint(xOf(to)));
    line.setStartY(y);
    line.setEndY(y);
    line.setStrokeWidth((slim ? 0.18 : 0.36) * em);
  }

  private void drawCaptions(double y, double em) {
    ticksAndMarks
        .getChildren()
        .setAll(
            timeline.run().lesson().captions().stream()
                .map(
                    caption ->
                        styled(
                            new Rectangle(
                                Math.rint(xOf(caption.at()) - 0.1 * em),
                                y - 0.4 * em,
                                0.2 * em,
                                0.8 * em),
                            "timeline-mark",
                            "of-caption"))
                .toList());
  }

  private void drawTicks(double y, double em) {
    List<Node> nodes = new ArrayList<>();
    for (Scale.Tick tick : new Scale(0, span, false).ticks(Math.min(10, getWidth() / (5 * em)))) {
      Text label = styled(new Text(tick.label()), "timeline-tick");
      label.setFont(Font.font(Typeface.FAMILY, 0.85 * em));
      label.setX(Math.rint(xOf(tick.value()) - label.getLayoutBounds().getWidth() / 2));
      label.setY(y + 1.4 * em);
      nodes.add(label);
    }

    ticksAndMarks.getChildren().setAll(nodes);
  }
}
