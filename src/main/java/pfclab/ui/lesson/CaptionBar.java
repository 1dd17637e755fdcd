package pfclab.ui.lesson;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.document.Document;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.ShownRun;

/** A lesson's caption, under the picture. It keeps its room, so that the picture never moves. */
public final class CaptionBar extends HBox {
  /** A longer caption than this would not fit in two lines at the full size. */
  private static final int SHORT = 110;

  private static final PseudoClass WORDY = PseudoClass.getPseudoClass("wordy");

  public CaptionBar(RunControls controls) {
    setId("caption-bar");
    getStyleClass().add("row");
    Label text = new Label();
    text.setId("caption");
    text.setWrapText(true);
    FontIcon paused = new FontIcon(Feather.PAUSE_CIRCLE);
    getChildren().addAll(paused, text);
    ShownRun run = controls.run();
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
