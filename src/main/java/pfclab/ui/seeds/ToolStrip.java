package pfclab.ui.seeds;

import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.ToggleSwitch;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.Tool;

/** The row of tools above the heatmap. */
public final class ToolStrip extends HBox {
  /** Below this width, in text sizes, the tools show only their icons. */
  private static final double ROOMY = 46;

  public ToolStrip(Seeds seeds, Appearance appearance, Node... after) {
    setMinWidth(0);
    getStyleClass().addAll("row", "tool-strip");
    SegmentedButton tools =
        Widgets.choice(Tool.FOR_SEEDS, ToolStrip::button, seeds.tool(), seeds.tool()::set);
    ObservableValue<ContentDisplay> display =
        widthProperty()
            .lessThan(appearance.em().multiply(ROOMY))
            .map(narrow -> narrow ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
    tools.getButtons().forEach(button -> button.contentDisplayProperty().bind(display));
    ToggleSwitch brush =
        Widgets.toggle(
            "Brush",
            "brush",
            "On, a drag paints along its path. Off, it sets the size of a disk.",
            seeds.brush());
    brush.setMinWidth(USE_PREF_SIZE);
    // It keeps its room, so that the tools do not move under the pointer.
    brush.visibleProperty().bind(seeds.tool().map(Tool::canPaint));
    getChildren().addAll(tools, brush);
    getChildren().addAll(after);
  }

  private static ToggleButton button(Tool tool) {
    String id = "tool-" + tool.label().toLowerCase(Locale.ROOT);
    ToggleButton button = new ToggleButton(tool.label(), SeedIcons.of(tool.kind()));
    return Widgets.described(button, id, tool.label(), tool.help());
  }
}
