package pfclab.render.field;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pfclab.analysis.Bond;
import pfclab.analysis.Crystal;
import pfclab.analysis.Place;
import pfclab.analysis.Structure;

/** Draws one unit cell of a plane's lattice: the rhombus or the square that repeats to make it. */
final class CellMarks {
  private static final Color WASH = new Color(255, 255, 255, 70);

  private CellMarks() {}

  /** Draws the cell at the perfect atom nearest to a place, if there is one. */
  static void paint(Crystal crystal, Place near, PlanePainter painter) {
    Optional<Crystal.Atom> corner =
        crystal.atoms().stream()
            .filter(
                atom ->
                    isPerfect(atom)
                        && atom.bonds().stream()
                            .allMatch(bond -> isPerfect(crystal.atoms().get(bond.to()))))
            .min(
                Comparator.comparingDouble(
                    atom -> atom.place().offsetFrom(near, painter.grid()).length()));
    corner.ifPresent(
        atom -> {
          Place first = bondAlong(atom, atom.angle());
          Place second = bondAlong(atom, atom.angle() + atom.lattice().periodDegrees());
          Path2D.Double cell = new Path2D.Double();
          cell.moveTo(0, 0);
          List.of(first, first.plus(second), second)
              .forEach(step -> cell.lineTo(step.x(), step.y()));
          cell.closePath();
          painter.fill(atom.place(), cell, WASH);
          painter.drawEdged(atom.place(), cell, 0.11 * painter.markSpacing(), Marks.INK);
        });
  }

  private static boolean isPerfect(Crystal.Atom atom) {
    return atom.lattice().cell().isPresent()
        && atom.structure().equals(Structure.of(atom.lattice()))
        && atom.bonds().size() >= atom.lattice().symmetry().aboutZ();
  }

  /**
   * The cell follows the atom's own bonds, so that its corners lie on atoms in a strained crystal
   * too.
   */
  private static Place bondAlong(Crystal.Atom atom, double degrees) {
    Place site = new Place(atom.lattice().spacing(), 0).turned(degrees);
    return atom.bonds().stream()
        .map(Bond::step)
        .min(Comparator.comparingDouble(step -> step.minus(site).length()))
        .orElseThrow();
  }
}
