package pfclab.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.live.Notice;
import pfclab.text.Spelling;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Notices;

/** Shows the current notice over the bottom of the picture. It never takes the focus. */
final class NoticeBar extends HBox {
  private static final Duration INFORMATION_STAYS = Duration.seconds(8);
  private static final int MOST_BUTTONS = 4;

  private final Notices notices;
  private final Label text = Widgets.paragraph("");
  private final FlowPane answers = new FlowPane();
  private final FontIcon icon = new FontIcon(Feather.INFO);
  private final PauseTransition expiry = new PauseTransition(INFORMATION_STAYS);

  NoticeBar(String id, Notices notices, ObservableValue<Boolean> presenting) {
    this.notices = notices;
    setId(id);
    managedProperty().bind(visibleProperty());
    text.setId(id + "-text");
    answers.setId(id + "-choices");
    answers.getStyleClass().add("notice-choices");
    VBox body =
        Widgets.column(
            text, Widgets.shownWhen(answers, Bindings.isNotEmpty(answers.getChildren())));
    body.setAlignment(Pos.CENTER_LEFT);
    setHgrow(body, Priority.ALWAYS);
    Button close =
        Widgets.iconButton(
            Feather.X,
            id.equals("notice") ? "dismiss" : "dismiss-" + id,
            "Close this notice",
            notices::dismiss);
    getChildren().addAll(icon, body, close);

    expiry.setOnFinished(event -> notices.dismiss());
    notices.shown().subscribe(this::show);
    ObservableValue<Boolean> wanted =
        presenting.flatMap(
            toAClass ->
                notices
                    .shown()
                    .map(
                        shown ->
                            shown
                                .filter(
                                    each ->
                                        !toAClass
                                            || each.notice().severity() != Notice.Severity.ASIDE)
                                .isPresent()));
    visibleProperty().bind(wanted);
  }

  private void show(Optional<Notices.Shown> present) {
    expiry.stop();

    if (present.isPresent()) {
      Notices.Shown shown = present.get();
      Notice.Severity severity = shown.notice().severity();
      text.setText(shown.notice().text());
      answers.getChildren().setAll(controlsFor(shown.choices()));
      icon.setIconCode(severity.isProblem() ? Feather.ALERT_TRIANGLE : Feather.INFO);
      getStyleClass().setAll("row", "notice", "notice-" + Spelling.of(severity));
      if (shown.goesByItself()) {
        expiry.playFromStart();
      }
    }
  }

  /** One above the other, at the bottom of the picture. */
  static Node stacked(Node... bars) {
    VBox stack = new VBox(6, bars);
    stack.setPickOnBounds(false);
    stack.setMaxHeight(USE_PREF_SIZE);
    StackPane.setAlignment(stack, Pos.BOTTOM_CENTER);
    StackPane.setMargin(stack, new Insets(12));
    return stack;
  }

  private List<Node> controlsFor(List<Notices.Choice> choices) {
    if (choices.size() > MOST_BUTTONS) {
      return List.of(
          new MenuButton(
              "Choose",
              null,
              choices.stream()
                  .map(choice -> MenuItems.item(choice.label(), () -> answer(choice)))
                  .toArray(MenuItem[]::new)));
    }
    return choices.stream()
        .<Node>map(
            choice -> {
              Button button = new Button(choice.label());
              button.setMnemonicParsing(false);
              button.setOnAction(event -> answer(choice));
              return button;
            })
        .toList();
  }

  private void answer(Notices.Choice choice) {
    notices.dismiss();
    choice.action().run();
  }
}
