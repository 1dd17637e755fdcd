package pfclab.render.space;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.space.LatticeFit;
import pfclab.document.View3d;
import pfclab.model.Lattice;

/**
 * Colours a lattice by which of its directions lies along one direction of the box, as the inverse
 * pole figures of metallurgy do. In a cubic lattice, ⟨100⟩ is red, ⟨110⟩ green and ⟨111⟩ blue.
 */
public final class DirectionColors {
  /**
   * This points at the eye in the usual view. Along an axis of the box, a turn about that axis
   * would not show.
   */
  private static final Vector3D REFERENCE = View3d.USUAL.toward();

  /** Every colour has this much white in it, so that a blue ball still shows its shading. */
  private static final double PALE = 0.16;

  /** The colours of the three directions that all others lie between. */
  public static final List<Integer> CORNERS = List.of(of(1, 0, 0), of(0, 1, 0), of(0, 0, 1));

  private DirectionColors() {}

  public static int of(LatticeFit fit) {
    return of(fit.lattice(), fit.orientation());
  }

  public static int of(Lattice lattice, Rotation orientation) {
    Vector3D own = orientation.applyInverseTo(REFERENCE);
    if (lattice.symmetry().isCubic()) {
      double[] parts = {Math.abs(own.getX()), Math.abs(own.getY()), Math.abs(own.getZ())};
      Arrays.sort(parts);
      return of(parts[2] - parts[1], Math.sqrt(2) * (parts[1] - parts[0]), Math.sqrt(3) * parts[0]);
    }
    // With one main axis, that axis is red, a row of atoms across it green, and the way between two
    // rows blue.
    double between =
        Math.abs(lattice.reduced(Math.toDegrees(own.getAlpha()))) / (lattice.periodDegrees() / 2);
    double across = Math.hypot(own.getX(), own.getY());
    return of(Math.abs(own.getZ()), across * (1 - between), across * between);
  }

  private static int of(double red, double green, double blue) {
    double most = Math.max(red, Math.max(green, blue));
    int color = 0;
    for (double part : new double[] {red, green, blue}) {
      color = (color << 8) | (int) (255 * (PALE + (1 - PALE) * part / most));
    }
    return color;
  }
}
