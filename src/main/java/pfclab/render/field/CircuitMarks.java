package pfclab.render.field;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import pfclab.analysis.BurgersCircuit;
import pfclab.analysis.Place;
import pfclab.model.Lattice;

/** Draws a Burgers circuit with its gap, and the two half-rows that end inside it. */
final class CircuitMarks {
  static final Color PATH = Color.WHITE;
  static final Color GAP = new Color(0xFF2D95);
  static final Color HALF_ROW = new Color(0x8CFF5A);

  /** The circuit stays with its dislocation while that moves this far. */
  static final double REACH = 8 * Lattice.TYPICAL_SPACING;

  private CircuitMarks() {}

  static void paint(BurgersCircuit circuit, PlanePainter painter) {
    double unit = painter.markSpacing();
    Place core = circuit.core();
    for (List<Place> row : circuit.halfRows()) {
      painter.drawEdged(core, through(row, core), 0.15 * unit, HALF_ROW);
    }
    List<Place> path = circuit.path();
    if (!path.isEmpty()) {
      painter.drawEdged(core, through(path, core), 0.14 * unit, PATH);
      for (Place atom : path) {
        painter.disk(atom, 0.22 * unit, Marks.RIM);
        painter.disk(atom, 0.16 * unit, PATH);
      }
      Place gap = path.get(path.size() - 1).minus(path.get(0));
      painter.drawEdged(path.get(0), Marks.arrow(gap.x(), gap.y()), 0.16 * unit, GAP);
    }
  }

  private static Shape through(List<Place> places, Place origin) {
    Path2D.Double line = new Path2D.Double();
    line.moveTo(places.get(0).x() - origin.x(), places.get(0).y() - origin.y());
    places.forEach(place -> line.lineTo(place.x() - origin.x(), place.y() - origin.y()));
    return line;
  }
}
