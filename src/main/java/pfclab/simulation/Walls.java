package pfclab.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.scenario.Schedule;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneCourse;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Grid;

/** The density in walls, and that of the material between them. */
final class Walls {
  private Walls() {}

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
  static void fill(Zone wall, FreeEnergy energy, double outside, Grid grid, double[] values) {
    double wanted = energy.liquidPotential(Math.abs(outside)) + wall.strength();
    double low = Math.abs(outside);
    double high = low + wall.strength() + 1;
    for (int halving = 0; halving < Long.SIZE; halving++) {
      double middle = (low + high) / 2;
      if (energy.liquidPotential(middle) < wanted) {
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
