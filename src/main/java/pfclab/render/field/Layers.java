package pfclab.render.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import pfclab.analysis.Analyser;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.model.OneMode;
import pfclab.model.PfcEquation;
import pfclab.model.Phase;
import pfclab.model.PhaseDiagram;
import pfclab.simulation.Snapshot;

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
      case DENSITY, ORIENTATION, ATOMS, DEFECTS -> snapshot.plane(view.view3d().slice());
    };
  }

  /** From the least value to the greatest. */
  static ColorRange.Fixed rangeFitting(double[] values) {
    DoubleSummaryStatistics extremes = Arrays.stream(values).summaryStatistics();
    double padding = Math.max(0, NARROWEST - (extremes.getMax() - extremes.getMin())) / 2;
    return between(extremes.getMin() - padding, extremes.getMax() + padding);
  }

  /** What a crystal will reach as it grows at these parameters, by the one-mode theory. */
  public static ColorRange.Fixed crystalRange(
      ViewSettings.Layer layer, int dimension, double epsilon, double mean) {
    double amplitude = OneMode.TRIANGULAR.amplitude(epsilon, mean);
    // Ordering shifts μ by about this much, and so draws density from the liquid round it.
    double shift = 0.2 * amplitude * amplitude;
    double potential = PfcEquation.liquidPotential(epsilon, mean);
    double energy = PfcEquation.liquidEnergy(epsilon, mean);
    double gain = Math.max(0, -OneMode.TRIANGULAR.excessEnergy(epsilon, mean));
    double drawn = 0.6 * Math.abs(potential) * shift + 0.3 * gain;
    return switch (layer) {
      case DENSITY ->
          ofDensity(dimension, epsilon, mean)
              .union(ofDensity(dimension, epsilon, solidMean(dimension, epsilon, mean)));
      case ORIENTATION, ATOMS, DEFECTS -> ANGLES;
      case AMPLITUDE -> between(0, 1.15 * amplitude);
      case ENERGY -> between(energy - gain - drawn, energy + drawn);
      case POTENTIAL ->
          mean >= 0
              ? between(potential - 0.2 * shift, potential + 1.45 * shift)
              : between(potential - 1.45 * shift, potential + 0.2 * shift);
    };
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
