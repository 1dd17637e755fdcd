package pfclab.ui.timeline;

import static pfclab.ui.controls.Widgets.styled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import pfclab.render.Scale;
import pfclab.render.Typeface;
import pfclab.render.chart.EditMark;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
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
  private List<EditMark> marks = List.of();
  private double span = 1;
  private OptionalDouble held = OptionalDouble.empty();

  TimelineTrack(TimelineViewModel timeline, Recording recording, Appearance appearance) {
    this.timeline = timeline;
    this.appearance = appearance;
    setId("timeline");
    setFocusTraversable(true);
    setAccessibleText("The timeline. Arrow keys move through the run.");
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
    requestFocus();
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
      default -> {
        return;
      }
    }
    event.consume();
  }

  private double timeAt(double x) {
    double free = span * Math.max(0, Math.min(1, (x - xOf(0)) / (xOf(span) - xOf(0))));
    return DoubleStream.concat(
            marks.stream().mapToDouble(EditMark::from),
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
    readout.setText(
        Stream.concat(
                marks.stream()
                    .filter(mark -> time >= mark.from() && time <= mark.to())
                    .limit(3)
                    .map(EditMark::label),
                Stream.of("t = " + Typeset.time(time)))
            .collect(Collectors.joining("\n")));
    readout.applyCss();
    readout.autosize();
    readout.relocate(
        Math.rint(
            Math.max(
                0, Math.min(getWidth() - readout.getWidth(), xOf(time) - readout.getWidth() / 2))),
        -readout.getHeight());
  }

  private void draw() {
    double em = appearance.em().get();
    double y = Math.rint(0.95 * em);
    // A scale that grew under the pointer would run away from it.
    span = held.isPresent() ? span : timeline.span();
    double time = held.orElse(timeline.time());
    stretch(rail, span, y, em);
    stretch(computed, timeline.run().reached(), y, em);
    stretch(played, Math.min(time, timeline.run().reached()), y, em);
    stretchBand.draw(this::xOf, y, em);
    thumb.setRadius(0.5 * em);
    thumb.setCenterX(Math.rint(xOf(time)));
    thumb.setCenterY(y);
    List<Object> content =
        List.of(timeline.run().scenario().get().timeline(), span, getWidth(), em);
    if (!content.equals(ticksAndMarksShow)) {
      ticksAndMarksShow = content;
      marks = timeline.marks();
      drawTicksAndMarks(y, em);
    }
  }

  private void stretch(Line line, double to, double y, double em) {
    line.setStartX(xOf(0));
    line.setEndX(Math.rint(xOf(to)));
    line.setStartY(y);
    line.setEndY(y);
    line.setStrokeWidth(0.36 * em);
  }

  private void drawTicksAndMarks(double y, double em) {
    List<Node> nodes = new ArrayList<>();
    for (Scale.Tick tick : new Scale(0, span, false).ticks(Math.min(10, getWidth() / (5 * em)))) {
      Text label = styled(new Text(tick.label()), "timeline-tick");
      label.setFont(Font.font(Typeface.FAMILY, 0.85 * em));
      label.setX(Math.rint(xOf(tick.value()) - label.getLayoutBounds().getWidth() / 2));
      label.setY(y + 1.4 * em);
      nodes.add(label);
    }
    Set<List<Object>> taken = new HashSet<>();
    for (EditMark mark : marks) {
      double left = Math.rint(xOf(mark.from()));
      double right = Math.rint(xOf(mark.to()));
      if (mark.from() <= span && taken.add(List.of(left, right, mark.seed()))) {
        double size = 0.5 * em;
        Node shape =
            mark.seed()
                ? new Polygon(
                    left - size, y, left, y - 1.2 * size, left + size, y, left, y + 1.2 * size)
                : new Rectangle(left - 0.3 * size, y - size, right - left + 0.6 * size, 2 * size);
        nodes.add(styled(shape, "timeline-mark"));
      }
    }
    ticksAndMarks.getChildren().setAll(nodes);
  }
}
