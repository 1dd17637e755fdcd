package pfclab.storage;

import java.util.Set;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.scenario.Edit;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Patch;
import pfclab.scenario.Quantity;
import pfclab.scenario.Turn;

/** A [[patch]]: one seed. */
final class PatchSection {
  static final Form<Patch> FORM = Form.repeated("patch");

  private static final Key<Integer> ID = FORM.key("id", ValueType.ID, Patch::id);
  private static final Key<Double> AT = FORM.number(Quantity.AT, Patch::at);
  private static final Key<Patch.Kind> KIND =
      FORM.key(
          "kind", ValueType.choice(Patch.Kind.values()).orElse(Patch.Kind.CRYSTAL), Patch::kind);
  private static final Key<Lattice> LATTICE =
      FORM.optional(
          "lattice",
          ValueType.choice(
              Stream.of(Lattice.values())
                  .filter(each -> each.dimension() > 1)
                  .toArray(Lattice[]::new)),
          Patch::lattice);
  private static final RegionKeys REGION = new RegionKeys(FORM, Patch::region, patch -> true);
  private static final Key<Double> ANGLE =
      FORM.number(Quantity.ANGLE, Patch::angle, patch -> patch.hasAngleIn(2) || patch.angle() != 0);
  private static final Key<Double> TILT =
      FORM.number(Quantity.TILT, patch -> patch.turn().tilt(), patch -> patch.turn().tilt() != 0);
  private static final Key<Double> SPIN =
      FORM.number(Quantity.SPIN, patch -> patch.turn().spin(), patch -> patch.turn().spin() != 0);
  private static final Key<Double> AMPLITUDE =
      FORM.optionalNumber("amplitude", Quantity.AMPLITUDE, Patch::amplitude);
  static final Key<Double> DENSITY =
      FORM.optionalNumber("density", Quantity.DENSITY, Patch::density);

  /** Where it is left out, it follows a density that is added to the file later. */
  static final Key<Boolean> KEEP_MASS =
      FORM.key(
          "keep_mass",
          ValueType.FLAG,
          Patch::keepMass,
          patch -> patch.keepMass() == patch.density().isPresent());

  private PatchSection() {}

  /** Adds the patch's id to those that are taken. */
  static Patch read(Values values, Material material, Set<Integer> ids) {
    double growing = material.recipeIn(values.grid().dimension()).seedSize();
    if (values.get(KIND) == Patch.Kind.CRYSTAL
        && growing > Quantity.PATCH_SIZE.defaultValue().orElseThrow()) {
      values.section().assume(Quantity.PATCH_SIZE.key(), growing);
    }
    Patch patch =
        new Patch(
            values.find(ID).orElse(ids.size() + 1),
            values.get(AT),
            Edit.Origin.SCRIPT,
            values.get(KIND),
            REGION.read(values),
            values.find(LATTICE),
            new Turn(values.get(ANGLE), values.get(TILT), values.get(SPIN)),
            values.findNumber(AMPLITUDE),
            values.findNumber(DENSITY),
            values.find(KEEP_MASS).orElse(!values.has(DENSITY)));
    if (!ids.add(patch.id())) {
      throw new InvalidValueException(
          "patch.id", Integer.toString(patch.id()), "must differ from every other patch's id");
    }
    return patch;
  }
}
