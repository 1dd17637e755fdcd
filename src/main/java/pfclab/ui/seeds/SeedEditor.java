package pfclab.ui.seeds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
final class SeedEditor extends VBox {
  private final Seeds seeds;

  private final List<Consumer<Patch>> displays = new ArrayList<>();
  private List<Object> layout = List.of();

  SeedEditor(Seeds seeds) {
    this.seeds = seeds;
    getStyleClass().add("column");
    seeds
        .selected()
        .subscribe(
            selected -> {
              selected.ifPresent(
                  seed -> {
                    List<Object> wanted =
                        List.of(
                            seed.id(),
                            seed.kind(),
                            seed.region().shape(),
                            seed.region().size().size(),
                            seeds.run().grid().dimension());
                    if (!wanted.equals(layout)) {
                      layout = wanted;
                      build(seed, seeds.run().grid().dimension());
                    }
                    displays.forEach(display -> display.accept(seed));
                  });
            });
  }

  private void build(Patch seed, int dimension) {
    displays.clear();
    VBox fields =
        Widgets.column(
            new FieldRow(
                "Centre",
                IntStream.range(0, dimension)
                    .mapToObj(axis -> centerField(seed.id(), axis))
                    .toArray(NumberField[]::new)));
    if (seed.region().shape() != Region.Shape.EVERYWHERE) {
      fields
          .getChildren()
          .add(
              new FieldRow(
                  "Size",
                  IntStream.range(0, seed.region().size().size())
                      .mapToObj(axis -> sizeField(seed.id(), axis))
                      .toArray(NumberField[]::new)));
    }
    if (seed.kind().hasAngleIn(dimension)) {
      NumberField angle =
          NumberField.of(
              Quantity.ANGLE,
              "seed-angle",
              value -> seeds.change(seed.id(), old -> old.withAngle(value)));
      displays.add(present -> angle.show(present.angle()));
      fields.getChildren().add(new FieldRow("Angle, °", angle));
    }
    if (seed.kind().hasLattice() && dimension == 3) {
      NumberField tilt =
          NumberField.of(
              Quantity.TILT,
              "seed-tilt",
              value -> seeds.change(seed.id(), old -> old.withTilt(value)));
      displays.add(present -> tilt.show(present.tilt()));
      fields.getChildren().add(new FieldRow("Tilt, °", tilt));
    }
    if (seed.kind() != Patch.Kind.LIQUID) {
      NumberField amplitude =
          NumberField.optional(
              Quantity.AMPLITUDE,
              "seed-amplitude",
              "auto",
              value -> seeds.change(seed.id(), old -> old.withAmplitude(value)));
      displays.add(present -> amplitude.show(present.amplitude()));
      fields.getChildren().add(new FieldRow("Amplitude", amplitude));
    }
    NumberField time =
        NumberField.of(
            Quantity.AT,
            "seed-at",
            value -> seeds.change(seed.id(), old -> old.placed(old.id(), value)));
    displays.add(present -> time.show(present.at()));
    getChildren()
        .setAll(
            fields,
            new FieldRow("Placed at t", time),
            Widgets.row(
                Widgets.button(
                    "Delete",
                    "seed-delete",
                    "Removes this seed, and recomputes the run without it.",
                    seeds::deleteSelected),
                Widgets.spacer(),
                Widgets.button(
                    "Done",
                    "seed-done",
                    "Deselects the seed.",
                    () -> seeds.select(Optional.empty()))),
            Widgets.paragraph("A change recomputes the run from that time.", "hint"));
  }

  private NumberField centerField(int id, int axis) {
    NumberField field =
        NumberField.of(
            Quantity.POSITION,
            "seed-" + "xyz".charAt(axis),
            value ->
                seeds.change(
                    id,
                    old -> {
                      Point center = old.region().center();
                      return old.withRegion(
                          old.region()
                              .movedTo(
                                  Point.of(other -> other == axis ? value : center.along(other))));
                    }));
    displays.add(present -> field.show(present.region().center().along(axis)));
    return field;
  }

  private NumberField sizeField(int id, int axis) {
    NumberField field =
        NumberField.of(
            Quantity.PATCH_SIZE,
            "seed-size-" + axis,
            value ->
                seeds.change(
                    id,
                    old -> {
                      List<Double> size = new ArrayList<>(old.region().size());
                      size.set(axis, value);
                      return old.withRegion(old.region().withSize(size));
                    }));
    displays.add(present -> field.show(present.region().width(axis)));
    return field;
  }
}
