package pfclab.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.scenario.Schedule;
import pfclab.scenario.Zone;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Grid;

/** The density in walls, and that of the material between them. */
final class Walls {
  private Walls() {}

  /**
   * The mean of φ outside the walls in force. With none, or nothing else, it is the box's {@code
   * mean}.
   */
  static double meanOutside(
      Schedule schedule, double time, Grid grid, double[] values, double mean) {
    List<Zone> walls =
        schedule.zones().stream()
            .map(course -> course.at(time, grid))
            .filter(zone -> zone.kind() == Zone.Kind.WALL)
            .toList();
    if (walls.isEmpty()) {
      return mean;
    }
    double[] distances = new double[values.length];
    BitSet near = new BitSet();
    for (Zone wall : walls) {
      SignedDistance.measure(grid, wall.region(), distances);
      IntStream.range(0, values.length)
          .filter(cell -> distances[cell] < Lattice.SPACING)
          .forEach(near::set);
    }
    double[] outside =
        IntStream.range(0, values.length)
            .filter(cell -> !near.get(cell))
            .mapToDouble(cell -> values[cell])
            .toArray();
    return outside.length == 0 ? mean : CompensatedSum.of(outside) / outside.length;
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
