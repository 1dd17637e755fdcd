package pfclab.simulation;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import pfclab.model.FreeEnergy;
import pfclab.model.Material;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/** Puts patches into a field. It uses StrictMath, so every machine gets the same bits. */
final class PatchPainter {
  private final Grid grid;
  private final Material material;
  private final long randomSeed;
  private final double[] weights;

  PatchPainter(Scenario scenario) {
    grid = scenario.grid();
    material = scenario.material();
    randomSeed = scenario.randomSeed();
    weights = new double[grid.cells()];
  }

  /** A lattice takes the given spacing, or its natural one if that is empty. */
  void paint(
      Patch patch,
      OptionalDouble spacing,
      FreeEnergy energy,
      double presentMean,
      Deformation deformation,
      double[] values) {
    double mean = patch.density().orElse(presentMean);
    // A lattice that goes right round the box is deformed with it, so that it still fits.
    Deformation undone = patch.region().encircles(grid) ? Deformation.NONE : deformation;
    double sumBefore = CompensatedSum.of(values);
    weigh(patch);
    switch (patch.kind()) {
      case DISLOCATIONS -> throw new IllegalArgumentException("dislocations are not painted");
      case NOISE -> addNoise(patch, values);
      case LIQUID -> blend(values, cell -> mean);
      case STRIPES, CRYSTAL ->
          blend(values, new SeedLattice(grid, patch, mean, undone).in(material, energy, spacing));
    }
    double totalWeight = CompensatedSum.of(weights);
    if (patch.keepMass() && totalWeight > 0) {
      double correction = (sumBefore - CompensatedSum.of(values)) / totalWeight;
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] += correction * weights[cell];
      }
    }
  }

  /** Noise has a sharp edge. The rest have w = ½(1 − tanh(d/2)) = 1/(1 + exp d). */
  private void weigh(Patch patch) {
    SignedDistance.measure(grid, patch.region(), weights);
    boolean sharp = patch.kind() == Patch.Kind.NOISE;
    for (int cell = 0; cell < weights.length; cell++) {
      double distance = weights[cell];
      if (sharp) {
        weights[cell] = distance <= 0 ? 1 : 0;
      } else {
        weights[cell] = distance > SignedDistance.REACH ? 0 : 1 / (1 + StrictMath.exp(distance));
      }
    }
  }

  private void addNoise(Patch patch, double[] values) {
    CellNoise noise = new CellNoise(randomSeed, patch.id());
    double amplitude = patch.amplitude().orElseThrow();
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] += weights[cell] * amplitude * noise.at(cell);
    }
  }

  private void blend(double[] values, IntToDoubleFunction target) {
    for (int cell = 0; cell < values.length; cell++) {
      if (weights[cell] > 0) {
        values[cell] += weights[cell] * (target.applyAsDouble(cell) - values[cell]);
      }
    }
  }
}
