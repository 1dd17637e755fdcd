package pfclab.ui.heatmap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Turn;
import pfclab.text.Decimal;

/**
 * A seed or a zone as a picture of spheres shows it: its edges, its handles, and what dragging each
 * makes of it.
 */
record SeedInSpace(Placed seed, SpaceProjection projection) {
  // The handles lie on a ball with at least this radius, and the one for size lies a gap beyond it,
  // in layout units.
  private static final double SMALLEST_BALL = 28;
  private static final double GAP = 14;

  /**
   * The ball of handles is no larger than this share of the box's shortest side, even for a slab.
   */
  private static final double LARGEST_BALL = 0.4;

  /** A straight line in the picture. */
  record Edge(Point2D from, Point2D to) {}

  private Region region() {
    return seed.region();
  }

  private Vector3D center() {
    return region().center().vector();
  }

  Point2D middle() {
    return projection.pointOf(center());
  }

  private boolean isABlock() {
    return region().shape() == Region.Shape.SQUARE || region().shape() == Region.Shape.RECTANGLE;
  }

  /**
   * Returns the radius of its outline, which is 0 for a block. One that fills the box is a small
   * ball.
   */
  double radius() {
    return isABlock()
        ? 0
        : region().shape() == Region.Shape.EVERYWHERE
            ? SMALLEST_BALL
            : region().width(0) / 2 * projection.scale();
  }

  /** Returns the twelve edges of a block, or the path of a stroke. */
  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int corner = 0; isABlock() && corner < 8; corner++) {
      for (int bit = 1; bit < 8; bit *= 2) {
        if ((corner & bit) == 0) {
          edges.add(between(corner(corner), corner(corner | bit)));
        }
      }
    }
    for (int i = 1; i < region().path().size(); i++) {
      edges.add(between(region().path().get(i - 1).vector(), region().path().get(i).vector()));
    }
    return edges;
  }

  /** Along an axis that a block goes right round, its corners are the box's. */
  private Vector3D corner(int bits) {
    return Point.of(
            axis -> {
              int side = (bits >> axis) & 1;
              return encircles(axis)
                  ? side * projection.grid().length(axis)
                  : region().center().along(axis) + (side - 0.5) * region().width(axis);
            })
        .vector();
  }

  private boolean encircles(int axis) {
    return isABlock() && region().width(axis) >= projection.grid().length(axis);
  }

  private Edge between(Vector3D from, Vector3D to) {
    return new Edge(projection.pointOf(from), projection.pointOf(to));
  }

  /**
   * Returns the line from its middle straight down to the floor of the box, which shows how deep it
   * lies.
   */
  Edge plumbLine() {
    return between(center(), new Vector3D(center().getX(), center().getY(), 0));
  }

  /** A block is held by its middle, since its outline may cover the whole picture. */
  boolean covers(Point2D point) {
    return point.distance(middle())
        <= (isABlock() ? ballRadius() : Math.max(radius(), SMALLEST_BALL));
  }

  double ballRadius() {
    double widest = LARGEST_BALL * Collections.min(projection.grid().size());
    double thinnest =
        region().shape() == Region.Shape.EVERYWHERE ? 0 : Collections.min(region().size());
    return Math.max(SMALLEST_BALL, Math.min(widest, thinnest / 2) * projection.scale());
  }

  /**
   * Returns the three axes of its lattice, each by the end that is nearer to the eye. Only a
   * lattice has any.
   */
  List<Vector3D> axes() {
    return seed.asSeed().filter(patch -> patch.kind().hasLattice()).stream()
        .flatMap(
            patch ->
                Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                    .map(patch.turn().rotationIn(3)::applyTo))
        .map(axis -> axis.dotProduct(projection.eye().toward()) < 0 ? axis.negate() : axis)
        .toList();
  }

  Point2D tipOf(Vector3D axis) {
    return projection.pointOf(center().add(ballRadius() / projection.scale(), axis));
  }

  Optional<Point2D> sizeHandle() {
    return Optional.of(middle().add(new Point2D(1, 1).normalize().multiply(ballRadius() + GAP)))
        .filter(any -> region().shape() != Region.Shape.EVERYWHERE);
  }

  /** Returns what a drag makes of the seed at each point, if it begins on a handle. */
  Optional<Function<Point2D, Placed>> handleAt(Point2D start) {
    return axes().stream()
        .filter(axis -> tipOf(axis).distance(start) <= Gestures.HANDLE_RADIUS)
        .findFirst()
        .<Function<Point2D, Placed>>map(axis -> point -> turned(axis, point))
        .or(
            () ->
                sizeHandle()
                    .filter(handle -> handle.distance(start) <= Gestures.HANDLE_RADIUS)
                    .map(
                        handle ->
                            point -> scaled((point.distance(middle()) - GAP) / ballRadius())));
  }

  /**
   * Moves it across the line of sight. It stops at the faces of the box, and so does not leap from
   * the pointer.
   */
  Placed moved(Point2D step) {
    double[] to = center().add(projection.stepOf(step)).toArray();
    Point inside =
        Point.of(axis -> Math.max(0, Math.min(projection.grid().length(axis), to[axis])));
    return seed.withRegion(region().movedTo(SpaceProjection.tidy(inside.vector())));
  }

  /** Turns the lattice by the shortest way that brings the tip of an axis under the pointer. */
  private Placed turned(Vector3D axis, Point2D point) {
    Patch patch = seed.asSeed().orElseThrow();
    Vector3D across =
        projection
            .stepOf(point.subtract(middle()))
            .scalarMultiply(projection.scale() / ballRadius());
    Vector3D tip =
        across.add(Math.sqrt(Math.max(0, 1 - across.getNormSq())), projection.eye().toward());
    Turn exact = Turn.of(new Rotation(axis, tip).applyTo(patch.turn().rotationIn(3)));
    return patch.withTurn(
        new Turn(Math.round(exact.angle()), Math.round(exact.tilt()), Math.round(exact.spin())));
  }

  /** A side that goes right round the box stays so. */
  private Placed scaled(double factor) {
    return seed.withRegion(
        region()
            .withSize(
                IntStream.range(0, region().size().size())
                    .mapToObj(
                        axis ->
                            encircles(axis)
                                ? region().width(axis)
                                : Drag.allowed(
                                    Math.max(
                                        projection.grid().spacing(axis),
                                        Decimal.roundToPlaces(factor * region().width(axis), 1))))
                    .toList()));
  }
}
