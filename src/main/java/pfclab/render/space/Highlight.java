package pfclab.render.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.space.LatticeFit;
import pfclab.analysis.space.Link;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;
import pfclab.text.Typeset;

/**
 * A few atoms that are picked out from the rest: one with its neighbours, or a unit cell.
 *
 * @param reach the radius about the centre that holds them all
 */
record Highlight(List<Solid> solids, Vector3D center, double reach, String caption) {
  static final int PICKED = 0xFFD23F;
  static final int ROD_COLOR = 0xF0F3F6;

  // These radii are in bonds.
  private static final double BALL = 0.26;
  private static final double ROD = 0.045;

  /** An atom is on a cell's face if it lies within this many bonds of it. */
  private static final double ON_A_FACE = 0.2;

  /**
   * The unit cell begins at the picked atom, or else at the one nearest to the middle of the
   * picture.
   */
  static Optional<Highlight> of(
      SpaceCrystal crystal, Grid grid, double bond, AtomScene.Look look, ViewSettings view) {
    Optional<Vector3D> picked = view.picks().atom().map(Point::vector);
    if (view.overlay() != Overlay.CELL) {
      return picked.flatMap(
          place ->
              crystal
                  .atomNearest(place, grid)
                  .map(
                      atom ->
                          ofNeighbours(atom, imageNear(place, atom, grid), crystal, bond, look)));
    }
    Vector3D place = picked.orElse(view.camera().centerIn(grid).vector());
    return crystal.atoms().stream()
        .filter(atom -> isInAPerfectPart(atom, crystal))
        .min(
            Comparator.comparingDouble(
                atom -> SpaceCrystal.stepBetween(place, atom.place(), grid).getNormSq()))
        .map(
            atom ->
                ofTheCell(
                    atom.fit().orElseThrow(), imageNear(place, atom, grid), crystal, grid, look));
  }

  private static boolean isInAPerfectPart(SpaceCrystal.Atom atom, SpaceCrystal crystal) {
    return atom.fit().isPresent()
        && !atom.isAtASurface()
        && atom.neighbours().stream()
            .allMatch(link -> crystal.atoms().get(link.to()).lattice().equals(atom.lattice()));
  }

  private static Vector3D imageNear(Vector3D place, SpaceCrystal.Atom atom, Grid grid) {
    return place.add(SpaceCrystal.stepBetween(place, atom.place(), grid));
  }

  private static Highlight ofNeighbours(
      SpaceCrystal.Atom atom,
      Vector3D place,
      SpaceCrystal crystal,
      double bond,
      AtomScene.Look look) {
    List<Solid> solids = new ArrayList<>(List.of(Solid.ball(place, BALL * bond, PICKED)));
    for (Link link : atom.neighbours()) {
      Vector3D end = place.add(link.step());
      solids.add(
          Solid.ball(
              end, BALL * bond, look.color().applyAsInt(crystal.atoms().get(link.to()), end)));
      solids.add(rodBetween(place, end, bond));
    }
    double reach = atom.neighbours().stream().mapToDouble(Link::length).max().orElse(0);
    return new Highlight(solids, place, reach + BALL * bond, atom.describe());
  }

  private static Highlight ofTheCell(
      LatticeFit fit, Vector3D origin, SpaceCrystal crystal, Grid grid, AtomScene.Look look) {
    Lattice lattice = fit.lattice();
    double scale = fit.bond() / lattice.neighbourDistance();
    UnaryOperator<Vector3D> placed = own -> origin.add(scale, fit.orientation().applyTo(own));
    List<Vector3D> base = lattice.baseOfItsCell();
    Vector3D rise = new Vector3D(0, 0, lattice.cell().orElseThrow().side(2));
    List<Solid> solids = new ArrayList<>();
    for (int i = 0; i < base.size(); i++) {
      Vector3D corner = base.get(i);
      Vector3D next = base.get((i + 1) % base.size());
      solids.add(rodBetween(placed.apply(corner), placed.apply(next), fit.bond()));
      solids.add(
          rodBetween(placed.apply(corner.add(rise)), placed.apply(next.add(rise)), fit.bond()));
      solids.add(rodBetween(placed.apply(corner), placed.apply(corner.add(rise)), fit.bond()));
    }
    Vector3D middle =
        base.stream()
            .reduce(Vector3D.ZERO, Vector3D::add)
            .scalarMultiply(1.0 / base.size())
            .add(0.5, rise);
    Vector3D center = placed.apply(middle);
    for (SpaceCrystal.Atom atom : crystal.atoms()) {
      Vector3D place = imageNear(center, atom, grid);
      Vector3D own =
          fit.orientation().applyInverseTo(place.subtract(origin)).scalarMultiply(1 / scale);
      if (distanceOutside(own, base, rise.getZ()) < ON_A_FACE * fit.bond()) {
        solids.add(Solid.ball(place, BALL * fit.bond(), look.color().applyAsInt(atom, place)));
      }
    }
    return new Highlight(
        solids,
        center,
        scale * middle.distance(base.get(0)) + BALL * fit.bond(),
        "A cell of " + lattice.label() + ", a = " + Typeset.fixed(scale * lattice.spacing(), 2));
  }

  /**
   * Returns how far a place lies beyond the furthest face of a prism, whose base runs
   * anticlockwise.
   */
  private static double distanceOutside(Vector3D place, List<Vector3D> base, double height) {
    double distance = Math.max(-place.getZ(), place.getZ() - height);
    for (int i = 0; i < base.size(); i++) {
      Vector3D side = base.get((i + 1) % base.size()).subtract(base.get(i)).normalize();
      distance = Math.max(distance, place.subtract(base.get(i)).crossProduct(side).getZ());
    }
    return distance;
  }

  /** The rod ends on the surfaces of the balls, so that its depth orders it rightly with them. */
  private static Solid rodBetween(Vector3D from, Vector3D to, double bond) {
    Vector3D inset = to.subtract(from).normalize().scalarMultiply(BALL * bond);
    return Solid.rod(from.add(inset), to.subtract(inset), ROD * bond, ROD_COLOR);
  }

  /**
   * Returns 0 for a place among the picked atoms or in front of them, rising to 1 for one that is
   * clear of them.
   */
  double clearance(Vector3D place, Vector3D toward) {
    Vector3D step = place.subtract(center);
    double distance = step.subtract(Math.max(0, step.dotProduct(toward)), toward).getNorm();
    return AtomScene.eased(4 * (distance / reach - 1));
  }
}
