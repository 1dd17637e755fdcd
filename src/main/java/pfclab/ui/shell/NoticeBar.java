package pfclab.ui.shell;

import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.live.Notice;
import pfclab.storage.Spelling;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Lab;

/** Shows the lab's notice over the bottom of the picture. It never takes the focus. */
final class NoticeBar extends HBox {
  private static final Duration INFORMATION_STAYS = Duration.seconds(6);

  NoticeBar(Lab lab) {
    setId("notice");
    Label text = Widgets.paragraph("");
    text.setId("notice-text");
    text.setMaxWidth(Double.MAX_VALUE);
    setHgrow(text, Priority.ALWAYS);
    FontIcon icon = new FontIcon(Feather.INFO);
    getChildren()
        .addAll(
            icon,
            text,
            Widgets.iconButton(Feather.X, "dismiss", "Close this notice", lab::dismissNotice));
    setMaxHeight(USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
    StackPane.setMargin(this, new Insets(12));
    PauseTransition expiry = new PauseTransition(INFORMATION_STAYS);
    expiry.setOnFinished(event -> lab.dismissNotice());
    lab.notice()
        .subscribe(
            notice -> {
              expiry.stop();
              setVisible(notice.isPresent());
              notice.ifPresent(
                  shown -> {
                    boolean information = shown.severity() == Notice.Severity.INFORMATION;
                    text.setText(shown.text());
                    icon.setIconCode(information ? Feather.INFO : Feather.ALERT_TRIANGLE);
                    getStyleClass().setAll("row", "notice-" + Spelling.of(shown.severity()));
                    if (information) {
                      expiry.playFromStart();
                    }
                  });
            });
  }
}
