package pfclab.ui.seeds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Seeds;

/** The selected seed's values, to read and to type. */
public final class SeedEditor extends VBox {
  private final Seeds seeds;
  private final List<Consumer<Patch>> displays = new ArrayList<>();
  private List<Object> builtFor = List.of();

  public SeedEditor(Seeds seeds) {
    this.seeds = seeds;
    getStyleClass().add("column");
    seeds.selected().subscribe(selected -> selected.ifPresent(this::show));
  }

  private void show(Patch seed) {
    int dimension = seeds.run().grid().dimension();
    Region region = seed.region();
    List<Object> wanted =
        List.of(seed.id(), seed.kind(), region.shape(), region.size().size(), dimension);
    if (!wanted.equals(builtFor)) {
      builtFor = wanted;
      build(seed, dimension);
    }
    displays.forEach(display -> display.accept(seed));
  }

  private void build(Patch seed, int dimension) {
    displays.clear();
    int id = seed.id();
    VBox fields = Widgets.column(new FieldRow("Centre", dimension, axis -> centerField(id, axis)));
    List<Node> rows = fields.getChildren();
    if (seed.region().shape() != Region.Shape.EVERYWHERE) {
      rows.add(new FieldRow("Size", seed.region().size().size(), axis -> sizeField(id, axis)));
    }
    if (seed.kind().hasAngleIn(dimension)) {
      rows.add(
          new FieldRow(
              "Angle, °", field(id, Quantity.ANGLE, "angle", Patch::angle, Patch::withAngle)));
    }
    if (seed.kind().hasLattice() && dimension == 3) {
      rows.add(
          new FieldRow("Tilt, °", field(id, Quantity.TILT, "tilt", Patch::tilt, Patch::withTilt)));
    }
    if (seed.kind() != Patch.Kind.LIQUID) {
      NumberField amplitude =
          NumberField.optional(
              Quantity.AMPLITUDE,
              "seed-amplitude",
              "auto",
              value -> seeds.change(id, old -> old.withAmplitude(value)));
      displays.add(present -> amplitude.show(present.amplitude()));
      rows.add(new FieldRow("Amplitude", amplitude));
    }
    getChildren().setAll(fields);
  }

  private NumberField centerField(int id, int axis) {
    return field(
        id,
        Quantity.POSITION,
        "xyz".substring(axis, axis + 1),
        seed -> seed.region().center().along(axis),
        (old, value) -> {
          Point moved =
              Point.of(other -> other == axis ? value : old.region().center().along(other));
          return old.withRegion(old.region().movedTo(moved));
        });
  }

  private NumberField sizeField(int id, int axis) {
    return field(
        id,
        Quantity.PATCH_SIZE,
        "size-" + axis,
        seed -> seed.region().width(axis),
        (old, value) -> {
          List<Double> size = new ArrayList<>(old.region().size());
          size.set(axis, value);
          return old.withRegion(old.region().withSize(size));
        });
  }

  private NumberField field(
      int id,
      Quantity quantity,
      String name,
      ToDoubleFunction<Patch> read,
      BiFunction<Patch, Double, Patch> change) {
    NumberField field =
        NumberField.of(
            quantity, "seed-" + name, value -> seeds.change(id, old -> change.apply(old, value)));
    displays.add(seed -> field.show(read.applyAsDouble(seed)));
    return field;
  }
}
