package pfclab.ui.shell;

import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.controlsfx.control.ToggleSwitch;
import org.jspecify.annotations.Nullable;
import pfclab.ui.files.FileActions;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Lab;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.Tool;

/** The menu bar, which is also where every keyboard shortcut is declared. */
final class Menus {
  private static final double ZOOM_STEP = 1.5;

  private Menus() {}

  static MenuBar build(
      Stage stage, Lab lab, Seeds seeds, Appearance appearance, FileActions files) {
    MenuBar bar = new MenuBar();
    MenuItem delete = item("Delete the selected seed", "Delete", seeds::deleteSelected);
    delete
        .disableProperty()
        .bind(seeds.selected().map(seed -> seed.filter(seeds::canChange).isEmpty()));
    Menu edit = new Menu("_Edit", null, delete, new SeparatorMenuItem());
    for (Tool tool : Tool.values()) {
      edit.getItems()
          .add(
              item(
                  tool.label() + " tool",
                  Integer.toString(edit.getItems().size() - 1),
                  () -> seeds.tool().set(tool)));
    }
    HelpSheet help = new HelpSheet(bar);
    bar.getMenus()
        .addAll(
            new Menu(
                "_File",
                null,
                item("Open scenario…", "Shortcut+O", files::chooseAndOpen),
                item("Save scenario…", "Shortcut+S", files::chooseAndSave),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", stage::close)),
            edit,
            new Menu(
                "_View",
                null,
                item("Zoom in", "Shortcut+Equals", () -> zoom(lab, ZOOM_STEP)),
                item("Zoom out", "Shortcut+Minus", () -> zoom(lab, 1 / ZOOM_STEP)),
                item(
                    "Fit the box",
                    "Shortcut+0",
                    () -> lab.camera().set(lab.camera().get().reset())),
                new SeparatorMenuItem(),
                check("Controls", "F2", appearance.controlsShown()),
                check("Charts", "F3", appearance.chartsShown()),
                check("Seed outlines", "O", appearance.outlinesShown()),
                check("Dark theme", "Shortcut+D", appearance.dark()),
                item("Full screen", "F11", () -> stage.setFullScreen(!stage.isFullScreen()))),
            new Menu(
                "_Run",
                null,
                item("Play or pause", "Space", lab::togglePlaying),
                item("One step", "Period", lab::stepOnce),
                item("Restart", "R", lab::restart),
                item("Replay with every edit", "Shift+R", lab::replay)),
            new Menu("_Help", null, item("Keys and mouse", "F1", help::toggle)));
    stage.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.SPACE && !wantsSpace(stage.getScene().getFocusOwner())) {
            lab.togglePlaying();
            event.consume();
          }
        });
    return bar;
  }

  /** Space presses a button that was reached by keyboard, but not one that was merely clicked. */
  private static boolean wantsSpace(@Nullable Node focused) {
    return focused != null
        && focused.isFocusVisible()
        && (focused instanceof ButtonBase
            || focused instanceof ToggleSwitch
            || focused instanceof TitledPane
            || focused instanceof ComboBox);
  }

  private static void zoom(Lab lab, double factor) {
    lab.camera().set(lab.camera().get().zoomed(lab.grid(), factor, 0, 0));
  }

  private static MenuItem item(String text, String keys, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setAccelerator(KeyCombination.valueOf(keys));
    item.setOnAction(event -> action.run());
    return item;
  }

  private static MenuItem check(String text, String keys, BooleanProperty value) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setAccelerator(KeyCombination.valueOf(keys));
    item.selectedProperty().bindBidirectional(value);
    return item;
  }
}
