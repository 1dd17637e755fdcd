package pfclab.ui.colors;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.text.Spelling;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Display;

/** Chooses what the picture shows, and what is drawn over it. */
public final class LayerMenu extends MenuButton {
  public LayerMenu(Display display) {
    Widgets.described(
        this, "layer", "Layer", "What the picture shows: the density, or something found from it.");
    ReadOnlyObjectProperty<ViewSettings> view = display.view();
    Menu stresses = new Menu("Stress and strain");
    stresses.visibleProperty().bind(display.run().ofGrid(Layer.PRESSURE::suits));
    for (Layer layer : Layer.values()) {
      RadioMenuItem item = new RadioMenuItem(layer.label() + ": " + layer.meaning());
      item.setId("layer-" + Spelling.of(layer));
      item.setOnAction(
          event -> {
            item.setSelected(true);
            display.changeView(shown -> shown.withLayer(layer));
          });
      view.subscribe(settings -> item.setSelected(settings.layer() == layer));
      item.visibleProperty().bind(display.run().scenario().map(layer::suits));
      (layer.topic() == Layer.Topic.ELASTICITY ? stresses.getItems() : getItems()).add(item);
    }
    getItems().add(stresses);
    CheckMenuItem atoms = new CheckMenuItem("Mark the atoms on top");
    CheckMenuItem defects = new CheckMenuItem("Mark the defects on top");
    atoms.visibleProperty().bind(display.run().ofGrid(grid -> grid.dimension() == 2));
    defects
        .visibleProperty()
        .bind(
            display
                .run()
                .scenario()
                .map(run -> Overlay.DEFECTS.suits(run.grid()) && Layer.DEFECTS.suits(run)));
    for (CheckMenuItem item : List.of(atoms, defects)) {
      item.setOnAction(
          event ->
              display.changeView(
                  shown ->
                      shown.withOverlay(Overlay.of(atoms.isSelected(), defects.isSelected()))));
    }
    CheckMenuItem bonds = net(display, Overlay.BONDS, "Draw the bonds");
    CheckMenuItem cell = net(display, Overlay.CELL, "Draw a unit cell");
    CheckMenuItem honeycomb =
        net(display, Overlay.HONEYCOMB, "Draw the honeycomb between the atoms, as in graphene");
    bonds.visibleProperty().bind(display.run().ofGrid(Overlay.BONDS::suits));
    cell.visibleProperty().bind(display.run().scenario().map(Layer.DEFECTS::suits));
    honeycomb.visibleProperty().bind(defects.visibleProperty());
    CheckMenuItem difference = new CheckMenuItem("Show each run's difference from the first");
    difference.setId("show-difference");
    difference.setOnAction(
        event -> display.changeView(shown -> shown.withDifference(difference.isSelected())));
    difference
        .visibleProperty()
        .bind(display.run().document().map(document -> !document.variants().isEmpty()));
    view.subscribe(
        settings -> {
          difference.setSelected(settings.difference());
          setText(settings.layer().label());
          atoms.setSelected(settings.overlay().hasAtoms());

          defects.setSelected(settings.overlay().hasDefects());
        });
    getItems()
        .addAll(
            new SeparatorMenuItem(),
            beside(display),
            atoms,
            defects,
            bonds,
            cell,
            honeycomb,
            difference);
  }

  /** Returns the switch of an overlay that takes the place of any other. */
  private static CheckMenuItem net(Display display, Overlay overlay, String text) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setId("show-" + Spelling.of(overlay));
    item.setOnAction(
        event ->
            display.changeView(
                shown ->
                    item.isSelected()
                        ? shown.showing(overlay, display.run().grid())
                        : shown.withOverlay(Overlay.NONE)));
    display.view().subscribe(view -> item.setSelected(view.overlay() == overlay));
    return item;
  }

  private static Menu beside(Display display) {
    Menu menu = new Menu("A second layer beside it");
    menu.setId("beside");
    for (Optional<Layer> layer :
        Stream.concat(
                Stream.of(Optional.<Layer>empty()), Stream.of(Layer.values()).map(Optional::of))
            .toList()) {
      RadioMenuItem item = new RadioMenuItem(layer.map(Layer::label).orElse("None"));
      item.setOnAction(
          event -> {
            item.setSelected(true);
            display.changeView(view -> view.withBeside(layer));
          });
      display.view().subscribe(view -> item.setSelected(view.beside().equals(layer)));
      item.visibleProperty()
          .bind(display.run().scenario().map(run -> layer.map(own -> own.suits(run)).orElse(true)));
      menu.getItems().add(item);
    }
    menu.visibleProperty()
        .bind(
            Widgets.both(
                display.run().document().map(document -> document.variants().isEmpty()),
                display.run().ofGrid(grid -> grid.dimension() > 1)));
    return menu;
  }
}
