package pfclab.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A side panel for one task: a heading, options that scroll, and its buttons at the foot. */
public final class TaskPanel extends VBox {
  public TaskPanel(ObservableValue<String> title, Runnable close, Node options, Node... foot) {
    getStyleClass().add("task-panel");
    Label heading = Widgets.label("", "heading");
    heading.textProperty().bind(title);
    HBox header =
        Widgets.row(
            heading,
            Widgets.spacer(),
            Widgets.iconButton(Feather.X, "close-task", "Back to the controls (Esc)", close));
    header.getStyleClass().add("task-header");
    ScrollPane scroller = new ScrollPane(options);
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setVgrow(scroller, Priority.ALWAYS);
    VBox footer = Widgets.styled(Widgets.column(foot), "task-footer");
    getChildren().addAll(header, scroller, footer);
  }

  /** Makes a button the panel's main one. */
  public static Button main(Button button) {
    return Widgets.styled(Widgets.widened(button), Styles.ACCENT);
  }
}
