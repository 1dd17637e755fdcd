package pfclab.ui.seeds;

import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import pfclab.document.Tool;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Seeds;

/** The row of tools above the heatmap. */
public final class ToolStrip extends HBox {
  /** Below this width, in text sizes, the tools show only their icons. */
  private static final double ROOMY = 46;

  public ToolStrip(List<Tool> offered, Seeds seeds, Appearance appearance, Node... after) {
    setMinWidth(0);
    getStyleClass().addAll("row", "tool-strip");
    SegmentedButton tools =
        Widgets.choice(offered, ToolStrip::button, seeds.tool(), seeds.tool()::set);
    ObservableValue<ContentDisplay> display =
        widthProperty()
            .lessThan(appearance.em().multiply(ROOMY))
            .map(narrow -> narrow ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT);
    tools.getButtons().forEach(button -> button.contentDisplayProperty().bind(display));
    getChildren().add(tools);
    getChildren().addAll(after);
  }

  static ToggleButton button(Tool tool) {
    String id = "tool-" + tool.label().toLowerCase(Locale.ROOT);
    ToggleButton button = new ToggleButton(tool.label(), SeedIcons.of(tool));
    return Widgets.described(button, id, tool.label(), tool.help());
  }
}
