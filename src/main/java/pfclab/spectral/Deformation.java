package pfclab.spectral;

import java.util.List;

/** An even deformation of a plane box, F = [[1 + stretchX, shear], [0, 1 + stretchY]]. */
public record Deformation(double stretchX, double stretchY, double shear) {
  public static final Deformation NONE = new Deformation(0, 0, 0);

  public boolean isNone() {
    return stretchX == 0 && stretchY == 0 && shear == 0;
  }

  /** det F. */
  public double volumeRatio() {
    return (1 + stretchX) * (1 + stretchY);
  }

  /** The same points, in the deformed box. */
  public Grid of(Grid grid) {
    return isNone()
        ? grid
        : new Grid(
            List.of(xOf(grid.length(0), 0), yOf(grid.length(1))),
            grid.points(),
            shear / (1 + stretchY));
  }

  /** Where a place of the undeformed box has gone to. */
  public double xOf(double x, double y) {
    return (1 + stretchX) * x + shear * y;
  }

  public double yOf(double y) {
    return (1 + stretchY) * y;
  }

  /** Where a place of the deformed box has come from. */
  public double undeformedX(double x, double y) {
    return (x - shear * undeformedY(y)) / (1 + stretchX);
  }

  public double undeformedY(double y) {
    return y / (1 + stretchY);
  }
}
