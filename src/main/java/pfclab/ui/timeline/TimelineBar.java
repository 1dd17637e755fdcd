package pfclab.ui.timeline;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pfclab.document.TimelineItem;
import pfclab.live.RunStatus.Undoable;
import pfclab.scenario.ChangePhrase;
import pfclab.scenario.Quantity;
import pfclab.ui.controls.Flyout;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.LessonEditor;
import pfclab.ui.state.Notices;
import pfclab.ui.state.Recording;
import pfclab.ui.state.TimelineViewModel;

/** Undo and Redo, the timeline, the buttons that add to it, and a field for an exact time. */
public final class TimelineBar extends HBox {
  private final Flyout rampEntry;

  public TimelineBar(
      TimelineViewModel timeline,
      LessonEditor editor,
      Recording recording,
      Appearance appearance,
      Notices notices) {
    setId("timeline-bar");
    getStyleClass().add("row");
    setMinWidth(0);
    TimelineTrack track = new TimelineTrack(timeline, editor, recording, appearance, false);
    setHgrow(track, Priority.ALWAYS);
    NumberField exact =
        NumberField.optional(
            Quantity.AT, "go-to", "go to t", time -> time.ifPresent(timeline::goTo));
    Widgets.described(exact, "go-to", "Time", "Type a time to go there.");
    exact.clearAfterUse();
    exact.reportTo(notices);
    Button undo =
        button(Feather.CORNER_UP_LEFT, "Undo", timeline.action(Undoable::undo), timeline::undo);
    Button redo =
        button(Feather.CORNER_UP_RIGHT, "Redo", timeline.action(Undoable::redo), timeline::redo);
    Button ramp =
        Widgets.button(
            "Ramp",
            "add-ramp",
            "Type a change, such as “" + ChangePhrase.EXAMPLE + "”. (A)",
            this::askForARamp);
    rampEntry =
        new Flyout(ramp, PopOver.ArrowLocation.BOTTOM_RIGHT, flyout -> rampField(editor, flyout));
    HBox adding =
        Widgets.styled(
            Widgets.row(
                Widgets.button(
                    "Caption",
                    "add-caption",
                    "Adds a caption at the time on screen. (C)",
                    editor::addCaption),
                Widgets.button(
                    "Shot",
                    "add-shot",
                    "Frame the view, and press this. Present and movies glide to it from the time on screen. (S)",
                    editor::addShot),
                ramp),
            "compact",
            "adding");
    getChildren()
        .addAll(
            track,
            Widgets.styled(
                new VBox(adding, Widgets.row(undo, redo, Widgets.spacer(), exact)),
                "timeline-buttons"));
  }

  /** For Present. */
  public static Node slim(
      TimelineViewModel timeline, LessonEditor editor, Recording recording, Appearance appearance) {
    TimelineTrack track = new TimelineTrack(timeline, editor, recording, appearance, true);
    setHgrow(track, Priority.ALWAYS);
    return track;
  }

  public void askForARamp() {
    rampEntry.toggle();
  }

  private static Node rampField(LessonEditor editor, Flyout flyout) {
    NumberField field =
        new NumberField(
            "ramp-phrase",
            "The change",
            "It starts at the time on screen, unless you add “at 100”.",
            text -> {
              editor.add(new TimelineItem.OfEdits(List.of(ChangePhrase.parse(text, editor.now()))));
              Platform.runLater(flyout::hide);
            });
    field.holdList();
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            Platform.runLater(flyout::hide);
          }
        });
    field.clearAfterUse();
    field.setPromptText(ChangePhrase.EXAMPLE);
    Label problem = Widgets.paragraph("", "problem");
    problem.textProperty().bind(field.problem());
    return Widgets.styled(
        Widgets.column(
            Widgets.label("Type a change, and press Enter", "heading"),
            field,
            problem,
            Widgets.paragraph(
                "Such as “" + ChangePhrase.EXAMPLE + "”, or “mean to 0.3 at 100”.", "hint")),
        "pop-content",
        "ramp-entry");
  }

  private static Button button(
      Ikon icon, String verb, ObservableValue<Optional<String>> action, Runnable command) {
    Button button = Widgets.iconButton(icon, verb.toLowerCase(Locale.ROOT), verb, command);
    action.subscribe(
        name -> {
          button.setDisable(name.isEmpty());
          button.setAccessibleHelp(verb + " " + name.orElse(""));
        });
    return button;
  }
}
