package pfclab.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.Fixtures;
import pfclab.model.Material;
import pfclab.scenario.Edit;
import pfclab.scenario.MaterialChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/** Small runs of any material, and the waves that they hold. */
final class MaterialRuns {
  private MaterialRuns() {}

  /**
   * Returns a scenario with one seed in the middle of a square or a cube, at the material's recipe.
   */
  static Scenario seeded(Material material, int dimension, double side, Edit... more) {
    Grid coarse = new Grid(Collections.nCopies(dimension, side), Collections.nCopies(dimension, 8));
    Region disk = Region.disk(Point.middleOf(coarse), 24);
    Patch seed = Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 0, 0, 1).withRegion(disk);
    Scenario paper = Fixtures.liquid(coarse, Map.of()).withTimeline(new Timeline(List.of(seed)));
    Scenario run = MaterialChoice.of(paper, material);
    return run.withTimeline(run.timeline().with(List.of(more)));
  }

  static Scenario with(Scenario run, Map<Parameter, Double> values) {
    return run.withSettings(run.settings().with(values));
  }

  static Scenario fast(Scenario run) {
    return with(run, StepChoice.FAST.controls()).withScheme(SchemeName.BDF3);
  }

  static Snapshot at(Scenario run, double time) {
    return LoadTest.at(new Simulation(run, row -> {}), time);
  }

  /**
   * Returns the height of the wave with this wavevector, seen through a window round the middle.
   */
  static double heightOf(Vector3D k, Snapshot field, double width) {
    Grid grid = field.grid();
    double real = 0;
    double imaginary = 0;
    double weights = 0;
    for (int cell = 0; cell < grid.cells(); cell++) {
      Vector3D offset = offsetOf(cell, grid);
      Deformation load = field.deformation();
      Vector3D place =
          new Vector3D(
              load.xOf(offset.getX(), offset.getY()), load.yOf(offset.getY()), offset.getZ());
      double weight = Math.exp(-place.getNormSq() / (2 * width * width));
      double part = weight * (field.values()[cell] - field.mean());
      real += part * Math.cos(k.dotProduct(place));
      imaginary += part * Math.sin(k.dotProduct(place));
      weights += weight;
    }
    return 2 * Math.hypot(real, imaginary) / weights;
  }

  static Vector3D offsetOf(int cell, Grid grid) {
    int row = cell / grid.count(0);
    int plane = row / grid.count(1);
    return new Vector3D(
            cell % grid.count(0) * grid.spacing(0),
            row % grid.count(1) * grid.spacing(1),
            plane * grid.spacing(2))
        .subtract(Point.middleOf(grid).vector());
  }

  static Vector3D turned(Vector3D vector, Vector3D axis, double degrees) {
    return new Rotation(axis, Math.toRadians(degrees), RotationConvention.VECTOR_OPERATOR)
        .applyTo(vector);
  }
}
