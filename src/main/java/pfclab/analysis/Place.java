package pfclab.analysis;

import pfclab.spectral.Grid;

/** A position in the plane, or a step from one to another. */
public record Place(double x, double y) {
  Place plus(Place step) {
    return new Place(x + step.x, y + step.y);
  }

  Place minus(Place step) {
    return new Place(x - step.x, y - step.y);
  }

  Place times(double factor) {
    return new Place(factor * x, factor * y);
  }

  double dot(Place other) {
    return x * other.x + y * other.y;
  }

  double cross(Place other) {
    return x * other.y - y * other.x;
  }

  /** Anticlockwise, in [−π, π]. */
  double radiansTo(Place other) {
    return Math.atan2(cross(other), dot(other));
  }

  Place turned(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Place(cos * x - sin * y, sin * x + cos * y);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  int cellIn(Grid grid) {
    return Math.floorMod(Math.round(y / grid.spacing(1)), grid.count(1)) * grid.count(0)
        + Math.floorMod(Math.round(x / grid.spacing(0)), grid.count(0));
  }
}
