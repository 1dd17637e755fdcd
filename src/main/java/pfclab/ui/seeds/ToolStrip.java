package pfclab.ui.seeds;

import java.util.List;
import java.util.Locale;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pfclab.document.Tool;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Seeds;

/** The row of tools above the heatmap. */
public final class ToolStrip extends HBox {
  /** Below this width, in text sizes, the tools take several rows, so that each keeps its label. */
  private static final double ROOMY = 46;

  private static final int MOST_IN_A_ROW = 4;

  public ToolStrip(List<Tool> offered, Seeds seeds, Appearance appearance, Node... after) {
    setMinWidth(0);
    getStyleClass().addAll("row", "tool-strip");
    BooleanBinding narrow =
        widthProperty()
            .greaterThan(0)
            .and(widthProperty().lessThan(appearance.em().multiply(ROOMY)));
    getChildren()
        .addAll(
            Widgets.shownWhen(
                Widgets.choice(offered, ToolStrip::button, seeds.tool(), seeds.tool()::set),
                narrow.not()),
            Widgets.builtWhen(narrow, () -> inRows(offered, seeds)));
    getChildren().addAll(after);
  }

  /** Returns the tools in rows of nearly equal length, for a narrow place. */
  public static Node inRows(List<Tool> tools, Seeds seeds) {
    int rows = (tools.size() + MOST_IN_A_ROW - 1) / MOST_IN_A_ROW;
    VBox column = Widgets.styled(new VBox(), "tool-rows");
    for (int row = 0; row < rows; row++) {
      List<Tool> part = tools.subList(row * tools.size() / rows, (row + 1) * tools.size() / rows);
      column
          .getChildren()
          .add(Widgets.wideChoice(part, ToolStrip::button, seeds.tool(), seeds.tool()::set));
    }
    return column;
  }

  static ToggleButton button(Tool tool) {
    String id = "tool-" + tool.label().toLowerCase(Locale.ROOT);
    ToggleButton button = new ToggleButton(tool.label(), SeedIcons.of(tool));
    return Widgets.described(button, id, tool.label(), tool.help());
  }
}
