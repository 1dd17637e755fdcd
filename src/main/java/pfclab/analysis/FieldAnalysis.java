package pfclab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.model.FreeEnergy;
import pfclab.spectral.Field;

/** The analyses of one field. Each is made when it is first asked for, on the filters' thread. */
public final class FieldAnalysis {
  private final Filters filters;
  private final double[] values;
  private final double[] spectrum;
  private @Nullable Order order;
  private @Nullable Crystal crystal;

  /** The values must not change while it is in use. */
  public FieldAnalysis(Filters filters, double[] values) {
    this.filters = filters;
    this.values = values;
    spectrum = filters.spectrumOf(values);
  }

  public static FieldAnalysis of(Field field) {
    double[] values = new double[field.grid().cells()];
    field.copyTo(0, values);
    return new FieldAnalysis(new Filters(field.grid()), values);
  }

  private Order order() {
    if (order == null) {
      order = new Order(filters, spectrum);
    }
    return order;
  }

  public Crystal crystal() {
    if (crystal == null) {
      crystal = CrystalFinder.in(filters.grid(), order());
    }
    return crystal;
  }

  public Orientation orientation() {
    return new Orientation(filters, spectrum, order());
  }

  /** 0 away from stripes. In them it runs from about 0.4 in a trough to 1 on a crest. */
  public double[] stripes() {
    Order known = order();
    BitSet stripes = Stripes.in(filters.grid(), known, crystal().atoms());
    double polarity = spectrum[0] > 0 ? -1 : 1;
    double[] heights = new double[values.length];
    Arrays.setAll(
        heights,
        cell ->
            stripes.get(cell)
                ? 0.7 + 0.2 * polarity * known.wave()[cell] / known.strengthAt(cell)
                : 0);
    return heights;
  }

  public Diffraction diffraction() {
    return new Diffraction(filters, spectrum);
  }

  /** 4|A| of a triangular lattice, as a seed's {@code amplitude} is. */
  public double[] amplitude() {
    Order known = order();
    return IntStream.range(0, values.length)
        .mapToDouble(cell -> 4 / Math.sqrt(6) * known.strengthAt(cell))
        .toArray();
  }

  /** The integrand of E, averaged over about one atom. Its integral is still E. */
  public double[] energyDensity(FreeEnergy energy) {
    double[] operated =
        filters.apply(
            spectrum, filters.table((kx, ky) -> energy.operatorSymbol(kx * kx + ky * ky)));
    return filters.smoothed(cell -> energy.density(values[cell], operated[cell]));
  }

  /** μ. */
  public double[] potential(FreeEnergy energy) {
    double[] potential =
        filters.apply(spectrum, filters.table((kx, ky) -> energy.stiffness(kx * kx + ky * ky)));
    Arrays.setAll(potential, cell -> potential[cell] + energy.localPotential(values[cell]));
    return potential;
  }

  /** The |k| of the mode that holds over a twentieth of the variance, if one does. */
  public OptionalDouble leadingWavenumber() {
    double[] power = new double[spectrum.length / 2];
    Arrays.setAll(power, mode -> mode == 0 ? 0 : Filters.powerOf(spectrum, mode));
    int best = IntStream.range(0, power.length).reduce(0, (a, b) -> power[b] > power[a] ? b : a);
    return power[best]
            > Math.max(1e-8 * values.length * values.length, DoubleStream.of(power).sum() / 20)
        ? OptionalDouble.of(Math.hypot(filters.kx(best), filters.ky(best)))
        : OptionalDouble.empty();
  }
}
