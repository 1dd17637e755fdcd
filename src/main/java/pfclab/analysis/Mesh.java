package pfclab.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tinfour.common.Circumcircle;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** The periodic Delaunay triangulation of some atoms. */
final class Mesh {
  /** Copies of the atoms reach this far beyond the box. */
  private static final double MARGIN = 3 * Lattice.TYPICAL_SPACING;

  /** A larger empty circle is a hole. A perfect lattice's has radius 0.58 spacings. */
  private static final double WIDEST_GAP = 1.2 * Lattice.TYPICAL_SPACING;

  /**
   * The atoms are triangulated as if strained by this much. Four atoms in a rectangle have two
   * equal diagonals, and round-off would pick one at random, making false fives and sevens along a
   * seam. The strain picks the same diagonal in every such rectangle.
   */
  private static final double TIE_STRAIN = 0.011;

  /** The direction of that strain, which lies along no usual row of atoms or side of the box. */
  private static final Place TIE_AXIS = new Place(1, 0).turned(41);

  /**
   * A triangle, as two of its edges that leave one atom. From the first to the second is
   * anticlockwise.
   */
  record Corner(Bond first, Bond second) {}

  private final List<List<Bond>> edges;
  private final List<List<Corner>> corners;
  private final double[] angleFilled;
  private final double[] areaFilled;

  Mesh(Grid grid, List<Place> atoms, Predicate<Place> isSolid) {
    edges = Stream.<List<Bond>>generate(ArrayList::new).limit(atoms.size()).toList();
    corners = Stream.<List<Corner>>generate(ArrayList::new).limit(atoms.size()).toList();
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
    edges.forEach(own -> own.sort(Comparator.comparingDouble(edge -> edge.step().dot(TIE_AXIS))));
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
      Bond first = addEdge(corner, next);
      Bond second = addEdge(corner, previous);
      double cross = first.step().cross(second.step());
      corners
          .get(corner.getIndex())
          .add(cross > 0 ? new Corner(first, second) : new Corner(second, first));
      angleFilled[corner.getIndex()] += Math.abs(first.step().radiansTo(second.step()));
      areaFilled[corner.getIndex()] += Math.abs(cross) / 6;
    }
  }

  private Bond addEdge(Vertex from, Vertex to) {
    Bond edge =
        new Bond(to.getIndex(), unstrained(to.getX() - from.getX(), to.getY() - from.getY()));
    List<Bond> own = edges.get(from.getIndex());
    int known = own.indexOf(edge);
    if (known >= 0) {
      return own.get(known);
    }
    own.add(edge);
    return edge;
  }

  int atoms() {
    return edges.size();
  }

  /** Returns the edges that leave an atom. Among squares, some of them are diagonals. */
  List<Bond> of(int atom) {
    return edges.get(atom);
  }

  /** Returns the triangles that begin at this atom. Each triangle begins at one of its three. */
  Stream<Corner> trianglesFrom(int atom) {
    return corners.get(atom).stream()
        .filter(
            corner ->
                corner.first().step().dot(TIE_AXIS) > 0
                    && corner.second().step().dot(TIE_AXIS) > 0);
  }

  /** Returns ψₙ: the mean direction of an atom's edges, for an n-fold lattice. */
  Direction order(int atom, Lattice lattice) {
    return Direction.mean(
        lattice, of(atom).stream().map(edge -> Direction.of(lattice, edge.step())));
  }

  /**
   * Returns ψₙ with each edge weighted by the side of the Voronoi cell that it crosses, after
   * Mickel and others (J. Chem. Phys. 138, 044501). The diagonal of a square then counts for
   * nothing.
   */
  Direction weightedOrder(int atom, Lattice lattice) {
    Direction sum = Direction.none(lattice);
    double total = 0;
    for (Corner corner : corners.get(atom)) {
      for (Bond edge : List.of(corner.first(), corner.second())) {
        Place own = edge.step();
        Place apex = (edge.equals(corner.first()) ? corner.second() : corner.first()).step();
        double weight = own.length() * apex.dot(apex.minus(own)) / Math.abs(own.cross(apex));
        if (weight > 0) {
          sum = sum.plus(Direction.of(lattice, own).over(1 / weight));
          total += weight;
        }
      }
    }
    return total > 0 ? sum.over(total) : sum;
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

  /** Whether a sought atom is at most so many edges from this one. */
  boolean isWithin(int depth, int atom, IntPredicate sought) {
    return sought.test(atom)
        || (depth > 0
            && of(atom).stream().anyMatch(edge -> isWithin(depth - 1, edge.to(), sought)));
  }
}
