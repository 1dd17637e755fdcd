package pfclab.render.space;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.View3d;
import pfclab.model.Lattice;

/**
 * A direction that a lattice is usually looked along.
 *
 * @param own in the lattice's own axes
 */
public record MainDirection(String name, Vector3D own) {
  public static final List<MainDirection> OF_A_CUBE =
      List.of(
          new MainDirection("[100]", Vector3D.PLUS_I),
          new MainDirection("[110]", new Vector3D(1, 1, 0)),
          new MainDirection("[111]", new Vector3D(1, 1, 1)));
  public static final List<MainDirection> OF_A_PRISM =
      List.of(
          new MainDirection("c axis", Vector3D.PLUS_K),
          new MainDirection("a axis", Vector3D.PLUS_I),
          new MainDirection("between", Vector3D.PLUS_J));

  /** Returns a lattice's three, in the order of {@link DirectionColors#CORNERS}. */
  public static List<MainDirection> of(Lattice lattice) {
    return lattice.symmetry().isCubic() ? OF_A_CUBE : OF_A_PRISM;
  }

  /**
   * Returns the view along this direction of a grain. Of all that its symmetry makes alike, it
   * takes the nearest.
   */
  public View3d viewOf(SpaceCrystal.Grain grain, View3d from) {
    return from.facing(
        grain.lattice().symmetry().rotations().stream()
            .map(turn -> grain.orientation().applyTo(turn.applyTo(own)))
            .max(Comparator.comparingDouble(from.toward()::dotProduct))
            .orElseThrow());
  }
}
