package pfclab.analysis;

import pfclab.scenario.Point;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/** A position in the plane, or a step from one to another. */
public record Place(double x, double y) {
  public static Place of(Point point) {
    return new Place(point.x(), point.y());
  }

  /** Where a place of the undeformed box now lies. */
  public static Place of(Point point, Deformation deformation) {
    return new Place(deformation.xOf(point.x(), point.y()), deformation.yOf(point.y()));
  }

  public Place undeformed(Deformation deformation) {
    return new Place(deformation.undeformedX(x, y), deformation.undeformedY(y));
  }

  /** Of a cell, or of a place between cells. */
  static Place ofCell(double column, double row, Grid grid) {
    return new Place(
        column * grid.spacing(0) + grid.shear() * row * grid.spacing(1), row * grid.spacing(1));
  }

  public Place plus(Place step) {
    return new Place(x + step.x, y + step.y);
  }

  public Place minus(Place step) {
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

  public Place turned(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Place(cos * x - sin * y, sin * x + cos * y);
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** The shortest step that leads here from another place, round the periodic box. */
  public Place offsetFrom(Place other, Grid grid) {
    double up = grid.nearestImage(1, y - other.y);
    return new Place(grid.nearestImage(0, x - other.x - grid.shear() * (y - other.y - up)), up);
  }

  public int cellIn(Grid grid) {
    return Math.floorMod(Math.round(y / grid.spacing(1)), grid.count(1)) * grid.count(0)
        + Math.floorMod(
            Math.round(
                (x - grid.shear() * Math.rint(y / grid.spacing(1)) * grid.spacing(1))
                    / grid.spacing(0)),
            grid.count(0));
  }
}
