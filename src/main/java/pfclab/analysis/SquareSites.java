package pfclab.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pfclab.model.Lattice;

/**
 * Matches each edge among square atoms with a step of the perfect lattice. That tells bonds from
 * diagonals, however wide a dislocation's core is, and gives the Burgers vector of any loop.
 */
final class SquareSites {
  /** An atom's direction is averaged with its neighbours' so often, to carry it across a core. */
  private static final int SMOOTHINGS = 3;

  private static final double WELL_ORDERED = 0.7;

  private final List<Direction> frames;
  private final double spacing;

  SquareSites(Mesh mesh, IntPredicate isSquare) {
    Direction none = Direction.none(Lattice.SQUARE);
    List<Direction> own =
        forEach(
            mesh, atom -> isSquare.test(atom) ? mesh.weightedOrder(atom, Lattice.SQUARE) : none);
    spacing =
        IntStream.range(0, mesh.atoms())
            .filter(atom -> mesh.isInside(atom) && own.get(atom).size() > WELL_ORDERED)
            .mapToDouble(atom -> mesh.area(atom, 0))
            .average()
            .stream()
            .map(Math::sqrt)
            .findAny()
            .orElse(Lattice.SQUARE.spacing());
    List<Direction> smooth = own;
    for (int pass = 0; pass < SMOOTHINGS; pass++) {
      List<Direction> last = smooth;
      smooth =
          forEach(
              mesh,
              atom ->
                  isSquare.test(atom)
                      ? mesh.of(atom).stream()
                          .map(edge -> last.get(edge.to()))
                          .reduce(last.get(atom), Direction::plus)
                          .over(1 + mesh.of(atom).size())
                      : none);
    }
    frames = smooth;
  }

  private static List<Direction> forEach(Mesh mesh, IntFunction<Direction> direction) {
    return IntStream.range(0, mesh.atoms()).mapToObj(direction).toList();
  }

  /** Whether an edge leads to a nearest neighbour. */
  boolean isBond(int from, Bond edge) {
    Place site = siteOf(edge.step(), frameOf(from, edge));
    return Math.abs(site.x()) + Math.abs(site.y()) <= 1;
  }

  /**
   * Returns the Burgers vector of an anticlockwise loop of edges, as one vector for each spacing in
   * it. The same steps in a perfect lattice fail to close by minus their sum.
   */
  List<Place> burgersVectorsIn(List<Bond> loop) {
    int from = loop.get(loop.size() - 1).to();
    double first = frameOf(from, loop.get(0));
    double degrees = first;
    Place gap = new Place(0, 0);
    for (Bond edge : loop) {
      degrees += Lattice.SQUARE.reduced(frameOf(from, edge) - degrees);
      gap = gap.minus(siteOf(edge.step(), degrees));
      from = edge.to();
    }
    // Where the lattice turns by a right angle round the loop, the gap depends on the start.
    if (Math.abs(degrees - first) > Lattice.SQUARE.periodDegrees() / 2) {
      return List.of();
    }
    List<Place> vectors = new ArrayList<>();
    vectors.addAll(
        Collections.nCopies(
            (int) Math.abs(gap.x()), new Place(Math.copySign(spacing, gap.x()), 0).turned(first)));
    vectors.addAll(
        Collections.nCopies(
            (int) Math.abs(gap.y()), new Place(0, Math.copySign(spacing, gap.y())).turned(first)));
    return vectors;
  }

  private double frameOf(int from, Bond edge) {
    return frames.get(from).plus(frames.get(edge.to())).degrees();
  }

  /** Returns the whole numbers of spacings that a step takes along a lattice at this angle. */
  private Place siteOf(Place step, double degrees) {
    Place along = step.turned(-degrees);
    return new Place(Math.rint(along.x() / spacing), Math.rint(along.y() / spacing));
  }
}
