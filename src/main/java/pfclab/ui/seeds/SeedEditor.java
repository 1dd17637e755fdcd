package pfclab.ui.seeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import pfclab.model.Lattice;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Region;
import pfclab.scenario.Turn;
import pfclab.scenario.Zone;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Picker;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Seeds;

/** The values of the selected seed or zone, to read and to type. */
public final class SeedEditor extends VBox {
  private final Seeds seeds;
  private final List<Consumer<Placed>> displays = new ArrayList<>();
  private List<Object> builtFor = List.of();

  public SeedEditor(Seeds seeds) {
    this.seeds = seeds;
    getStyleClass().add("column");
    seeds.selected().subscribe(selected -> selected.ifPresent(this::show));
  }

  private void show(Placed seed) {
    int dimension = seeds.run().grid().dimension();
    Region region = seed.region();
    List<Object> wanted = List.of(seed.name(), region.shape(), region.size().size(), dimension);
    if (!wanted.equals(builtFor)) {
      builtFor = wanted;
      build(seed, dimension);
    }
    displays.forEach(display -> display.accept(seed));
  }

  private void build(Placed seed, int dimension) {
    displays.clear();

    VBox fields =
        Widgets.column(new FieldRow("Centre", dimension, axis -> centerField(seed, axis)));
    List<Node> rows = fields.getChildren();
    if (seed.region().shape() != Region.Shape.EVERYWHERE) {
      rows.add(new FieldRow("Size", seed.region().size().size(), axis -> sizeField(seed, axis)));
    }
    if (seed.hasAngleIn(dimension)) {
      rows.add(
          new FieldRow(
              "Angle, °", field(seed, Quantity.ANGLE, "angle", Placed::angle, Placed::withAngle)));
    }
    if (seed instanceof Patch patch) {
      addRowsOf(patch, dimension, rows);
    } else if (seed instanceof Zone zone) {
      addRowsOf(zone, dimension, rows);
    }
    getChildren().setAll(fields);
  }

  private void addRowsOf(Patch seed, int dimension, List<Node> rows) {
    if (seed.kind() == Patch.Kind.CRYSTAL && dimension > 1) {
      rows.add(0, latticeRow(seed, dimension));
    }
    if (seed.kind().hasLattice() && dimension == 3) {
      rows.add(turnRow(seed, Quantity.TILT, Turn::tilt, Turn::withTilt));
      rows.add(turnRow(seed, Quantity.SPIN, Turn::spin, Turn::withSpin));
    }
    if (seed.kind() == Patch.Kind.LIQUID) {
      rows.add(optional(seed, Quantity.DENSITY, Patch::density, Patch::withDensity));
    } else if (seed.kind() != Patch.Kind.DISLOCATIONS) {
      rows.add(optional(seed, Quantity.AMPLITUDE, Patch::amplitude, Patch::withAmplitude));
    }
  }

  private Node latticeRow(Patch seed, int dimension) {
    ObjectProperty<Optional<Lattice>> lattice = new SimpleObjectProperty<>(seed.lattice());
    displays.add(own -> lattice.set(((Patch) own).lattice()));
    Picker<Optional<Lattice>> picker =
        Widgets.described(
            new Picker<>(
                lattice,
                named -> named.map(Lattice::label).orElse("the material's own"),
                named -> seeds.change(seed, old -> ((Patch) old).withLattice(named))),
            "seed-lattice",
            "Lattice",
            "The lattice that the seed is made of. One that the material does not favour melts, or turns into another.");
    picker.offer(
        Stream.concat(
                Stream.of(Optional.<Lattice>empty()),
                Lattice.ofAtomsIn(dimension).stream().map(Optional::of))
            .toList());
    return picker.named();
  }

  private Node turnRow(
      Patch seed,
      Quantity quantity,
      ToDoubleFunction<Turn> read,
      BiFunction<Turn, Double, Turn> change) {
    return new FieldRow(
        quantity.label() + ", °",
        field(
            seed,
            quantity,
            quantity.key(),
            own -> read.applyAsDouble(((Patch) own).turn()),
            (old, degrees) -> ((Patch) old).withTurn(change.apply(((Patch) old).turn(), degrees))));
  }

  private Node optional(
      Patch seed,
      Quantity quantity,
      Function<Patch, OptionalDouble> read,
      BiFunction<Patch, OptionalDouble, Patch> change) {
    NumberField field =
        NumberField.optional(
            quantity,
            "seed-" + quantity.key(),
            "auto",
            value -> seeds.change(seed, old -> change.apply((Patch) old, value)));
    displays.add(own -> field.show(read.apply((Patch) own)));
    return new FieldRow(quantity.label(), field);
  }

  private void addRowsOf(Zone zone, int dimension, List<Node> rows) {
    rows.add(
        new FieldRow(
            "Strength",
            field(
                zone,
                Quantity.STRENGTH,
                "strength",
                own -> ((Zone) own).strength(),
                (old, value) -> ((Zone) old).withStrength(value))));
    if (zone.kind() == Zone.Kind.SUBSTRATE) {
      rows.add(
          new FieldRow(
              "Misfit",
              field(
                  zone,
                  Quantity.MISFIT,
                  "misfit",
                  own -> ((Zone) own).misfit(),
                  (old, value) -> ((Zone) old).withMisfit(value))));
    }
    if (seeds.run().scenario().get().timeline().lifeOf(zone).track().isEmpty()) {
      rows.add(
          new FieldRow(
              "Velocity",
              dimension,
              axis ->
                  field(
                      zone,
                      Quantity.VELOCITY,
                      "velocity-" + axis,
                      own -> ((Zone) own).velocity().along(axis),
                      (old, value) ->
                          ((Zone) old)
                              .withVelocity(
                                  Point.of(
                                      other ->
                                          other == axis
                                              ? value
                                              : ((Zone) old).velocity().along(other))))));
    }
  }

  private NumberField centerField(Placed seed, int axis) {
    return field(
        seed,
        Quantity.POSITION,
        "xyz".substring(axis, axis + 1),
        own -> own.region().center().along(axis),
        (old, value) -> {
          Point moved =
              Point.of(other -> other == axis ? value : old.region().center().along(other));
          return old.withRegion(old.region().movedTo(moved));
        });
  }

  private NumberField sizeField(Placed seed, int axis) {
    return field(
        seed,
        Quantity.PATCH_SIZE,
        "size-" + axis,
        own -> own.region().width(axis),
        (old, value) -> {
          List<Double> size = new ArrayList<>(old.region().size());
          size.set(axis, value);
          return old.withRegion(old.region().withSize(size));
        });
  }

  private NumberField field(
      Placed seed,
      Quantity quantity,
      String name,
      ToDoubleFunction<Placed> read,
      BiFunction<Placed, Double, Placed> change) {
    NumberField field =
        NumberField.of(
            quantity, "seed-" + name, value -> seeds.change(seed, old -> change.apply(old, value)));
    displays.add(own -> field.show(read.applyAsDouble(own)));
    return field;
  }
}
