package pfclab.ui.lesson;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.document.Lesson;
import pfclab.ui.state.RunViewModel;

/** A lesson's caption, under the picture. It keeps its room, so that the picture never moves. */
public final class CaptionBar extends HBox {
  /** A longer caption than this would not fit in two lines at the full size. */
  private static final int SHORT = 110;

  public CaptionBar(RunViewModel lab) {
    setId("caption-bar");
    getStyleClass().add("row");
    Label text = new Label();
    text.setId("caption");
    text.setWrapText(true);
    FontIcon paused = new FontIcon(Feather.PAUSE_CIRCLE);
    getChildren().addAll(paused, text);
    lab.frame()
        .subscribe(
            frame -> {
              Lesson lesson = lab.lesson();
              text.setText(lesson.textAt(lab.screenTime()));
              paused.setVisible(!lab.playing().get() && lesson.pausesAt(lab.screenTime()));
            });
    lab.document()
        .subscribe(
            document ->
                pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("wordy"),
                    document.lesson().captions().stream()
                        .anyMatch(caption -> caption.text().length() > SHORT)));
  }
}
