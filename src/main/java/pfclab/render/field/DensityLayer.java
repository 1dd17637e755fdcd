package pfclab.render.field;

import java.util.List;
import java.util.stream.Stream;
import pfclab.analysis.FieldSample;
import pfclab.document.ColorRange;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/** The field φ itself: a curve in one dimension, and otherwise a plane of it. */
final class DensityLayer extends ScalarLayer {
  /** Atoms that stand out this many times as far as they will in the end have not settled. */
  private static final double UNSETTLED = 1.2;

  DensityLayer() {
    super("φ", field -> field.snapshot().values(), CrystalRanges::density);
  }

  static String readingOf(double density) {
    return "φ " + Typeset.fixed(density, 3);
  }

  @Override
  Painted paint(LayerCanvas canvas) {
    Painted painted = canvas.box().dimension() == 1 ? paintLine(canvas) : super.paint(canvas);
    return new Painted(
        painted.legend().marking(landmarks(canvas.snapshot(), canvas.view())), painted.reading());
  }

  private Painted paintLine(LayerCanvas canvas) {
    ColorRange.Fixed range = rangeOf(canvas.field(), canvas.view());
    LinePainter painter =
        new LinePainter(canvas.snapshot(), canvas.viewport(), range, colors(canvas.view()));
    painter.paint(canvas.past(), canvas.pixels());
    return new Painted(
        legend(canvas.view(), canvas.box(), range),
        probe -> painter.readingAt(probe, canvas.past()));
  }

  /**
   * Returns the densities of the liquid and of an atom's middle. Atoms are troughs at a positive
   * mean, and peaks at a negative one. Stripes have none. The values are rounded, so that round-off
   * in the mean does not redraw the legend.
   */
  private static List<Legend.Landmark> landmarks(Snapshot snapshot, ViewSettings view) {
    CrystalRanges ranges = CrystalRanges.of(snapshot);
    return Stream.concat(
            Stream.of(new Legend.Landmark("liquid", Decimal.round(snapshot.mean(), 4))),
            ranges.settled().crystals().densityAtAtoms().stream()
                // Just after a change, the atoms may still lie far from where they will settle.
                .filter(
                    density ->
                        ranges.grown().weight() == 0
                            || snapshot.spread() < UNSETTLED * Math.abs(density - snapshot.mean()))
                // Under the honeycomb, the viewer takes its corners for the atoms.
                .filter(density -> view.overlay() != Overlay.HONEYCOMB)
                .mapToObj(density -> new Legend.Landmark("atoms", Decimal.round(density, 4))))
        .toList();
  }

  @Override
  double[] shown(FieldSample field, ViewSettings view) {
    return field.snapshot().plane(view.view3d().slice());
  }

  @Override
  String reading(Snapshot snapshot, double[] values, Point place) {
    return readingOf(snapshot.valueAt(place.x(), place.y(), place.z()));
  }

  @Override
  public boolean isReversible() {
    return true;
  }

  /** Only a line's axes, a box's slice and the labels of zones have text. */
  @Override
  public boolean mayWriteOn(Scenario run) {
    return run.grid().dimension() != 2 || !run.timeline().zones().isEmpty();
  }
}
