package pfclab.ui.sweep;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pfclab.experiments.ContactSheet;
import pfclab.experiments.Sweep;
import pfclab.experiments.SweepPlot;
import pfclab.ui.charts.PointPlot;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.PictureSource;

/** A sweep's contact sheet, its table or its plot. Clicking a tile opens that run. */
final class SweepResults extends StackPane {
  /** The ways to look at it. */
  enum Form {
    TILES,
    TABLE,
    PLOT
  }

  private static final Duration BETWEEN_PICTURES = Duration.millis(100);

  private final ObservableValue<Optional<Sweep>> sweep;
  private final ObservableValue<String> column;
  private final DrawnImage sheet;
  private final PointPlot plot;
  private final SweepTableView table;
  private volatile @Nullable ContactSheet drawn;

  SweepResults(
      PictureSource pictures,
      Appearance appearance,
      ObservableValue<Optional<Sweep>> sweep,
      ObjectProperty<Form> form,
      ObservableValue<String> column,
      IntConsumer open) {
    this.sweep = sweep;
    this.column = column;
    setMinSize(0, 0);
    BooleanBinding any = Bindings.createBooleanBinding(() -> sweep.getValue().isPresent(), sweep);
    BooleanBinding sheetShown = any.and(form.isEqualTo(Form.TILES)).and(visibleProperty());
    BooleanBinding plotShown = any.and(form.isEqualTo(Form.PLOT)).and(visibleProperty());
    sheet =
        new DrawnImage(pictures, appearance, sheetShown, BETWEEN_PICTURES, this::drawingOfTheSheet);
    sheet.setId("sweep-sheet");
    sheet.setOnMouseMoved(
        event -> sheet.setCursor(caseAt(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
    sheet.setOnMouseClicked(event -> caseAt(event).ifPresent(open));
    plot =
        new PointPlot(
            pictures,
            appearance,
            plotShown,
            BETWEEN_PICTURES,
            () -> new SweepPlot(sweep.getValue().orElseThrow(), column.getValue()).points());
    plot.setId("sweep-plot");
    table = new SweepTableView(appearance, open);
    sweep.subscribe(this::refresh);
    column.subscribe(this::refresh);
    sweep.subscribe(plot::forgetSlope);
    getChildren()
        .addAll(
            Widgets.shownWhen(
                Widgets.label(
                    "Choose what to vary, and press Run. Each case appears here as it ends.",
                    "hint"),
                any.not()),
            Widgets.shownWhen(sheet, sheetShown),
            Widgets.shownWhen(plot, plotShown),
            Widgets.shownWhen(table, any.and(form.isEqualTo(Form.TABLE))));
  }

  private Callable<BufferedImage> drawingOfTheSheet(DrawnImage.Room room) {
    ContactSheet next =
        ContactSheet.fitting(
            sweep.getValue().orElseThrow(), "", room.width(), room.height(), room.style());
    drawn = next;
    return next::toImage;
  }

  private OptionalInt caseAt(MouseEvent event) {
    ContactSheet shown = drawn;
    Point2D pixel = sheet.pixelAt(event);
    return shown == null ? OptionalInt.empty() : shown.caseAt(pixel.getX(), pixel.getY());
  }

  /** Shows the cases that have ended since. */
  void refresh() {
    sheet.refresh();
    plot.refresh();
    sweep.getValue().ifPresent(present -> table.show(present, column.getValue()));
  }
}
