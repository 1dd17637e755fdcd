package pfclab.ui.controls;

import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A label and its fields on one line, with the reason for any bad value below them. */
public final class FieldRow extends VBox {
  public FieldRow(String name, NumberField... fields) {
    Label label = Widgets.label(name);
    label.setLabelFor(fields[0]);
    Widgets.explain(label, fields[0].getAccessibleHelp());
    HBox line = Widgets.row(label, Widgets.spacer());
    line.getChildren().addAll(fields);
    line.getStyleClass().add("fields-" + fields.length);
    getChildren().addAll(line, problemsOf(fields));
  }

  /** Shows the first reason why any of these fields was refused. */
  public static Label problemsOf(NumberField... fields) {
    Label problem = Widgets.paragraph("", "problem");
    for (NumberField field : fields) {
      field
          .problem()
          .subscribe(
              reason ->
                  problem.setText(
                      Stream.of(fields)
                          .map(each -> each.problem().get())
                          .filter(text -> !text.isEmpty())
                          .findFirst()
                          .orElse("")));
    }
    return problem;
  }
}
