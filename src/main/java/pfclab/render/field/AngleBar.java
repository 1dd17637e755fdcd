package pfclab.render.field;

import java.util.List;
import java.util.Set;
import pfclab.document.ColorRange;
import pfclab.model.Lattice;
import pfclab.render.Colormap;

/** The colour bar of angles. Its colours go round once in a lattice's period. */
final class AngleBar {
  private static final String IN_DEGREES = "angle";

  /** Lattices with different periods have no scale of degrees in common. */
  private static final String IN_PERIODS = "% period";

  private AngleBar() {}

  /** Returns the bar of a picture that holds these lattices. */
  static Legend.Bar of(Colormap colors, Set<Lattice> lattices) {
    List<Double> periods = lattices.stream().map(Lattice::periodDegrees).distinct().toList();
    if (periods.size() > 1) {
      return new Legend.Bar(IN_PERIODS, colors, new ColorRange.Fixed(-50, 50), "");
    }
    ColorRange.Fixed range =
        periods.isEmpty()
            ? LatticeLayer.ANGLES
            : new ColorRange.Fixed(-periods.get(0) / 2, periods.get(0) / 2);
    return new Legend.Bar(IN_DEGREES, colors, range, "°");
  }

  static boolean isOne(Legend.Bar bar) {
    return List.of(IN_DEGREES, IN_PERIODS).contains(bar.heading());
  }
}
