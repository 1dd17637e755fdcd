package pfclab.ui.seeds;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;
import pfclab.scenario.Quantity;
import pfclab.scenario.Zone;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.Seeds;
import pfclab.ui.steering.ParameterSlider;

/**
 * The folded sections whose sliders and tools add to the equation: noise and zones, and the load.
 */
public final class ToolPanels {
  private ToolPanels() {}

  public static Node zones(RunControls controls, Seeds seeds) {
    NumberField strength =
        NumberField.of(
            Quantity.STRENGTH,
            "next-strength",
            value -> {
              if (value < 0
                  && seeds.tool().get().zoneKind().filter(Zone.Kind.HEAT::equals).isEmpty()) {
                throw new IllegalArgumentException(
                    "must not be negative for a wall or a substrate");
              }
              seeds.strength().set(value);
            });
    return Widgets.column(
        new ParameterSlider(controls, Parameter.THERMAL_NOISE),
        tools(Tool.OF_ZONES.subList(0, 3), seeds),
        tools(Tool.OF_ZONES.subList(3, Tool.OF_ZONES.size()), seeds),
        Widgets.shownWhen(
            Widgets.column(
                SeedsPanel.shapes(seeds, "zone"),
                new FieldRow(
                    "Its strength", strength.showing(seeds.strength(), Number::doubleValue))),
            seeds.tool().map(tool -> tool.zoneKind().isPresent())),
        Widgets.shownWhen(
            SeedsPanel.bound("Its misfit", Quantity.MISFIT, seeds.misfit()),
            seeds.tool().map(tool -> tool.zoneKind().equals(Optional.of(Zone.Kind.SUBSTRATE)))));
  }

  public static Node load(RunControls controls, Seeds seeds) {
    VBox column =
        Widgets.column(
            Parameter.OF_THE_LOAD.stream()
                .map(parameter -> new ParameterSlider(controls, parameter))
                .toArray(Node[]::new));
    column.getChildren().add(tools(List.of(Tool.DISLOCATIONS), seeds));
    ObservableValue<Boolean> flat = controls.run().ofGrid(grid -> grid.dimension() == 2);
    return Widgets.column(
        Widgets.shownWhen(column, flat),
        Widgets.shownWhen(
            new VBox(Widgets.paragraph("A load needs a box of two dimensions.", "hint")),
            flat.map(is -> !is)));
  }

  private static Node tools(List<Tool> tools, Seeds seeds) {
    return Widgets.wideChoice(tools, ToolStrip::button, seeds.tool(), seeds.tool()::set);
  }
}
