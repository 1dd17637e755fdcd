package pfclab.analysis;

import pfclab.spectral.Grid;

/** A position in the plane, or a step from one to another. */
public record Place(double x, double y) {
  Place plus(Place step) {
    return new Place(x + step.x, y + step.y);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  int cellIn(Grid grid) {
    return Math.floorMod(Math.round(y / grid.spacing(1)), grid.count(1)) * grid.count(0)
        + Math.floorMod(Math.round(x / grid.spacing(0)), grid.count(0));
  }
}
