package pfclab.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.scenario.Schedule;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneCourse;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Grid;

/** The density in walls, and that of the material between them. */
final class Walls {
  /**
   * In the paper's material, a wall's shift of the density raises 3φ² by about this many times its
   * strength.
   */
  private static final double HEAT_PER_STRENGTH = 2;

  private Walls() {}

  /**
   * Returns how much a wall lowers ε. Its potential keeps atoms out by shifting the density, and a
   * material yields to it only 1/L(0) as far as the paper's does. Heat makes up the rest, where a
   * stronger potential would raise ripples along the wall.
   */
  static double heatOf(Zone wall, Material material) {
    return HEAT_PER_STRENGTH * wall.strength() * (1 - 1 / material.energy(0, 0).stiffness(0));
  }

  /** The mean of φ well outside the standing walls. It is empty with no walls, or nothing else. */
  static OptionalDouble meanOutside(Schedule schedule, double time, Grid grid, double[] values) {
    BitSet near = new BitSet();
    for (ZoneCourse course : schedule.zones()) {
      if (course.zone().kind() == Zone.Kind.WALL) {
        double[] distances = new double[values.length];
        SignedDistance.measure(grid, course.at(time, grid).region(), distances);
        IntStream.range(0, distances.length)
            .filter(cell -> distances[cell] < Lattice.TYPICAL_SPACING)
            .forEach(near::set);
      }
    }
    if (near.isEmpty() || near.cardinality() == values.length) {
      return OptionalDouble.empty();
    }
    double[] outside =
        IntStream.range(0, values.length)
            .filter(cell -> !near.get(cell))
            .mapToDouble(cell -> values[cell])
            .toArray();
    return OptionalDouble.of(CompensatedSum.of(outside) / outside.length);
  }

  /**
   * Gives a new wall the density at which μ in it is that of the liquid outside. It would otherwise
   * drain that liquid.
   */
  static void fill(
      Zone wall, Material material, FreeEnergy energy, double outside, Grid grid, double[] values) {
    double heat = heatOf(wall, material);
    double wanted = energy.liquidPotential(Math.abs(outside)) + wall.strength();
    double low = heat == 0 ? Math.abs(outside) : 0;
    double high = Math.abs(outside) + wall.strength() + 1;
    for (int halving = 0; halving < Long.SIZE; halving++) {
      double middle = (low + high) / 2;
      if (energy.liquidPotential(middle) + heat * middle < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double inside = outside >= 0 ? low : -low;
    double[] distances = new double[values.length];
    SignedDistance.measure(grid, wall.region(), distances);
    Arrays.setAll(
        values, cell -> values[cell] + EdgeWeight.at(distances[cell]) * (inside - values[cell]));
  }
}
