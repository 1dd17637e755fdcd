package pfclab.ui.heatmap;

import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import pfclab.document.ViewSettings;
import pfclab.render.Scale;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunViewModel;

/** Under a three-dimensional picture: the height of the slice, or how to turn the atoms. */
public final class SliceBar extends HBox {
  public SliceBar(RunViewModel lab) {
    setId("slice-bar");
    getStyleClass().add("row");
    String help = "The height of the plane that is shown. Seeds are placed on it.";
    DoubleConsumer move =
        share ->
            lab.view().set(lab.view().get().withView3d(lab.view().get().view3d().withSlice(share)));
    ScaledSlider slider =
        Widgets.described(
            new ScaledSlider(new Scale(0, 1, false), move), "slice-slider", "Slice", help);
    NumberField field =
        new NumberField(
            "slice",
            "The height",
            help,
            text ->
                move.accept(
                    lab.grid().wrap(2, Quantity.POSITION.check(Decimal.parse(text)))
                        / lab.grid().length(2)));
    field.reportTo(lab.notices());
    Runnable show =
        () -> {
          slider.show(lab.view().get().view3d().slice());
          field.show(Decimal.round(lab.view().get().heightOfSlice(lab.grid()), 4));
        };
    lab.view().subscribe(view -> show.run());
    lab.scenario().subscribe(scenario -> show.run());
    setHgrow(slider, Priority.ALWAYS);
    ObservableValue<Boolean> spheres =
        lab.view().map(view -> view.layer() == ViewSettings.Layer.ATOMS);
    for (Node part : List.of(Widgets.label("Slice at z"), slider, field)) {
      getChildren().add(Widgets.shownWhen(part, spheres.map(on -> !on)));
    }
    getChildren()
        .add(
            Widgets.shownWhen(
                Widgets.label(
                    "Drag to turn the box. To place seeds, choose the density layer.", "hint"),
                spheres));
  }
}
