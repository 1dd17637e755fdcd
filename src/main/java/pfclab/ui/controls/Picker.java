package pfclab.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import pfclab.model.Material;

/**
 * A button that names one of a few values, and has a menu of them all. It reports only the user's
 * choices, and shows one only once its owner has taken it.
 */
public final class Picker<T> extends MenuButton {
  private final ObservableValue<T> chosen;
  private final Consumer<T> onChoice;
  private final Function<T, String> label;
  private List<T> values = List.of();

  public Picker(ObservableValue<T> chosen, Function<T, String> label, Consumer<T> onChoice) {
    this.chosen = chosen;
    this.label = label;
    this.onChoice = onChoice;
    textProperty().bind(chosen.map(label));
    textProperty().subscribe(this::tick);
    Widgets.widened(this);
  }

  /** Returns a picker of the materials, whose help describes the chosen one. */
  public static Picker<Material> ofMaterials(
      String id,
      ObservableValue<Integer> dimension,
      ObservableValue<Material> chosen,
      Consumer<Material> onChoice) {
    Picker<Material> picker =
        Widgets.described(
            new Picker<>(chosen, material -> material.labelIn(dimension.getValue()), onChoice),
            id,
            "Material",
            "");
    picker
        .accessibleHelpProperty()
        .bind(chosen.map(material -> "The material. " + material.help()));
    picker.offer(List.of(Material.values()));
    dimension.subscribe((before, now) -> picker.relabel());
    return picker;
  }

  /** Asks for every label again, after something that they depend on has changed. */
  private void relabel() {
    textProperty().bind(chosen.map(label));
    offer(values);
  }

  public void offer(List<T> offered) {
    values = offered;
    getItems().setAll(offered.stream().map(this::itemFor).toList());
    tick();
  }

  private MenuItem itemFor(T value) {
    RadioMenuItem item = new RadioMenuItem(label.apply(value));
    item.setOnAction(
        event -> {
          if (!value.equals(chosen.getValue())) {
            onChoice.accept(value);
          }
          tick();
        });
    return item;
  }

  private void tick() {
    for (int i = 0; i < values.size(); i++) {
      ((RadioMenuItem) getItems().get(i)).setSelected(values.get(i).equals(chosen.getValue()));
    }
  }

  /** Returns it on a line after its name. */
  public Node named() {
    Label name = Widgets.label(getAccessibleText());
    name.setLabelFor(this);
    return Widgets.styled(Widgets.row(name, this), "picker");
  }
}
