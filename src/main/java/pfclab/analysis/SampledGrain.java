package pfclab.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.scenario.Point;
import pfclab.scenario.Turn;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/**
 * A grain at one time.
 *
 * @param number the same for as long as it lives; 0 until {@link GrainNumbers} has seen it
 * @param area that of its atoms, or in three dimensions their volume
 * @param turn in a plane, only an angle, which is within half the lattice's period of 0
 * @param center the mean of its atoms round the periodic box, in its undeformed coordinates
 */
public record SampledGrain(
    int number, Lattice lattice, double area, Turn turn, Point center, Footprint footprint) {
  /** The grains of a snapshot, the largest first. */
  static List<SampledGrain> allIn(Snapshot snapshot, FieldAnalysis analysis) {
    Census census = analysis.census();
    return census.grains().stream()
        .map(grain -> of(grain, census, snapshot.grid(), snapshot.deformation()))
        .toList();
  }

  private static SampledGrain of(
      Census.Grain grain, Census census, Grid grid, Deformation deformation) {
    List<Vector3D> atoms =
        grain.members().stream()
            .map(atom -> census.atoms().get(atom).place())
            .map(
                place ->
                    new Vector3D(
                        deformation.undeformedX(place.getX(), place.getY()),
                        deformation.undeformedY(place.getY()),
                        place.getZ()))
            .toList();
    return new SampledGrain(
        0,
        grain.lattice(),
        grain.size(),
        grain.turn(),
        Point.of(axis -> middle(atoms, grid, axis)),
        new Footprint(grid, atoms.stream()));
  }

  /** The mean on a circle finds roughly where they are. The plain mean about that is then exact. */
  private static double middle(List<Vector3D> atoms, Grid grid, int axis) {
    double turn = 2 * Math.PI / grid.length(axis);
    double[] positions = atoms.stream().mapToDouble(atom -> atom.toArray()[axis]).toArray();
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
    return new SampledGrain(given, lattice, area, turn, center, footprint);
  }

  SampledGrain withoutFootprint() {
    return new SampledGrain(number, lattice, area, turn, center, Footprint.NONE);
  }

  public double angle() {
    return turn.angle();
  }

  /** Returns the least turn between the two, or infinity for a grain of another lattice. */
  double degreesFrom(SampledGrain other) {
    if (other.lattice != lattice) {
      return Double.POSITIVE_INFINITY;
    }
    return lattice.dimension() == 3
        ? lattice.symmetry().degreesBetween(turn.rotationIn(3), other.turn.rotationIn(3))
        : Math.abs(lattice.reduced(angle() - other.angle()));
  }
}
