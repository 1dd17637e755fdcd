package pfclab.ui.lesson;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.document.Lesson;
import pfclab.ui.state.RunControls;

/** A lesson's caption, under the picture. It keeps its room, so that the picture never moves. */
public final class CaptionBar extends HBox {
  /** A longer caption than this would not fit in two lines at the full size. */
  private static final int SHORT = 110;

  public CaptionBar(RunControls controls) {
    setId("caption-bar");
    getStyleClass().add("row");
    Label text = new Label();
    text.setId("caption");
    text.setWrapText(true);
    FontIcon paused = new FontIcon(Feather.PAUSE_CIRCLE);
    getChildren().addAll(paused, text);
    controls
        .run()
        .frame()
        .subscribe(
            frame -> {
              Lesson lesson = controls.run().lesson();
              text.setText(lesson.textAt(controls.run().screenTime()));
              paused.setVisible(
                  !controls.playing().get() && lesson.pausesAt(controls.run().screenTime()));
            });
    controls
        .run()
        .document()
        .subscribe(
            document ->
                pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("wordy"),
                    document.lesson().captions().stream()
                        .anyMatch(caption -> caption.text().length() > SHORT)));
  }
}
