package pfclab.ui.shell;

import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/** Makes the items of menus. */
final class MenuItems {
  private MenuItems() {}

  /** The text is shown as it is: an underscore in a file's name is no mnemonic. */
  static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  static MenuItem item(String text, String keys, Runnable action) {
    MenuItem item = item(text, action);
    item.setAccelerator(KeyCombination.valueOf(keys));
    return item;
  }

  static MenuItem check(String text, String keys, BooleanProperty value) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setAccelerator(KeyCombination.valueOf(keys));
    item.selectedProperty().bindBidirectional(value);
    return item;
  }

  /** A submenu that follows a list, and is disabled while that is empty. */
  static <T> Menu listing(String text, ObservableList<T> values, Function<T, MenuItem> itemFor) {
    Menu menu = new Menu(text);
    menu.disableProperty().bind(Bindings.isEmpty(values));
    values.subscribe(() -> menu.getItems().setAll(values.stream().map(itemFor).toList()));
    menu.getItems().setAll(values.stream().map(itemFor).toList());
    return menu;
  }
}
