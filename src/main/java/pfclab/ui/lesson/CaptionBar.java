package pfclab.ui.lesson;

import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.document.Document;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.LessonEditor;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.ShownRun;

/** A lesson's caption, under the picture. It keeps its room, so that the picture never moves. */
public final class CaptionBar extends HBox {
  /** A longer caption than this would not fit in two lines at the full size. */
  private static final int SHORT = 110;

  private static final PseudoClass WORDY = PseudoClass.getPseudoClass("wordy");

  public CaptionBar(RunControls controls, LessonEditor editor, ObservableValue<Boolean> editing) {
    setId("caption-bar");
    getStyleClass().add("row");
    Label text = new Label();
    text.setId("caption");
    text.setWrapText(true);
    FontIcon paused = new FontIcon(Feather.PAUSE_CIRCLE);
    ShownRun run = controls.run();
    ObservableValue<Boolean> outdated =
        Bindings.createBooleanBinding(
            () -> editing.getValue() && run.document().get().outdatesCaptions(run.scenario().get()),
            editing,
            run.document(),
            run.scenario());
    Button keep =
        Widgets.button(
            "Keep them",
            "keep-captions",
            "Shows the captions with the new start, in movies and saved files too.",
            editor::keepCaptions);
    getChildren()
        .addAll(
            paused,
            text,
            Widgets.shownWhen(
                Widgets.styled(
                    Widgets.row(
                        Widgets.paragraph(
                            "The captions were written for another start, and are left out."),
                        keep),
                    "compact"),
                outdated));
    run.frame()
        .subscribe(
            frame -> {
              text.setText(run.lesson().textAt(run.screenTime()));
              paused.setVisible(
                  !controls.playing().get() && run.lesson().pausesAt(run.screenTime()));
            });
    run.document()
        .map(CaptionBar::isWordy)
        .subscribe(wordy -> pseudoClassStateChanged(WORDY, wordy));
  }

  private static boolean isWordy(Document document) {
    return document.lesson().captions().stream()
        .anyMatch(caption -> caption.text().length() > SHORT);
  }
}
