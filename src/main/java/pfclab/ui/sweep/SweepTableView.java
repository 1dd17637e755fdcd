package pfclab.ui.sweep;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.util.Duration;
import pfclab.analysis.Series;
import pfclab.experiments.Sweep;
import pfclab.experiments.SweepTable;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.state.Appearance;

/** A sweep's table, with the columns that say something. Its text shrinks until they all fit. */
final class SweepTableView extends TableView<Integer> {
  /** These are left to the saved table, unless one is being plotted. */
  private static final Set<String> MINOR =
      Set.of("status", "fives", "sevens", "stress_xx", "stress_yy", "stress_xy");

  /** The width of a letter, and below that of a cell's padding, in units of the text's size. */
  private static final double LETTER = 0.6;

  private static final double PADDING = 1;
  private static final double SCROLL_BAR = 20;
  private static final double WIDEST_TIP = 480;
  private static final int LETTERS_OF_A_PROBLEM = 30;

  private final Appearance appearance;
  private List<Double> widths = List.of();

  /** Each case's problem and notes, which are too long for their cells. */
  private List<String> remarks = List.of();

  /** A row that gives its case's remarks in full under the pointer. */
  private final class RowWithRemarks extends TableRow<Integer> {
    RowWithRemarks() {
      Tooltip tip = new Tooltip();
      tip.setWrapText(true);
      tip.setMaxWidth(WIDEST_TIP);
      tip.setShowDuration(Duration.INDEFINITE);
      setOnMouseEntered(
          event -> {
            tip.setText(isEmpty() || getIndex() >= remarks.size() ? "" : remarks.get(getIndex()));
            setTooltip(tip.getText().isEmpty() ? null : tip);
          });
    }
  }

  SweepTableView(Appearance appearance, IntConsumer open) {
    this.appearance = appearance;
    setId("sweep-table");
    getStyleClass().add(Styles.DENSE);
    Runnable openSelected =
        () -> Optional.ofNullable(getSelectionModel().getSelectedItem()).ifPresent(open::accept);
    setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            openSelected.run();
          }
        });
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            openSelected.run();
          }
        });
    setRowFactory(view -> new RowWithRemarks());
    widthProperty().subscribe(this::fit);
  }

  void show(Sweep sweep, String plotted) {
    SweepTable table = new SweepTable(sweep);
    List<List<String>> rows = IntStream.range(0, sweep.cases()).mapToObj(table::row).toList();
    remarks =
        IntStream.range(0, sweep.cases())
            .mapToObj(
                index -> (table.cell(index, "error") + "\n" + table.cell(index, "notes")).strip())
            .toList();
    List<TableColumn<Integer, String>> columns = new ArrayList<>();
    widths = new ArrayList<>();
    for (int i = 0; i < table.header().size(); i++) {
      int index = i;
      String name = table.header().get(i);
      List<String> cells = rows.stream().map(row -> textOf(name, row.get(index))).toList();
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())
          && (!MINOR.contains(name) || name.equals(plotted))) {
        TableColumn<Integer, String> column = new TableColumn<>(table.headings().get(i));
        column.setSortable(false);
        column.setCellValueFactory(
            cell ->
                new ReadOnlyStringWrapper(
                    cell.getValue() < cells.size() ? cells.get(cell.getValue()) : ""));
        columns.add(column);
        int letters =
            Stream.concat(cells.stream(), Stream.of(column.getText().split(" ", -1)))
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        widths.add(PADDING + LETTER * Math.min(LETTERS_OF_A_PROBLEM, letters));
      }
    }
    getColumns().setAll(columns);
    if (getItems().size() != sweep.cases()) {
      getItems().setAll(IntStream.range(0, sweep.cases()).boxed().toList());
    }
    fit();
  }

  private static String textOf(String column, String cell) {
    return SweepTable.seriesOf(column)
        .filter(series -> !cell.isEmpty() && series.kind() != Series.Kind.COUNT)
        .map(series -> Typeset.number(Decimal.parse(cell), series == Series.ENERGY ? 7 : 4))
        .orElse(cell);
  }

  private void fit() {
    double total = widths.stream().mapToDouble(width -> width).sum();
    if (total > 0 && getWidth() > SCROLL_BAR) {
      double unit = (getWidth() - SCROLL_BAR) / total;
      setStyle(
          "-fx-font-size: "
              + Decimal.rounded(Math.max(1, Math.min(appearance.em().get(), unit)), 3)
              + "px");
      for (int i = 0; i < widths.size(); i++) {
        getColumns().get(i).setPrefWidth(Math.floor(unit * widths.get(i)));
      }
    }
  }
}
