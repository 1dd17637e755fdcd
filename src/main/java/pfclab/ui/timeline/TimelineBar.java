package pfclab.ui.timeline;

import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pfclab.live.RunStatus.Undoable;
import pfclab.scenario.Quantity;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Notices;
import pfclab.ui.state.Recording;
import pfclab.ui.state.TimelineViewModel;

/** Undo and Redo, the timeline, and a field for an exact time. */
public final class TimelineBar extends HBox {
  public TimelineBar(
      TimelineViewModel timeline, Recording recording, Appearance appearance, Notices notices) {
    setId("timeline-bar");
    getStyleClass().add("row");
    setMinWidth(0);
    TimelineTrack track = new TimelineTrack(timeline, recording, appearance);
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
    getChildren().addAll(undo, redo, track, exact);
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
