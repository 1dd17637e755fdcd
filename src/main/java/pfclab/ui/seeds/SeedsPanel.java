package pfclab.ui.seeds;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pfclab.document.Tool;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.text.Spelling;
import pfclab.text.Typeset;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.ShownRun;

/** Lists the seeds. Below it are the values of the next one. */
public final class SeedsPanel extends VBox {
  private static final double ROW_EMS = 1.9;
  private static final int MOST_ROWS = 4;

  private final ListView<Placed> list = new ListView<>();
  private boolean following;

  public SeedsPanel(Seeds seeds, Appearance appearance) {
    getStyleClass().add("column");
    Widgets.described(
        list,
        "seed-list",
        "Seeds",
        "Every seed and zone of this run. Select one to change or delete it.");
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
    getChildren().addAll(list, nextSeed(seeds));
  }

  private void follow(List<Placed> all, Optional<Placed> selected) {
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
    Node size = bound("Next one's size", Quantity.PATCH_SIZE, seeds.size());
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
            "On, a drag paints along its path. Off, it draws a shape.",
            seeds.brush());

    return Widgets.column(
        Widgets.shownWhen(
            new VBox(shapes(seeds, "seed")), seeds.tool().map(tool -> tool.zoneKind().isEmpty())),
        Widgets.shownWhen(size, seeds.tool().isNotEqualTo(Tool.DISLOCATIONS)),
        Widgets.shownWhen(angle, hasAngle),
        Widgets.builtWhen(
            Widgets.both(
                seeds.run().ofGrid(grid -> grid.dimension() == 3),
                seeds.tool().map(tool -> tool.kind().filter(Patch.Kind::hasLattice).isPresent())),
            () ->
                Widgets.column(
                    bound("Its tilt, °", Quantity.TILT, seeds.tilt()),
                    bound("Its spin, °", Quantity.SPIN, seeds.spin()))),
        Widgets.shownWhen(noise, seeds.tool().isEqualTo(Tool.NOISE)),
        Widgets.shownWhen(brush, seeds.tool().map(Tool::canPaint)));
  }

  static Node shapes(Seeds seeds, String id) {
    return Widgets.shownWhen(
        Widgets.wideChoice(
            List.of(Seeds.Shape.values()),
            each -> optionFor(each, seeds, id),
            seeds.shape(),
            seeds.shape()::set),
        Bindings.createBooleanBinding(
            seeds::isShaped, seeds.tool(), seeds.brush(), seeds.run().scenario()));
  }

  private static ToggleButton optionFor(Seeds.Shape shape, Seeds seeds, String id) {
    ToggleButton option =
        Widgets.option(
            shape.labelIn(seeds.run().grid()),
            id + "-shape-" + Spelling.of(shape),
            switch (shape) {
              case DISK -> "A drag sets its size and its angle.";
              case RECTANGLE -> "Drag from one corner to the other.";
              case SLAB -> "As high as the box, for a flat front. A drag sets its width.";
            });
    option.textProperty().bind(seeds.run().ofGrid(shape::labelIn));
    option.accessibleTextProperty().bind(option.textProperty());
    return option;
  }

  static Node bound(String name, Quantity parameter, DoubleProperty value) {
    NumberField field = NumberField.of(parameter, "next-" + parameter.key(), value::set);
    return new FieldRow(name, field.showing(value, Number::doubleValue));
  }

  private static final class SeedCell extends ListCell<Placed> {
    private final ShownRun run;

    SeedCell(ShownRun run) {
      this.run = run;
      // So that a long line is cut short, and brings no scroll bar.
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Placed seed, boolean empty) {
      super.updateItem(seed, empty);
      if (empty || seed == null) {
        setGraphic(null);
        return;
      }
      String name = seed.name();
      String when = seed.at() == 0 ? "start" : "t = " + Typeset.time(seed.at());
      Region region = seed.region();
      String size =
          region.shape() == Region.Shape.EVERYWHERE
              ? "all"
              : region.size().stream()
                  .map(side -> Typeset.number(side, 3))
                  .collect(Collectors.joining("×"));
      Label detail =
          Widgets.styled(
              new Label(
                  size
                      + (seed.hasAngleIn(run.grid().dimension())
                          ? ", " + Typeset.number(seed.angle(), 3) + "°"
                          : "")),
              "hint");
      setAccessibleText(name + ", " + when);
      setGraphic(
          Widgets.row(
              SeedIcons.of(seed),
              Widgets.label(name),
              detail,
              Widgets.spacer(),
              Widgets.label(when, "hint")));
    }
  }
}
