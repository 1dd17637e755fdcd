package pfclab.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tinfour.common.Circumcircle;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** Each atom's neighbours, from a periodic Delaunay triangulation. */
final class Bonds {
  /** Copies of the atoms reach this far beyond the box. */
  private static final double MARGIN = 3 * Lattice.TYPICAL_SPACING;

  /** A larger empty circle is a hole. A perfect lattice's has radius 0.58 spacings. */
  private static final double WIDEST_GAP = 1.2 * Lattice.TYPICAL_SPACING;

  /** |ψ₆| of an atom that is surely in a lattice. */
  private static final double WELL_ORDERED = 0.9;

  /** A stretch of 20% with a squeeze of 20% across it leaves |ψ₆| = 0.6. */
  private static final double STRAINED = 0.5;

  /** How far a neighbour may be from its place in an evenly strained hexagon. */
  private static final double UNEVEN = 0.1 * Lattice.TYPICAL_SPACING;

  /**
   * The atoms are triangulated as if strained by this much. Four atoms in a rectangle have two
   * equal diagonals, and round-off would pick one at random, making false fives and sevens along a
   * seam. The strain picks the same diagonal in every such rectangle.
   */
  private static final double TIE_STRAIN = 0.011;

  /** The direction of that strain, which lies along no usual row of atoms or side of the box. */
  private static final Place TIE_AXIS = new Place(1, 0).turned(41);

  private final List<List<Bond>> bonds;
  private final double[] angleFilled;
  private final double[] areaFilled;
  private final List<Sixfold> order;

  Bonds(Grid grid, List<Place> atoms, Predicate<Place> isSolid) {
    bonds = Stream.<List<Bond>>generate(ArrayList::new).limit(atoms.size()).toList();
    angleFilled = new double[atoms.size()];
    areaFilled = new double[atoms.size()];
    IncrementalTin mesh = new IncrementalTin(Lattice.TYPICAL_SPACING);
    List<Vertex> vertices = withCopies(grid, atoms);
    if (vertices.size() > 2 && mesh.add(vertices, null)) {
      for (SimpleTriangle triangle : mesh.triangles()) {
        Circumcircle circle = triangle.getCircumcircle();
        // A circle about a place in the liquid spans a notch in the crystal's edge.
        if (circle.getRadius() < WIDEST_GAP
            && isSolid.test(unstrained(circle.getX(), circle.getY()))) {
          addCorner(triangle.getVertexA(), triangle.getVertexB(), triangle.getVertexC());
          addCorner(triangle.getVertexB(), triangle.getVertexC(), triangle.getVertexA());
          addCorner(triangle.getVertexC(), triangle.getVertexA(), triangle.getVertexB());
        }
      }
    }
    // The mesh lists its triangles in an order that depends on where the box begins.
    bonds.forEach(own -> own.sort(Comparator.comparingDouble(bond -> bond.step().dot(TIE_AXIS))));
    order =
        bonds.stream()
            .map(
                own ->
                    own.stream()
                        .map(bond -> Sixfold.of(bond.step()))
                        .reduce(Sixfold.ZERO, Sixfold::plus)
                        .over(Math.max(1, own.size())))
            .toList();
  }

  /** A copy has z = 1. Sorting puts each beside the last, so that the mesh grows in linear time. */
  private static List<Vertex> withCopies(Grid grid, List<Place> atoms) {
    double width = grid.length(0);
    double height = grid.length(1);
    double sideways = MARGIN * Math.hypot(1, grid.shear());
    List<Vertex> vertices = new ArrayList<>();
    for (int index = 0; index < atoms.size(); index++) {
      Place atom = atoms.get(index);
      double column = atom.x() - grid.shear() * atom.y();
      for (int j = firstCopy(atom.y(), height, MARGIN);
          atom.y() + j * height < height + MARGIN;
          j++) {
        for (int i = firstCopy(column, width, sideways);
            column + i * width < width + sideways;
            i++) {
          int copy = i == 0 && j == 0 ? 0 : 1;
          Place image = atom.plus(new Place(i * width + j * grid.shear() * height, j * height));
          Place strained = image.plus(TIE_AXIS.times(TIE_STRAIN * image.dot(TIE_AXIS)));
          vertices.add(new Vertex(strained.x(), strained.y(), copy, index));
        }
      }
    }
    if (vertices.size() >= 24) {
      new HilbertSort().sort(vertices);
    }
    return vertices;
  }

  /** Takes a place or a step in the mesh back to the box. */
  private static Place unstrained(double x, double y) {
    Place place = new Place(x, y);
    return place.minus(TIE_AXIS.times(TIE_STRAIN / (1 + TIE_STRAIN) * place.dot(TIE_AXIS)));
  }

  private static int firstCopy(double position, double length, double margin) {
    return (int) Math.ceil((-margin - position) / length);
  }

  private void addCorner(Vertex corner, Vertex next, Vertex previous) {
    if (corner.getZ() == 0) {
      Place first = addBond(corner, next);
      Place second = addBond(corner, previous);
      angleFilled[corner.getIndex()] += Math.abs(first.radiansTo(second));
      areaFilled[corner.getIndex()] += Math.abs(first.cross(second)) / 6;
    }
  }

  private Place addBond(Vertex from, Vertex to) {
    Bond bond =
        new Bond(to.getIndex(), unstrained(to.getX() - from.getX(), to.getY() - from.getY()));
    if (!bonds.get(from.getIndex()).contains(bond)) {
      bonds.get(from.getIndex()).add(bond);
    }
    return bond.step();
  }

  int atoms() {
    return bonds.size();
  }

  List<Bond> of(int atom) {
    return bonds.get(atom);
  }

  /** Whether neighbours surround it. One at the edge of the liquid is no defect. */
  boolean isInside(int atom) {
    return angleFilled[atom] > 2 * Math.PI - 1e-6;
  }

  /**
   * A third of each triangle that the atom is a corner of, so the atoms of a full box add up to it.
   * The side that faces the liquid gets its share of a {@code usual} atom's area.
   */
  double area(int atom, double usual) {
    return areaFilled[atom] + usual * (1 - angleFilled[atom] / (2 * Math.PI));
  }

  /** Its neighbours less six, or 0 at an edge. */
  int excess(int atom) {
    return isInside(atom) ? of(atom).size() - Lattice.TRIANGULAR.symmetry().aboutZ() : 0;
  }

  /** ψ₆: the direction of its bonds, with a size of 1 if they are those of a perfect lattice. */
  Sixfold order(int atom) {
    return order.get(atom);
  }

  /** The mean ψ₆ of those that are no defects. */
  Sixfold meanOrder(Stream<Integer> atoms) {
    List<Sixfold> each =
        atoms.distinct().filter(atom -> excess(atom) == 0).map(this::order).toList();
    return each.stream().reduce(Sixfold.ZERO, Sixfold::plus).over(Math.max(1, each.size()));
  }

  /** Whether its neighbours form a hexagon that is regular, or evenly strained. */
  boolean isRegular(int atom) {
    double size = order(atom).size();
    return isInside(atom)
        && excess(atom) == 0
        && (size > WELL_ORDERED || (size > STRAINED && isEven(atom)));
  }

  /** Under any even strain, each bond is the sum of the two beside it. */
  private boolean isEven(int atom) {
    List<Place> steps =
        of(atom).stream()
            .map(Bond::step)
            .sorted(Comparator.comparingDouble(step -> Math.atan2(step.y(), step.x())))
            .toList();
    int count = steps.size();
    return IntStream.range(0, count)
        .allMatch(
            i ->
                steps
                        .get(i)
                        .plus(steps.get((i + 2) % count))
                        .minus(steps.get((i + 1) % count))
                        .length()
                    < UNEVEN);
  }

  /** The atoms that can be reached from one through those that are {@code taken}, in order. */
  List<Integer> spread(int from, IntPredicate taken) {
    List<Integer> reached = new ArrayList<>(List.of(from));
    for (int next = 0; next < reached.size(); next++) {
      for (Bond bond : of(reached.get(next))) {
        if (taken.test(bond.to())) {
          reached.add(bond.to());
        }
      }
    }
    return reached;
  }
}
