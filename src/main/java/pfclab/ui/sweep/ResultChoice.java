package pfclab.ui.sweep;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import pfclab.analysis.Series;
import pfclab.experiments.SweepTable;
import pfclab.scenario.Scenario;
import pfclab.text.Spelling;
import pfclab.ui.controls.Widgets;

/** Chooses how a sweep's results are shown, and which of them is plotted. */
final class ResultChoice extends VBox {
  private record Column(String name) {
    @Override
    public String toString() {
      return SweepTable.headingOf(name);
    }
  }

  private final ObjectProperty<SweepResults.Form> form =
      new SimpleObjectProperty<>(SweepResults.Form.TILES);
  private final ComboBox<Column> columns = new ComboBox<>();

  ResultChoice() {
    getStyleClass().add("column");
    Widgets.described(
        columns,
        "sweep-column",
        "Plotted value",
        "What is plotted against the first key. It is measured at each run's end.");
    columns.setMaxWidth(Double.MAX_VALUE);
    getChildren()
        .addAll(
            Widgets.label("Results", "heading"),
            Widgets.wideChoice(
                List.of(SweepResults.Form.values()),
                each ->
                    Widgets.option(
                        Spelling.capitalised(Spelling.of(each)),
                        "sweep-as-" + Spelling.of(each),
                        "Shows the results in this form."),
                form,
                form::set),
            Widgets.shownWhen(columns, form.isEqualTo(SweepResults.Form.PLOT)));
  }

  /** Offers what can be measured on this scenario. */
  void offer(Scenario scenario) {
    List<Column> suited =
        SweepTable.numberColumns().stream()
            .filter(name -> SweepTable.suits(name, scenario))
            .map(Column::new)
            .toList();
    if (!suited.equals(columns.getItems())) {
      List<Series> usual = Series.usualOfTheCrystal(scenario);
      columns.getItems().setAll(suited);
      columns.setValue(new Column(usual.get(usual.size() - 1).column()));
    }
  }

  ObjectProperty<SweepResults.Form> form() {
    return form;
  }

  ObservableValue<String> column() {
    return columns.valueProperty().map(Column::name).orElse(Series.ENERGY.column());
  }
}
