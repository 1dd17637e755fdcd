package pfclab.ui.sweep;

import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pfclab.experiments.ContactSheet;
import pfclab.experiments.Sweep;
import pfclab.experiments.SweepTable;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.PictureSource;

/** A sweep's contact sheet, or its table. Clicking a tile opens that run. */
final class SweepResults extends StackPane {
  private final Appearance appearance;
  private final DrawnImage sheet;
  private final TableView<Integer> table = new TableView<>();
  private volatile @Nullable ContactSheet drawn;

  SweepResults(
      PictureSource pictures,
      Appearance appearance,
      ObservableValue<Optional<Sweep>> sweep,
      BooleanProperty asTable,
      IntConsumer open) {
    setMinSize(0, 0);
    this.appearance = appearance;
    BooleanBinding any = Bindings.createBooleanBinding(() -> sweep.getValue().isPresent(), sweep);
    BooleanBinding sheetShown = any.and(asTable.not()).and(visibleProperty());
    sheet =
        new DrawnImage(
            pictures,
            appearance,
            sheetShown,
            Duration.millis(100),
            room -> drawing(sweep.getValue().orElseThrow(), room));
    sheet.setId("sweep-sheet");
    sheet.refreshOn(sweep);
    sheet.setOnMouseMoved(
        event -> sheet.setCursor(caseAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    sheet.setOnMouseClicked(event -> caseAt(event).ifPresent(open));
    table.setId("sweep-table");
    table.getStyleClass().add(Styles.DENSE);
    table.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            openSelected(open);
          }
        });
    table.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            openSelected(open);
          }
        });
    sweep.subscribe(present -> present.ifPresent(this::fillTable));
    getChildren()
        .addAll(
            Widgets.shownWhen(
                Widgets.label(
                    "Choose what to vary, and press Run. Each case appears here as it ends.",
                    "hint"),
                any.not()),
            Widgets.shownWhen(sheet, sheetShown),
            Widgets.shownWhen(table, any.and(asTable)));
  }

  private Callable<BufferedImage> drawing(Sweep sweep, DrawnImage.Room room) {
    ContactSheet next = ContactSheet.fitting(sweep, "", room.width(), room.height(), room.style());
    drawn = next;
    return next::toImage;
  }

  private void openSelected(IntConsumer open) {
    Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(open::accept);
  }

  private OptionalInt caseAt(MouseEvent event) {
    ContactSheet shown = drawn;
    Point2D pixel = sheet.pixelAt(event);
    return shown == null ? OptionalInt.empty() : shown.caseAt(pixel.getX(), pixel.getY());
  }

  private void fillTable(Sweep sweep) {
    SweepTable rows = new SweepTable(sweep);
    table
        .getColumns()
        .setAll(IntStream.range(0, rows.header().size()).mapToObj(i -> column(rows, i)).toList());
    table.getItems().setAll(IntStream.range(0, sweep.cases()).boxed().toList());
  }

  private TableColumn<Integer, String> column(SweepTable rows, int index) {
    String name = rows.header().get(index);
    TableColumn<Integer, String> column = new TableColumn<>(name.replace('_', ' '));
    column.setSortable(false);
    boolean energy = name.equals("energy");
    double usual = Math.max(name.equals("phase") ? 6 : 4.5, 1.5 + 0.6 * name.length());
    column.setPrefWidth(appearance.em().get() * (name.equals("error") ? 40 : energy ? 7.5 : usual));
    column.setCellValueFactory(
        cell -> {
          String text = rows.row(cell.getValue()).get(index);
          return new ReadOnlyStringWrapper(
              energy && !text.isEmpty() ? Typeset.number(Decimal.parse(text), 7) : text);
        });
    return column;
  }

  /** Shows the cases that have ended since. */
  void refresh() {
    sheet.refresh();
    table.refresh();
  }
}
