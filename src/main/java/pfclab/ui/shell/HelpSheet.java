package pfclab.ui.shell;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;

/** Lists the keys, straight from the menus, and what the mouse does. */
final class HelpSheet {
  private static final List<Map.Entry<String, String>> ON_THE_PICTURE =
      List.of(
          Map.entry("Click", "Place a seed"),
          Map.entry("Drag", "Shape it, paint, or turn a box of atoms"),
          Map.entry("Esc", "Cancel the drag"),
          Map.entry("Wheel", "Zoom about the pointer"),
          Map.entry("Right-drag", "Pan round the periodic box"),
          Map.entry("Arrows", "Pan, or turn a box of atoms"),
          Map.entry("Enter", "Place a seed in the middle"));

  /** Second keys, which a menu cannot show. */
  private static final List<Map.Entry<String, String>> ALSO =
      List.of(
          Map.entry(Menus.ALSO_PRESENT.getDisplayText(), "Present"),
          Map.entry(Menus.ALSO_REDO.getDisplayText(), "Redo"),
          Map.entry("Backspace", "Delete what is selected"));

  private static final List<Map.Entry<String, String>> IN_PRESENT =
      List.of(
          Map.entry("→ or ↓", "As Page Down, and then the next lesson"),
          Map.entry("← or ↑", "As Page Up, and then the lesson before"),
          Map.entry("B or .", "Play or pause"),
          Map.entry("Esc", "Stop presenting"));

  /** The room that the sheet needs with a margin round it, in text sizes. */
  private static final double WIDTH_EMS = 80;

  private static final double HEIGHT_EMS = 46;

  private HelpSheet() {}

  static Node of(MenuBar menus, Appearance appearance) {
    List<Map.Entry<String, String>> keys =
        menus.getMenus().stream()
            .flatMap(menu -> menu.getItems().stream())
            .flatMap(item -> keysOf(item, item))
            .toList();
    int half = (keys.size() + 1) / 2;
    HBox sheet =
        new HBox(
            table("Keys", keys.subList(0, half)),
            table("", keys.subList(half, keys.size())),
            Widgets.column(
                table("On the picture", ON_THE_PICTURE),
                table("In Present", IN_PRESENT),
                table("Also", ALSO)));
    sheet.setId("help-sheet");
    Scene scene = menus.getScene();
    sheet
        .styleProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    "-fx-font-size: "
                        + Math.floor(
                            Math.min(
                                appearance.em().get(),
                                Math.min(
                                    scene.getWidth() / WIDTH_EMS, scene.getHeight() / HEIGHT_EMS)))
                        + "px",
                appearance.em(),
                scene.widthProperty(),
                scene.heightProperty()));
    return Widgets.styled(sheet, "pop-content");
  }

  /** Lists an item's key under the name of {@code named}, which is the item or its submenu. */
  private static Stream<Map.Entry<String, String>> keysOf(MenuItem item, MenuItem named) {
    return item instanceof Menu submenu
        ? submenu.getItems().stream().flatMap(inner -> keysOf(inner, named))
        : Stream.ofNullable(item.getAccelerator())
            .map(
                keys ->
                    Map.entry(
                        keys.getDisplayText(),
                        named.getText().replaceAll("…|(?<=^Undo|^Redo) .*", "")));
  }

  private static Node table(String heading, List<Map.Entry<String, String>> lines) {
    GridPane table = Widgets.styled(new GridPane(), "key-table");
    table.add(Widgets.label(heading, "heading"), 0, 0, 2, 1);
    for (Map.Entry<String, String> line : lines) {
      table.addRow(
          table.getRowCount(), Widgets.label(line.getKey(), "key"), Widgets.label(line.getValue()));
    }
    return table;
  }
}
