package pfclab.ui.heatmap;

import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import pfclab.document.Layer;
import pfclab.render.Scale;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.ScaledSlider;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Display;
import pfclab.ui.state.Notices;
import pfclab.ui.state.ShownRun;

/** Under a three-dimensional picture: the height of the slice, or how to turn the atoms. */
public final class SliceBar extends HBox {
  public SliceBar(Display display, Notices notices) {
    setId("slice-bar");
    getStyleClass().add("row");
    String help = "The height of the plane that is shown. Seeds are placed on it.";
    ShownRun run = display.run();
    DoubleConsumer move =
        share -> display.changeView(view -> view.withView3d(view.view3d().withSlice(share)));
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
                    run.grid().wrap(2, Quantity.POSITION.check(Decimal.parse(text)))
                        / run.grid().length(2)));
    field.reportTo(notices);
    Runnable show =
        () -> {
          slider.show(display.view().get().view3d().slice());
          field.show(Decimal.round(display.view().get().heightOfSlice(run.grid()), 4));
        };
    display.view().subscribe(view -> show.run());
    run.scenario().subscribe(scenario -> show.run());
    setHgrow(slider, Priority.ALWAYS);
    ObservableValue<Boolean> spheres = display.view().map(view -> view.layer() == Layer.ATOMS);
    for (Node part : List.of(Widgets.label("Slice at z"), slider, field)) {
      getChildren().add(Widgets.shownWhen(part, spheres.map(on -> !on)));
    }
    getChildren()
        .add(
            Widgets.shownWhen(
                Widgets.label(
                    "Drag to turn the box. To place seeds or zones, choose the density layer.",
                    "hint"),
                spheres));
  }
}
