package pfclab.simulation;

import java.util.function.IntToDoubleFunction;
import pfclab.model.OneMode;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/** Puts patches into a field. It uses StrictMath, so every machine gets the same bits. */
final class PatchPainter {
  private final Grid grid;
  private final long randomSeed;
  private final double[] weights;

  PatchPainter(Grid grid, long randomSeed) {
    this.grid = grid;
    this.randomSeed = randomSeed;
    weights = new double[grid.cells()];
  }

  /** With a lattice whose waves have this |k|. */
  void paint(
      Patch patch,
      double wavenumber,
      double epsilon,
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
      case STRIPES ->
          blend(values, lattice(OneMode.STRIPES, patch, wavenumber, epsilon, mean, undone));
      case CRYSTAL ->
          blend(
              values,
              lattice(OneMode.crystal(grid.dimension()), patch, wavenumber, epsilon, mean, undone));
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

  private IntToDoubleFunction lattice(
      OneMode state,
      Patch patch,
      double wavenumber,
      double epsilon,
      double mean,
      Deformation deformation) {
    double coefficient =
        state.coefficient(patch.amplitude().orElse(state.amplitude(epsilon, mean)), mean);
    // On a line, stripes can only lie across it.
    double turn = StrictMath.toRadians(grid.dimension() == 1 ? 90 : patch.angle());
    double cos = StrictMath.cos(turn);
    double sin = StrictMath.sin(turn);
    double tilt = StrictMath.toRadians(grid.dimension() == 3 ? patch.tilt() : 0);
    double cosTilt = StrictMath.cos(tilt);
    double sinTilt = StrictMath.sin(tilt);
    Point center = patch.region().center();
    int nx = grid.count(0);
    int ny = grid.count(1);
    return cell -> {
      double rise = offset(1, cell / nx % ny, center);
      double x = wavenumber * deformation.xOf(offset(0, cell % nx, center), rise);
      double y = wavenumber * deformation.yOf(rise);
      double z = wavenumber * offset(2, cell / nx / ny, center);
      double across = cos * y - sin * x;
      double up = cosTilt * across + sinTilt * z;
      double out = cosTilt * z - sinTilt * across;
      return mean + coefficient * state.sum(cos * x + sin * y, up, out);
    };
  }

  private double offset(int axis, int index, Point center) {
    return grid.nearestImage(axis, index * grid.spacing(axis) - center.along(axis));
  }
}
