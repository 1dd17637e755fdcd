package pfclab.render.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import pfclab.analysis.Analyser;
import pfclab.analysis.Crystal;
import pfclab.analysis.Stress;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.model.OneMode;
import pfclab.model.PfcEnergy;
import pfclab.model.Phase;
import pfclab.model.PhaseDiagram;
import pfclab.model.RelaxedCrystal;
import pfclab.scenario.Load;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;
import pfclab.text.Decimal;

/**
 * What each layer's colours stand for: its value at each cell, and the values at their two ends.
 */
public final class Layers {
  static final ColorRange.Fixed ANGLES =
      new ColorRange.Fixed(-Lattice.PERIOD_DEGREES / 2, Lattice.PERIOD_DEGREES / 2);

  /** Leaves room for the higher modes that the one-mode theory leaves out. */
  private static final double MARGIN = 0.03;

  private static final double NARROWEST = 1e-6;

  private Layers() {}

  static double[] valuesOf(Snapshot snapshot, ViewSettings view, Analyser analyser) {
    return switch (view.layer()) {
      case AMPLITUDE -> analyser.of(snapshot).amplitude();
      case ENERGY -> analyser.of(snapshot).energyDensity(snapshot.freeEnergy());
      case POTENTIAL -> analyser.of(snapshot).potential(snapshot.freeEnergy());
      case AVERAGE -> analyser.of(snapshot).average();
      case STRESS_XX -> analyser.of(snapshot).stress(new Stress(1, 0, 0), snapshot.freeEnergy());
      case STRESS_YY -> analyser.of(snapshot).stress(new Stress(0, 1, 0), snapshot.freeEnergy());
      case STRESS_XY -> analyser.of(snapshot).stress(new Stress(0, 0, 1), snapshot.freeEnergy());
      case PRESSURE ->
          analyser.of(snapshot).stress(new Stress(-0.5, -0.5, 0), snapshot.freeEnergy());
      case STRAIN ->
          analyser
              .of(snapshot)
              .strain(RelaxedCrystal.spacingAt(snapshot.epsilon(), snapshot.mean()));
      case DENSITY, ORIENTATION, ATOMS, DEFECTS -> snapshot.plane(view.view3d().slice());
    };
  }

  /**
   * The numbers of a layer, one for each point. They are NaN where it has none, as an angle has in
   * the liquid.
   */
  public static Field numbersOf(Snapshot snapshot, ViewSettings view) {
    Analyser analyser = new Analyser();
    return Field.copyOf(
        snapshot.box(),
        switch (view.layer()) {
          case DENSITY -> snapshot.values();
          case ORIENTATION -> analyser.of(snapshot).orientation().clearDegrees();
          case ATOMS -> analyser.of(snapshot).ofAtoms(Crystal.Atom::angle);
          case DEFECTS -> analyser.of(snapshot).ofAtoms(Crystal.Atom::excess);
          default -> valuesOf(snapshot, view, analyser);
        });
  }

  /** From the least value to the greatest, or as far on each side of zero. */
  static ColorRange.Fixed rangeFitting(Layer layer, double[] values) {
    if (layer.isSigned()) {
      return aboutZero(
          Arrays.stream(values)
              .filter(Double::isFinite)
              .map(Math::abs)
              .reduce(NARROWEST, Math::max));
    }
    DoubleSummaryStatistics extremes = Arrays.stream(values).summaryStatistics();
    double padding = Math.max(0, NARROWEST - (extremes.getMax() - extremes.getMin())) / 2;
    return between(extremes.getMin() - padding, extremes.getMax() + padding);
  }

  /** What a crystal will reach as it grows at these parameters, by the one-mode theory. */
  public static ColorRange.Fixed crystalRange(
      Layer layer, int dimension, double epsilon, double mean, Load load) {
    double amplitude = OneMode.TRIANGULAR.amplitude(epsilon, mean);
    // Ordering shifts μ by about this much, and so draws density from the liquid round it.
    double shift = 0.2 * amplitude * amplitude;
    double potential = new PfcEnergy(epsilon).liquidPotential(mean);
    double energy = new PfcEnergy(epsilon).liquidEnergy(mean);
    double gain = Math.max(0, -OneMode.TRIANGULAR.excessEnergy(epsilon, mean));
    double drawn = 0.6 * Math.abs(potential) * shift + 0.3 * gain;
    double strain = Math.max(load.largestStrain(), load.largestMisfit());
    return switch (layer) {
      case DENSITY ->
          ofDensity(dimension, epsilon, mean)
              .union(ofDensity(dimension, epsilon, solidMean(dimension, epsilon, mean)));
      case ORIENTATION, ATOMS, DEFECTS -> ANGLES;
      case AVERAGE -> ofTheAverage(epsilon, mean);
      // The shear modulus is 3A².
      case STRESS_XX, STRESS_YY, STRESS_XY, PRESSURE ->
          aboutZero(
              Decimal.round(
                  3 * amplitude * amplitude / 16 * Math.min(0.25, 0.08 + 1.5 * strain), 2));
      case STRAIN -> aboutZero(Math.max(0.05, 1.25 * strain));
      case AMPLITUDE -> between(0, 1.15 * amplitude);
      case ENERGY -> between(energy - gain - drawn, energy + drawn);
      case POTENTIAL ->
          mean >= 0
              ? between(potential - 0.2 * shift, potential + 1.45 * shift)
              : between(potential - 1.45 * shift, potential + 0.2 * shift);
    };
  }

  private static ColorRange.Fixed aboutZero(double reach) {
    return between(-reach, reach);
  }

  /** From the solid's own mean to that of the liquid that it can rest beside. */
  private static ColorRange.Fixed ofTheAverage(double epsilon, double mean) {
    List<PhaseDiagram.Span> spans = new PhaseDiagram(2, epsilon, 2e-3).spans();
    double liquid = spans.get(spans.size() - 1).low();
    double solid = spans.size() > 1 ? spans.get(spans.size() - 2).high() : liquid;
    double gap = Math.max(0.01, liquid - solid);
    double low = Math.min(Math.abs(mean), solid) - 0.5 * gap;
    double high = Math.min(Math.max(liquid, Math.abs(mean)), Math.abs(mean) + gap) + 0.2 * gap;
    return mean >= 0 ? between(low, high) : between(-high, -low);
  }

  /** A crystal that grows beside its liquid has a mean of its own, nearer zero. */
  private static double solidMean(int dimension, double epsilon, double mean) {
    return new PhaseDiagram(dimension, epsilon, 2e-3)
        .spans().stream()
            .filter(span -> span.phase() != Phase.LIQUID)
            .mapToDouble(span -> Math.copySign(Math.min(Math.abs(mean), span.high()), mean))
            .reduce(mean, (nearer, further) -> further);
  }

  private static ColorRange.Fixed ofDensity(int dimension, double epsilon, double mean) {
    DoubleSummaryStatistics reach =
        OneMode.likely(dimension, epsilon, mean).stream()
            .flatMapToDouble(
                state ->
                    DoubleStream.of(
                        state.densityAtAtoms(epsilon, mean),
                        state.densityBetweenAtoms(epsilon, mean)))
            .summaryStatistics();
    double padding = Math.max(NARROWEST, MARGIN * (reach.getMax() - reach.getMin()));
    return between(reach.getMin() - padding, reach.getMax() + padding);
  }

  /** The energy of a wild field can pass what a range may hold. */
  private static ColorRange.Fixed between(double low, double high) {
    double limit = ColorRange.Fixed.LIMIT;
    double from = Math.max(-limit, Math.min(limit - 1, low));
    return new ColorRange.Fixed(from, Math.min(limit, Math.max(high, from + NARROWEST / 2)));
  }
}
