package pfclab.ui.timeline;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.controlsfx.control.ToggleSwitch;
import pfclab.document.Caption;
import pfclab.document.TimelineItem;
import pfclab.document.ViewKey;
import pfclab.scenario.Quantity;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Prose;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.LessonEditor;

/** The selected caption's text, and whether the run pauses on it. */
final class CaptionEditor extends VBox {
  private final LessonEditor editor;
  private final Node untilRow;

  CaptionEditor(LessonEditor editor) {
    this.editor = editor;
    getStyleClass().add("column");
    TextArea area =
        Widgets.described(
            new TextArea(),
            "caption-text",
            "Caption",
            "It stays until the next caption. An empty one clears it.");
    area.setWrapText(true);
    area.setPrefRowCount(4);
    Prose text =
        new Prose(
                area,
                Caption.LONGEST,
                typed ->
                    change(
                        old -> new Caption(old.at(), old.until(), typed, old.pause(), old.hold())))
            .endingAtEnter();
    ToggleSwitch pause =
        Widgets.toggle(
            "Pause here", "caption-pause", "The run stops here for discussion, and a movie rests.");
    pause
        .selectedProperty()
        .subscribe(
            (before, after) ->
                change(old -> new Caption(old.at(), old.until(), old.text(), after, old.hold())));
    NumberField hold =
        NumberField.of(
            ViewKey.HOLD,
            "caption-hold",
            seconds ->
                change(
                    old -> new Caption(old.at(), old.until(), old.text(), old.pause(), seconds)));
    NumberField until =
        NumberField.optional(
            Quantity.AT,
            "caption-until",
            "the next",
            time ->
                change(
                    old ->
                        new Caption(
                            old.at(),
                            time.orElse(Double.POSITIVE_INFINITY),
                            old.text(),
                            old.pause(),
                            old.hold())));
    editor
        .selected()
        .subscribe(
            selected -> {
              if (selected.orElse(null) instanceof TimelineItem.OfCaption own) {
                Caption caption = own.caption();
                text.show(caption.text());
                pause.setSelected(caption.pause());
                hold.show(caption.hold());
                until.show(DoubleStream.of(caption.until()).filter(Double::isFinite).findAny());
                focusIfNew(area);
              }
            });
    // The first time, it joins the scene only after the caption has been selected.
    area.sceneProperty().subscribe((before, after) -> focusIfNew(area));
    untilRow = new FieldRow("Until t", until);
    getChildren()
        .addAll(
            area,
            pause,
            Widgets.shownWhen(new FieldRow("Seconds in a movie", hold), pause.selectedProperty()));
  }

  /** The time at which it ends. It stands apart, so that it can follow the time of its start. */
  Node untilRow() {
    return untilRow;
  }

  private void focusIfNew(Node area) {
    if (editor.selected().get().orElse(null) instanceof TimelineItem.OfCaption own
        && own.caption().text().isEmpty()
        && !own.caption().pause()) {
      Platform.runLater(area::requestFocus);
    }
  }

  private void change(UnaryOperator<Caption> change) {
    if (editor.selected().get().orElse(null) instanceof TimelineItem.OfCaption old) {
      editor.replace(old, new TimelineItem.OfCaption(change.apply(old.caption())));
    }
  }
}
