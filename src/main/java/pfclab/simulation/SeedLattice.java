package pfclab.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.OneMode;
import pfclab.model.SeedWaves;
import pfclab.model.Wave;
import pfclab.model.WavePattern;
import pfclab.scenario.Patch;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/**
 * Gives the density of a seed's lattice at each cell. It uses StrictMath, so every machine gets the
 * same bits.
 */
record SeedLattice(Grid grid, Patch patch, double mean, Deformation deformation) {
  /**
   * Returns the density of a crystal or of stripes, as a function of the cell. It is quickest when
   * the cells are asked for in order.
   *
   * @param spacing what the lattice must have to fit the box; empty for its natural one
   */
  IntToDoubleFunction in(Material material, FreeEnergy energy, OptionalDouble spacing) {
    Lattice lattice = patch.lattice().orElse(material.latticeIn(grid.dimension()));
    Optional<OneMode> plain =
        patch.kind() == Patch.Kind.STRIPES
            ? Optional.of(OneMode.STRIPES)
            : OneMode.of(material, grid.dimension()).filter(any -> patch.lattice().isEmpty());
    if (plain.isPresent()) {
      return ofOneMode(
          plain.get(), lattice.spacing() / spacing.orElse(lattice.spacing()), energy.epsilon());
    }
    List<Wave> waves = SeedWaves.of(lattice, energy, mean);
    double natural =
        lattice.spacing()
            * SeedWaves.longestOf(lattice).get(0).k().getNorm()
            / waves.get(0).k().getNorm();
    return ofWaves(waves, natural / spacing.orElse(natural));
  }

  private IntToDoubleFunction ofWaves(List<Wave> waves, double wavenumber) {
    double natural = 2 * SeedWaves.heightOf(waves);
    double height = patch.amplitude().orElse(natural) / natural;
    Rotation turn = patch.turn().rotationIn(grid.dimension());
    List<Wave> placed =
        waves.stream()
            .map(
                wave ->
                    wave.times(height)
                        .along(onTheGrid(turn.applyTo(wave.k()).scalarMultiply(wavenumber))))
            .toList();
    WavePattern pattern = new WavePattern(placed, grid, patch.region().center().vector());
    double[] line = new double[grid.count(0)];
    int[] filled = {-1};
    return cell -> {
      if (cell / line.length != filled[0]) {
        filled[0] = cell / line.length;
        pattern.fillRow(filled[0], line);
      }
      return mean + line[cell % line.length];
    };
  }

  /** Returns Fᵀk, which is the wavevector in the coordinates of the undeformed box. */
  private Vector3D onTheGrid(Vector3D k) {
    return new Vector3D(
        k.getX() * deformation.xOf(1, 0),
        k.getX() * deformation.xOf(0, 1) + k.getY() * deformation.yOf(1),
        k.getZ());
  }

  private IntToDoubleFunction ofOneMode(OneMode state, double wavenumber, double epsilon) {
    double coefficient =
        state.coefficient(patch.amplitude().orElse(state.amplitude(epsilon, mean)), mean);
    // On a line, stripes can only lie across it.
    double turn = StrictMath.toRadians(grid.dimension() == 1 ? 90 : patch.angle());
    double cos = StrictMath.cos(turn);
    double sin = StrictMath.sin(turn);
    double tilt = StrictMath.toRadians(grid.dimension() == 3 ? patch.turn().tilt() : 0);
    double cosTilt = StrictMath.cos(tilt);
    double sinTilt = StrictMath.sin(tilt);
    double spin = StrictMath.toRadians(grid.dimension() == 3 ? patch.turn().spin() : 0);
    double cosSpin = StrictMath.cos(spin);
    double sinSpin = StrictMath.sin(spin);
    int nx = grid.count(0);
    int ny = grid.count(1);
    return cell -> {
      double rise = offset(1, cell / nx % ny);
      double x = wavenumber * deformation.xOf(offset(0, cell % nx), rise);
      double y = wavenumber * deformation.yOf(rise);
      double z = wavenumber * offset(2, cell / nx / ny);
      double along = cos * x + sin * y;
      double across = cos * y - sin * x;
      double up = cosTilt * across + sinTilt * z;
      double out = cosTilt * z - sinTilt * across;
      return mean
          + coefficient
              * state.sum(cosSpin * along + sinSpin * up, cosSpin * up - sinSpin * along, out);
    };
  }

  private double offset(int axis, int index) {
    return grid.nearestImage(
        axis, index * grid.spacing(axis) - patch.region().center().along(axis));
  }
}
