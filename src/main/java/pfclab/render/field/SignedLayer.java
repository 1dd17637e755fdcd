package pfclab.render.field;

import java.util.function.Function;
import java.util.stream.DoubleStream;
import pfclab.analysis.FieldSample;
import pfclab.analysis.Stress;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.model.RelaxedCrystal;
import pfclab.render.Colormap;
import pfclab.scenario.Point;
import pfclab.simulation.Snapshot;

/** A stress or a strain, whose colours diverge from zero. */
final class SignedLayer extends ScalarLayer {
  private SignedLayer(
      String heading,
      Function<FieldSample, double[]> numbers,
      Function<CrystalRanges, ColorRange.Fixed> steadyRange) {
    super(heading, numbers, steadyRange);
  }

  /** Returns the layer of the sum of the stress's components, each with its weight. */
  static SignedLayer ofStress(String heading, Stress weights) {
    return new SignedLayer(
        heading, field -> field.analysis().stress(weights, field.energy()), CrystalRanges::stress);
  }

  static SignedLayer ofStrain() {
    return new SignedLayer(
        "strain",
        field ->
            field
                .analysis()
                .strain(
                    lattice ->
                        RelaxedCrystal.spacingAt(
                            lattice, field.snapshot().freeEnergy(), field.snapshot().mean())),
        CrystalRanges::strain);
  }

  /** The liquid and a quasicrystal have no strain, and take the colour of zero. */
  @Override
  double[] withoutGaps(double[] values) {
    return DoubleStream.of(values).map(value -> Double.isNaN(value) ? 0 : value).toArray();
  }

  @Override
  String reading(Snapshot snapshot, double[] values, Point place) {
    return Double.isNaN(snapshot.valueAt(values, place.x(), place.y(), 0))
        ? "no periodic lattice"
        : super.reading(snapshot, values, place);
  }

  /** The range reaches equally far on each side of zero. */
  @Override
  ColorRange.Fixed rangeFitting(double[] values) {
    return CrystalRanges.aboutZero(
        DoubleStream.of(values)
            .filter(Double::isFinite)
            .map(Math::abs)
            .reduce(CrystalRanges.NARROWEST, Math::max));
  }

  @Override
  public Colormap colors(ViewSettings view) {
    return Colormap.diverging();
  }

  @Override
  public boolean takesPalette() {
    return false;
  }
}
