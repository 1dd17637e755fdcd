package pfclab.ui.compare;

import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import pfclab.document.Comparison;
import pfclab.ui.controls.Widgets;

/** The field for one run's name. */
final class NameRow extends HBox {
  private final TextField field;

  NameRow(String id) {
    getStyleClass().add("row");
    field =
        Widgets.described(
            new TextField(),
            id,
            "Name",
            "Labels the run's picture and its curves. With no name, it is labelled by what sets it apart.");
    field.setPromptText("from its settings");
    Widgets.limit(field, Comparison.LONGEST_NAME);
    field.setPrefWidth(0);
    setHgrow(field, Priority.ALWAYS);
    Label label = Widgets.label("Name");
    label.setLabelFor(field);
    getChildren().addAll(label, field);
  }

  void show(String name) {
    field.setText(name);
  }

  String name() {
    return field.getText();
  }
}
