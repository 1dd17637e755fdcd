package pfclab.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.spectral.Grid;

/** The signed distance from each cell to a region's edge, positive outside, round the box. */
public final class SignedDistance {
  /** Beyond this distance a patch's weight is under round-off. */
  static final double REACH = 40;

  private final Grid grid;
  private final Region region;
  private final double[] distances;

  private SignedDistance(Grid grid, Region region, double[] distances) {
    this.grid = grid;
    this.region = region;
    this.distances = distances;
  }

  /** Fills {@code distances}. A cell beyond {@link #REACH} may get any larger value. */
  public static void measure(Grid grid, Region region, double[] distances) {
    SignedDistance distance = new SignedDistance(grid, region, distances);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    switch (region.shape()) {
      case EVERYWHERE -> Arrays.fill(distances, Double.NEGATIVE_INFINITY);
      case SQUARE, RECTANGLE -> distance.measureBox();
      case DISK -> distance.measureSegment(region.center(), region.center());
      case STROKE -> {
        Point from = region.path().get(0);
        for (Point to : region.path()) {
          distance.measureSegment(from, to);
          from = to;
        }
      }
    }
  }

  private void measureBox() {
    double[] xs = IntStream.range(0, grid.count(0)).mapToDouble(i -> beyondSide(0, i)).toArray();
    int cell = 0;
    for (int k = 0; k < grid.count(2); k++) {
      double z = beyondSide(2, k);
      for (int j = 0; j < grid.count(1); j++, cell += xs.length) {
        double y = beyondSide(1, j);
        double across = Math.max(y, z);
        // Along a band right round the box, each row is like the last.
        if (j > 0 && y == Double.NEGATIVE_INFINITY) {
          System.arraycopy(distances, cell - xs.length, distances, cell, xs.length);
          continue;
        }
        if (xs[0] == Double.NEGATIVE_INFINITY) {
          Arrays.fill(
              distances,
              cell,
              cell + xs.length,
              across <= 0 ? across : length(0, Math.max(y, 0), Math.max(z, 0)));
          continue;
        }
        for (int i = 0; across <= REACH && i < xs.length; i++) {
          double furthest = xs[i] > across ? xs[i] : across;
          distances[cell + i] =
              furthest <= 0 || furthest > REACH
                  ? furthest
                  : length(Math.max(xs[i], 0), Math.max(y, 0), Math.max(z, 0));
        }
      }
    }
  }

  private double beyondSide(int axis, int index) {
    // A band right round the box has no edge along that axis.
    if (axis >= grid.dimension() || region.width(axis) >= grid.length(axis)) {
      return Double.NEGATIVE_INFINITY;
    }
    double offset =
        grid.nearestImage(axis, index * grid.spacing(axis) - region.center().along(axis));
    return Math.abs(offset) - region.width(axis) / 2;
  }

  /** Visits the cells near a segment unwrapped, so that each meets its nearest image. */
  private void measureSegment(Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double dz = to.z() - from.z();
    double squaredLength = dx * dx + dy * dy + dz * dz;
    double radius = region.width(0) / 2;
    Span xs = spanNear(0, from, to);
    Span ys = spanNear(1, from, to);
    Span zs = spanNear(2, from, to);
    double spacing = grid.spacing(0);
    int nx = grid.count(0);
    for (long k = zs.first(); k <= zs.last(); k++) {
      double z = k * grid.spacing(2) - from.z();
      for (long j = ys.first(); j <= ys.last(); j++) {
        double y = j * grid.spacing(1) - from.y();
        int row =
            (Math.floorMod(k, grid.count(2)) * grid.count(1) + Math.floorMod(j, grid.count(1)))
                * nx;
        for (long i = xs.first(); i <= xs.last(); i++) {
          double x = i * spacing - from.x();
          double along = squaredLength == 0 ? 0 : (x * dx + y * dy + z * dz) / squaredLength;
          along = Math.max(0, Math.min(1, along));
          int cell = row + Math.floorMod(i, nx);
          distances[cell] =
              Math.min(
                  distances[cell], length(x - along * dx, y - along * dy, z - along * dz) - radius);
        }
      }
    }
  }

  private record Span(long first, long last) {}

  private Span spanNear(int axis, Point from, Point to) {
    if (axis >= grid.dimension()) {
      return new Span(0, 0);
    }
    double margin = Math.min(region.width(0) / 2 + REACH, grid.length(axis) / 2);
    double low = Math.min(from.along(axis), to.along(axis)) - margin;
    double high = Math.max(from.along(axis), to.along(axis)) + margin;
    return new Span(
        (long) Math.floor(low / grid.spacing(axis)), (long) Math.ceil(high / grid.spacing(axis)));
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }
}
