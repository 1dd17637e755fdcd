package pfclab.render.field;

import pfclab.analysis.Crystal;
import pfclab.analysis.Orientation;
import pfclab.analysis.Place;
import pfclab.document.Layer;
import pfclab.model.Lattice;
import pfclab.scenario.Point;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.text.Typeset;

/** Puts into words what a layer shows at a place. */
final class Readings {
  /** Half of what the picture can show. Below that it is mostly grey, or mostly liquid. */
  private static final double CLEAR = 0.5;

  private Readings() {}

  static String ofDensity(double density) {
    return "φ " + Typeset.fixed(density, 3);
  }

  static String ofScalar(Layer layer, Snapshot snapshot, double[] values, Point place) {
    if (layer == Layer.STRAIN && Double.isNaN(snapshot.valueAt(values, place.x(), place.y(), 0))) {
      return "no atoms";
    }
    return layer == Layer.DENSITY
        ? ofDensity(snapshot.valueAt(place.x(), place.y(), place.z()))
        : layer.heading()
            + " "
            + Typeset.number(snapshot.valueAt(values, place.x(), place.y(), 0), 4);
  }

  static String ofOrientation(Orientation orientation, int cell) {
    if (orientation.solidityAt(cell) < CLEAR) {
      return "liquid";
    }
    return orientation.isStriped(cell)
        ? "stripes"
        : orientation.certaintyAt(cell) < CLEAR
            ? "no clear angle"
            : angle(orientation.degreesAt(cell));
  }

  static String ofAtom(Crystal crystal, Grid grid, Place place) {
    return crystal
        .atomNearest(place, grid)
        .filter(atom -> atom.place().offsetFrom(place, grid).length() < 0.7 * Lattice.SPACING)
        .map(
            atom ->
                (atom.excess() == 0 ? angle(atom.angle()) + ", " : "")
                    + atom.bonds().size()
                    + " neighbours")
        .orElse("no atom");
  }

  private static String angle(double degrees) {
    return "angle " + Typeset.fixed(degrees, 1) + "°";
  }
}
