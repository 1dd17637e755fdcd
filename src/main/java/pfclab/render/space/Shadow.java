package pfclab.render.space;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How much light from one direction reaches each place among many balls, as an exponential shadow
 * map (Annen and others, 2008). Each ball adds exp(its height towards the light) to a coarse map,
 * and a place is lit by its own share of that sum. The sum is smooth in every ball's place and
 * size, so the shadows are soft and never flicker.
 */
final class Shadow {
  /** The side of the map's cells, in the box's units of length. It is about an atom's radius. */
  private static final double CELL = 3.6;

  /** Light falls by a factor e over this depth beneath a surface. */
  private static final double DEPTH = 7;

  /** A ball on a flat, close surface that faces the light has about this share of the sum. */
  private static final double OPEN_SHARE = 0.42;

  /** A surface's slope is taken over this many cells to each side. */
  private static final double SLOPE_SPAN = 1.5;

  /** So many cells round the map stay empty, to leave room for that span. */
  private static final int BORDER = 3;

  /** A larger box gets larger cells. */
  private static final int MOST_CELLS = 400;

  /** The exponent stays within this, so that no box can overflow it. */
  private static final double LARGEST_EXPONENT = 300;

  private final double[] toward;
  private final double[] across;
  private final double[] along;
  private final double cell;
  private final double depth;
  private final int side;
  private final double[] center;
  private final double[] map;

  /**
   * Takes the direction towards the light, and solids that all lie within a reach of the centre.
   */
  Shadow(Vector3D light, Vector3D sideways, List<Solid> solids, Vector3D center, double reach) {
    Vector3D unit = light.normalize();
    Vector3D first = unit.crossProduct(sideways).normalize();
    toward = unit.toArray();
    across = first.toArray();
    along = unit.crossProduct(first).toArray();
    this.center = center.toArray();
    cell = Math.max(CELL, 2 * reach / MOST_CELLS);
    depth = Math.max(DEPTH, reach / LARGEST_EXPONENT);
    side = 2 * (int) Math.ceil(reach / cell) + 2 * BORDER + 2;
    double[] sums = new double[side * side];
    for (Solid solid : solids) {
      if (solid.isABall()) {
        double weight =
            heightOf(solid.from()) * Math.PI * solid.radius() * solid.radius() / (cell * cell);
        double x = onTheMap(solid.from(), across);
        double y = onTheMap(solid.from(), along);
        int corner = ((int) y) * side + (int) x;
        double right = x - (int) x;
        double above = y - (int) y;
        sums[corner] += weight * (1 - right) * (1 - above);
        sums[corner + 1] += weight * right * (1 - above);
        sums[corner + side] += weight * (1 - right) * above;
        sums[corner + side + 1] += weight * right * above;
      }
    }
    map = blurred(blurred(sums, 1), side);
  }

  private static double[] blurred(double[] values, int stride) {
    double[] smooth = new double[values.length];
    for (int i = stride; i < values.length - stride; i++) {
      smooth[i] = 0.25 * (values[i - stride] + values[i + stride]) + 0.5 * values[i];
    }
    return smooth;
  }

  /** Returns from 0 in deep shadow to 1 in the open. */
  double lightAt(Vector3D place) {
    double covered =
        OPEN_SHARE * sumAt(onTheMap(place, across), onTheMap(place, along)) / heightOf(place);
    // This is a smooth form of min(1, 1/covered).
    return 1 / Math.sqrt(Math.sqrt(1 + covered * covered * covered * covered));
  }

  /**
   * Returns about the cosine between the light and the crystal's surface at a place, which makes
   * facets stand out.
   */
  double facingAt(Vector3D place) {
    double x = onTheMap(place, across);
    double y = onTheMap(place, along);
    double slopeX = contrast(sumAt(x - SLOPE_SPAN, y), sumAt(x + SLOPE_SPAN, y));
    double slopeY = contrast(sumAt(x, y - SLOPE_SPAN), sumAt(x, y + SLOPE_SPAN));
    return 1 / (1 + slopeX * slopeX + slopeY * slopeY);
  }

  private static double contrast(double one, double other) {
    return (one - other) / (one + other + Double.MIN_NORMAL);
  }

  private double sumAt(double x, double y) {
    int corner = ((int) y) * side + (int) x;
    double right = x - (int) x;
    double lower = map[corner] + right * (map[corner + 1] - map[corner]);
    double upper = map[corner + side] + right * (map[corner + side + 1] - map[corner + side]);
    return lower + (y - (int) y) * (upper - lower);
  }

  private double heightOf(Vector3D place) {
    return Math.exp(distance(place, toward) / depth);
  }

  private double onTheMap(Vector3D place, double[] axis) {
    return Math.max(
        BORDER, Math.min(side - 1.0 - BORDER, distance(place, axis) / cell + side / 2.0));
  }

  private double distance(Vector3D place, double[] axis) {
    return (place.getX() - center[0]) * axis[0]
        + (place.getY() - center[1]) * axis[1]
        + (place.getZ() - center[2]) * axis[2];
  }
}
