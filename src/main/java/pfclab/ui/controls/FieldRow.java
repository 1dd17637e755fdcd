package pfclab.ui.controls;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
    HBox line = Widgets.styled(Widgets.row(label, Widgets.spacer()), "fields-" + fields.length);
    line.getChildren().addAll(fields);
    Label problem = Widgets.paragraph("", "problem");
    for (NumberField field : fields) {
      field.problem().subscribe(reason -> problem.setText(firstProblemOf(fields)));
    }
    getChildren().addAll(line, problem);
  }

  /** A row with a field for each axis. */
  public FieldRow(String name, int axes, IntFunction<NumberField> field) {
    this(name, IntStream.range(0, axes).mapToObj(field).toArray(NumberField[]::new));
  }

  private static String firstProblemOf(NumberField... fields) {
    return Stream.of(fields)
        .map(field -> field.problem().get())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }
}
