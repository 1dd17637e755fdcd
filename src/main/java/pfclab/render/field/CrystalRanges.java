package pfclab.render.field;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import pfclab.document.ColorRange;
import pfclab.model.Material;
import pfclab.model.OneMode;
import pfclab.model.Phase;
import pfclab.model.PhaseDiagram;
import pfclab.scenario.Load;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;

/**
 * The values that each quantity reaches as a crystal grows at some parameters, by the one-mode
 * theory. Colours that span them stay steady through the run.
 */
public record CrystalRanges(int dimension, double epsilon, double mean, Load load) {
  /** This share of the density's range leaves room for the modes that the theory leaves out. */
  private static final double MARGIN = 0.03;

  static final double NARROWEST = 1e-6;

  public static CrystalRanges of(Snapshot snapshot) {
    return new CrystalRanges(
        snapshot.grid().dimension(), snapshot.epsilon(), snapshot.mean(), snapshot.load());
  }

  public ColorRange.Fixed density() {
    return densityAt(mean).union(densityAt(solidMean()));
  }

  ColorRange.Fixed amplitude() {
    return between(0, 1.15 * crystalAmplitude());
  }

  ColorRange.Fixed energy() {
    double liquid = Material.PAPER.energy(epsilon, 0).liquidEnergy(mean);
    double gain = Math.max(0, -OneMode.TRIANGULAR.excessEnergy(epsilon, mean));
    double drawn =
        0.6 * Math.abs(Material.PAPER.energy(epsilon, 0).liquidPotential(mean)) * shift()
            + 0.3 * gain;
    return between(liquid - gain - drawn, liquid + drawn);
  }

  ColorRange.Fixed potential() {
    double liquid = Material.PAPER.energy(epsilon, 0).liquidPotential(mean);
    return mean >= 0
        ? between(liquid - 0.2 * shift(), liquid + 1.45 * shift())
        : between(liquid - 1.45 * shift(), liquid + 0.2 * shift());
  }

  /** The range runs from the solid's own mean to that of the liquid that it can rest beside. */
  ColorRange.Fixed average() {
    List<PhaseDiagram.Span> spans = new PhaseDiagram(2, epsilon, 2e-3).spans();
    double liquid = spans.get(spans.size() - 1).low();
    double solid = spans.size() > 1 ? spans.get(spans.size() - 2).high() : liquid;
    double gap = Math.max(0.01, liquid - solid);
    double low = Math.min(Math.abs(mean), solid) - 0.5 * gap;
    double high = Math.min(Math.max(liquid, Math.abs(mean)), Math.abs(mean) + gap) + 0.2 * gap;
    return mean >= 0 ? between(low, high) : between(-high, -low);
  }

  /** The shear modulus is 3A². */
  ColorRange.Fixed stress() {
    double amplitude = crystalAmplitude();
    return aboutZero(
        Decimal.round(
            3 * amplitude * amplitude / 16 * Math.min(0.25, 0.08 + 1.5 * largestStrain()), 2));
  }

  ColorRange.Fixed strain() {
    return aboutZero(Math.max(0.05, 1.25 * largestStrain()));
  }

  private double largestStrain() {
    return Math.max(load.largestStrain(), load.largestMisfit());
  }

  private double crystalAmplitude() {
    return OneMode.TRIANGULAR.amplitude(epsilon, mean);
  }

  /** Ordering shifts μ by about this much, and so draws density from the liquid round it. */
  private double shift() {
    return 0.2 * crystalAmplitude() * crystalAmplitude();
  }

  /** A crystal that grows beside its liquid has a mean of its own, nearer zero. */
  private double solidMean() {
    return new PhaseDiagram(dimension, epsilon, 2e-3)
        .spans().stream()
            .filter(span -> span.phase() != Phase.LIQUID)
            .mapToDouble(span -> Math.copySign(Math.min(Math.abs(mean), span.high()), mean))
            .reduce(mean, (nearer, further) -> further);
  }

  private ColorRange.Fixed densityAt(double ownMean) {
    DoubleSummaryStatistics reach =
        OneMode.likely(dimension, epsilon, ownMean).stream()
            .flatMapToDouble(
                state ->
                    DoubleStream.of(
                        state.densityAtAtoms(epsilon, ownMean),
                        state.densityBetweenAtoms(epsilon, ownMean)))
            .summaryStatistics();
    double padding = Math.max(NARROWEST, MARGIN * (reach.getMax() - reach.getMin()));
    return between(reach.getMin() - padding, reach.getMax() + padding);
  }

  static ColorRange.Fixed aboutZero(double reach) {
    return between(-reach, reach);
  }

  /** The energy of a wild field can pass what a range may hold. */
  static ColorRange.Fixed between(double low, double high) {
    double limit = ColorRange.Fixed.LIMIT;
    double from = Math.max(-limit, Math.min(limit - 1, low));
    return new ColorRange.Fixed(from, Math.min(limit, Math.max(high, from + NARROWEST / 2)));
  }
}
