package pfclab.cli;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Census;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.OpenEdges;
import pfclab.analysis.Structure;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** What {@code analyze} prints of any field. */
final class CrystalJson {
  private CrystalJson() {}

  static JsonObject of(FieldAnalysis analysis, Grid box) {
    return of(analysis, analysis.census(), analysis.solidFraction(), analysis::crystal, box);
  }

  static JsonObject ofCrop(FieldAnalysis analysis, OpenEdges crop, Grid box) {
    return of(
        analysis,
        crop.censusIn(analysis),
        crop.solidFractionIn(analysis),
        () -> crop.defectsIn(analysis),
        box);
  }

  /**
   * {@code ofAPlane} gives the crystal whose defects are counted. It is not asked in three
   * dimensions.
   */
  private static JsonObject of(
      FieldAnalysis analysis, Census census, double solid, Supplier<Crystal> ofAPlane, Grid box) {
    Optional<Crystal> plane = box.dimension() == 2 ? Optional.of(ofAPlane.get()) : Optional.empty();
    Optional<Crystal> periodic = plane.filter(Crystal::isPeriodic);
    JsonObject json = new JsonObject();
    json.addProperty("atoms", census.atoms().size());
    json.addProperty("solid_fraction", Decimal.roundToPlaces(solid, 4));
    json.addProperty("lattice_spacing", Decimal.roundToPlaces(census.latticeSpacing(), 4));
    json.addProperty("fives", periodic.map(Crystal::fives).orElse(null));
    json.addProperty("sevens", periodic.map(Crystal::sevens).orElse(null));
    json.addProperty(
        "dislocations", periodic.map(crystal -> crystal.dislocations().size()).orElse(null));
    JsonArray grains = new JsonArray();
    census.grains().forEach(grain -> grains.add(of(grain, plane.map(Crystal::lattice))));
    json.add("grains", grains);
    json.addProperty("phase", analysis.phase().orElseThrow().name());
    JsonObject structures = new JsonObject();
    census
        .structures(box.dimension())
        .forEach((structure, count) -> structures.addProperty(structure.name(), count));
    json.add("structures", structures);
    json.addProperty("misorientation", degreesOf(census.misorientation()));
    json.addProperty("grain_least_atoms", plane.isPresent() ? Crystal.GRAIN_ATOMS : null);
    json.addProperty("grain_degrees", Crystal.GRAIN_DEGREES);
    json.add("size", new Gson().toJsonTree(box.size()));
    json.addProperty("shear", box.shear());
    return json;
  }

  /** A grain names its structure unless that is the plane's commonest. */
  private static JsonObject of(Census.Grain grain, Optional<Lattice> ofThePlane) {
    JsonObject json = new JsonObject();
    json.addProperty("atoms", grain.members().size());
    double angle = Decimal.roundToPlaces(grain.turn().angle(), 2);
    json.addProperty("angle", ofThePlane.isPresent() ? grain.lattice().reduced(angle) : angle);
    if (ofThePlane.isEmpty()) {
      json.addProperty("tilt", degreesOf(grain.turn().tilt()));
      json.addProperty("spin", degreesOf(grain.turn().spin()));
    }
    if (!ofThePlane.equals(Optional.of(grain.lattice()))) {
      json.addProperty("structure", Structure.of(grain.lattice()).name());
    }
    return json;
  }

  static @Nullable Double degreesOf(double angle) {
    return Double.isNaN(angle) ? null : Decimal.roundToPlaces(angle, 2);
  }
}
