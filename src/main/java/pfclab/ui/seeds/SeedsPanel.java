package pfclab.ui.seeds;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pfclab.scenario.Patch;
import pfclab.scenario.Quantity;
import pfclab.text.Typeset;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.ShownRun;
import pfclab.ui.state.Tool;

/** Lists the seeds. Below it are the selected one's values, or else those of the next one. */
public final class SeedsPanel extends VBox {
  private static final double ROW_EMS = 1.9;
  private static final int MOST_ROWS = 4;

  private final ListView<Patch> list = new ListView<>();
  private boolean following;

  public SeedsPanel(Seeds seeds, Appearance appearance) {
    getStyleClass().add("column");
    Widgets.described(
        list, "seed-list", "Seeds", "Every seed of this run. Select one to change or delete it.");
    list.setPlaceholder(Widgets.label("Click the picture to add one.", "hint"));
    list.setCellFactory(view -> new SeedCell(seeds.run()));
    list.fixedCellSizeProperty()
        .bind(appearance.em().map(em -> Math.ceil(em.doubleValue() * ROW_EMS)));
    list.prefHeightProperty()
        .bind(
            list.fixedCellSizeProperty()
                .multiply(Bindings.max(1, Bindings.min(MOST_ROWS, Bindings.size(list.getItems()))))
                .add(3));
    list.setMinHeight(USE_PREF_SIZE);
    seeds.all().subscribe(all -> follow(all, seeds.selected().getValue()));
    seeds.selected().subscribe(selected -> follow(seeds.all().getValue(), selected));
    list.getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (before, after) -> {
              if (!following) {
                seeds.select(Optional.ofNullable(after));
              }
            });
    getChildren()
        .addAll(
            list,
            Widgets.shownWhen(new SeedEditor(seeds), seeds.selected().map(Optional::isPresent)),
            Widgets.shownWhen(nextSeed(seeds), seeds.selected().map(Optional::isEmpty)));
  }

  private void follow(List<Patch> all, Optional<Patch> selected) {
    following = true;
    if (!list.getItems().equals(all)) {
      boolean added = all.size() == list.getItems().size() + 1;
      list.getItems().setAll(all);
      if (added) {
        list.scrollTo(all.size() - 1);
      }
    }
    int index = selected.map(all::indexOf).orElse(-1);
    if (index < 0) {
      list.getSelectionModel().clearSelection();
    } else if (index != list.getSelectionModel().getSelectedIndex()) {
      list.getSelectionModel().select(index);
      list.scrollTo(index);
    }
    following = false;
  }

  private static Node nextSeed(Seeds seeds) {
    Node size = bound("Next seed's size", Quantity.PATCH_SIZE, seeds.size());
    Node angle = bound("Its angle, °", Quantity.ANGLE, seeds.angle());
    Node noise = bound("Its amplitude", Quantity.AMPLITUDE, seeds.noise());
    ObservableValue<Boolean> hasAngle =
        Bindings.createBooleanBinding(
            () -> seeds.tool().get().hasAngleIn(seeds.run().grid()),
            seeds.tool(),
            seeds.run().scenario());
    Node brush =
        Widgets.toggle(
            "Brush",
            "brush",
            "On, a drag paints along its path. Off, it sets the size of a disk.",
            seeds.brush());
    return Widgets.column(
        size,
        Widgets.shownWhen(angle, hasAngle),
        Widgets.shownWhen(noise, seeds.tool().isEqualTo(Tool.NOISE)),
        Widgets.shownWhen(brush, seeds.tool().map(Tool::canPaint)));
  }

  private static Node bound(String name, Quantity parameter, DoubleProperty value) {
    NumberField field = NumberField.of(parameter, "next-" + parameter.key(), value::set);
    return new FieldRow(name, field.showing(value, Number::doubleValue));
  }

  private static final class SeedCell extends ListCell<Patch> {
    private final ShownRun run;

    SeedCell(ShownRun run) {
      this.run = run;
    }

    @Override
    protected void updateItem(@Nullable Patch seed, boolean empty) {
      super.updateItem(seed, empty);
      if (empty || seed == null) {
        setGraphic(null);
        return;
      }
      String name = seed.name();
      String when = seed.at() == 0 ? "start" : "t = " + Typeset.time(seed.at());
      setAccessibleText(name + ", " + when);
      setGraphic(
          Widgets.row(
              SeedIcons.of(Optional.of(seed.kind())),
              Widgets.label(name),
              Widgets.label(
                  seed.kind().hasAngleIn(run.grid().dimension())
                      ? Typeset.number(seed.angle(), 3) + "°"
                      : "",
                  "hint"),
              Widgets.spacer(),
              Widgets.label(when, "hint")));
    }
  }
}
