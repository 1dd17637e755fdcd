package pfclab.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.scenario.Region;
import pfclab.scenario.Schedule;
import pfclab.scenario.Zone;
import pfclab.spectral.CompensatedSum;
import pfclab.spectral.Grid;

/** The density in walls, and that of the material between them. It serves one thread at a time. */
final class Walls {
  private final Grid grid;
  private List<Region> regions = List.of();
  private final BitSet near = new BitSet();

  Walls(Grid grid) {
    this.grid = grid;
  }

  /**
   * The mean of φ outside the walls in force. With none, or nothing else, it is the box's {@code
   * mean}.
   */
  double meanOutside(Schedule schedule, double time, double[] values, double mean) {
    List<Region> inForce =
        schedule.zones().stream()
            .filter(course -> course.zone().kind() == Zone.Kind.WALL)
            .map(course -> course.at(time, grid).region())
            .toList();
    if (inForce.isEmpty()) {
      return mean;
    }
    if (!inForce.equals(regions)) {
      markCellsNear(inForce);
    }
    double[] outside = new double[values.length - near.cardinality()];
    for (int i = 0, cell = near.nextClearBit(0);
        i < outside.length;
        i++, cell = near.nextClearBit(cell + 1)) {
      outside[i] = values[cell];
    }
    return outside.length == 0 ? mean : CompensatedSum.of(outside) / outside.length;
  }

  private void markCellsNear(List<Region> walls) {
    regions = walls;
    near.clear();
    double[] distances = new double[grid.cells()];
    for (Region wall : walls) {
      SignedDistance.measure(grid, wall, distances);
      IntStream.range(0, distances.length)
          .filter(cell -> distances[cell] < Lattice.SPACING)
          .forEach(near::set);
    }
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
