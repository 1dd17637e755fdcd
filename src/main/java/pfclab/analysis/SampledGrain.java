package pfclab.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import pfclab.model.Lattice;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/**
 * A grain at one time.
 *
 * @param number the same for as long as it lives; 0 until {@link GrainNumbers} has seen it
 * @param area that of its atoms
 * @param angle in degrees, within half the lattice's period of 0
 * @param center the mean of its atoms round the periodic box, in its undeformed coordinates
 */
public record SampledGrain(
    int number, Lattice lattice, double area, double angle, Place center, Footprint footprint) {
  /** The grains of a snapshot, the largest first. Only a plane has any. */
  static List<SampledGrain> allIn(Snapshot snapshot, FieldAnalysis analysis) {
    if (snapshot.grid().dimension() != 2) {
      return List.of();
    }
    Crystal crystal = analysis.crystal();
    return crystal.grains().stream()
        .map(grain -> of(grain, crystal, snapshot.grid(), snapshot.deformation()))
        .toList();
  }

  private static SampledGrain of(
      Crystal.Grain grain, Crystal crystal, Grid grid, Deformation deformation) {
    List<Place> atoms =
        grain.members().stream()
            .map(atom -> crystal.atoms().get(atom).place().undeformed(deformation))
            .toList();
    return new SampledGrain(
        0,
        grain.lattice(),
        grain.area(),
        grain.angle(),
        new Place(middle(atoms, Place::x, grid, 0), middle(atoms, Place::y, grid, 1)),
        new Footprint(grid, atoms.stream()));
  }

  /** The mean on a circle finds roughly where they are. The plain mean about that is then exact. */
  private static double middle(
      List<Place> atoms, ToDoubleFunction<Place> along, Grid grid, int axis) {
    double turn = 2 * Math.PI / grid.length(axis);
    double[] positions = atoms.stream().mapToDouble(along).toArray();
    double rough =
        Math.atan2(
                DoubleStream.of(positions).map(x -> Math.sin(turn * x)).sum(),
                DoubleStream.of(positions).map(x -> Math.cos(turn * x)).sum())
            / turn;
    return grid.wrap(
        axis,
        rough
            + DoubleStream.of(positions)
                .map(x -> grid.nearestImage(axis, x - rough))
                .average()
                .orElse(0));
  }

  boolean isNumbered() {
    return number > 0;
  }

  SampledGrain numbered(int given) {
    return new SampledGrain(given, lattice, area, angle, center, footprint);
  }

  SampledGrain withoutFootprint() {
    return new SampledGrain(number, lattice, area, angle, center, Footprint.NONE);
  }

  /** Returns at most half the lattice's period, or infinity for a grain of another lattice. */
  double degreesFrom(SampledGrain other) {
    return other.lattice != lattice
        ? Double.POSITIVE_INFINITY
        : Math.abs(lattice.reduced(angle - other.angle));
  }
}
