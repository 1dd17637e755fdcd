package pfclab.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.model.FreeEnergy;
import pfclab.model.Integrals;
import pfclab.model.Lattice;
import pfclab.model.LocalTerms;
import pfclab.spectral.Field;
import pfclab.spectral.SpectralField;

/**
 * The analyses of one field. Each is made when it is first asked for, on the filters' thread. Those
 * of defects, of stress and of the layers need a plane.
 */
public final class FieldAnalysis {
  /** No strain that a lattice survives takes its first ring out to this wavenumber. */
  private static final double BEYOND_ANY_STRAIN = 1.35;

  /** The paper's solid has less power there than this share of its first ring's. */
  private static final double PAPERS_OUTER_POWER = 0.12;

  private final Filters filters;
  private final double[] values;
  private final double[] spectrum;
  private final LocalTerms local;
  private final Surroundings known;
  private @Nullable Order order;
  private @Nullable Crystal crystal;
  private @Nullable SpaceCrystal spaceCrystal;
  private @Nullable Census census;
  private double @Nullable [] wave;
  private @Nullable Stress meanStress;

  /** The values must not change while it is in use. */
  public FieldAnalysis(Filters filters, double[] values) {
    this(filters, values, LocalTerms.NONE, Surroundings.unknown());
  }

  /** Analyses the field of a run, which knows its zones and its noise. */
  FieldAnalysis(Filters filters, double[] values, LocalTerms local, Surroundings known) {
    this.local = local;
    this.known = known;
    this.filters = filters;
    this.values = values;
    spectrum = filters.spectrumOf(values);
  }

  public static FieldAnalysis of(Field field) {
    double[] values = new double[field.grid().cells()];
    field.copyTo(0, values);
    return new FieldAnalysis(new Filters(field.grid()), values);
  }

  /** Returns the part of the field with wavenumbers near 1. */
  private double[] wave() {
    if (wave == null) {
      wave = filters.apply(spectrum, filters.ring());
    }
    return wave;
  }

  private Order order() {
    if (order == null) {
      order = new Order(filters, spectrum, wave(), meanOfTheFreeCells(), known);
    }
    return order;
  }

  public Crystal crystal() {
    if (crystal == null) {
      crystal = CrystalFinder.in(filters.grid(), order());
    }
    return crystal;
  }

  /** The atoms and the grains of a field in three dimensions. */
  public SpaceCrystal spaceCrystal() {
    if (spaceCrystal == null) {
      spaceCrystal = SpaceReading.crystalOf(filters.grid(), values, wave(), known);
    }
    return spaceCrystal;
  }

  /** The part of the box that is ordered. */
  public double solidFraction() {
    return order().solidFraction();
  }

  public Optional<Phase> phase() {
    return switch (filters.grid().dimension()) {
      case 1 -> Optional.of(solidFraction() > 0 ? Phase.STRIPES : Phase.LIQUID);
      case 2 -> Optional.of(crystal().phase());
      default -> Optional.of(SpaceReading.phaseOf(spaceCrystal(), order(), filters.grid()));
    };
  }

  public Census census() {
    if (census == null) {
      census =
          switch (filters.grid().dimension()) {
            case 1 -> Census.NONE;
            case 2 -> Census.of(crystal());
            default -> Census.of(spaceCrystal());
          };
    }
    return census;
  }

  /** The local root mean square of the lattice's waves, which is greatest in the solid. */
  double strengthAt(int cell) {
    return order().strengthAt(cell);
  }

  Outline outline() {
    Order found = order();
    return Outline.of(
        filters.grid(), cell -> found.strengthAt(cell) - found.threshold(), known.foreign());
  }

  /** The part of the box that walls and substrates leave free. */
  double freeFraction() {
    return 1 - known.foreign().cardinality() / (double) values.length;
  }

  /**
   * E less that of a uniform liquid of the same mass, under the same zones. The area of walls and
   * substrates is left out of both.
   */
  double energyOverLiquid(FreeEnergy energy) {
    double mean = meanOfTheFreeCells();
    double sum = 0;
    for (int cell = 0; cell < values.length; cell++) {
      if (!known.foreign().get(cell)) {
        sum +=
            energy.density(values[cell], 0)
                - energy.density(mean, 0)
                + local.energyAt(cell, values[cell])
                - local.energyAt(cell, mean);
      }
    }
    // The part of ½Σ(Kⱼφ)² that is linear in φ − mean sums to zero, but for a term at the walls'
    // edges.
    if (known.foreign().isEmpty()) {
      sum += filters.sumOfWaves(spectrum, energy::stiffness) / 2;
    } else {
      double[] squares = operatorSquares(energy, mean);
      sum += freeCells().mapToDouble(cell -> squares[cell]).sum() / 2;
    }
    return filters.grid().cellVolume() * sum;
  }

  /** Returns Σ(Kⱼ(φ − level))² at each cell, for the roots Kⱼ of the energy's operator. */
  private double[] operatorSquares(FreeEnergy energy, double level) {
    double[] sum = new double[values.length];
    for (DoubleUnaryOperator root : energy.stiffnessRoots()) {
      double ofTheLevel = root.applyAsDouble(0) * level;
      double[] operated = filters.apply(spectrum, filters.radial(root));
      Arrays.setAll(
          sum, cell -> sum[cell] + (operated[cell] - ofTheLevel) * (operated[cell] - ofTheLevel));
    }
    return sum;
  }

  private IntStream freeCells() {
    return IntStream.range(0, values.length).filter(cell -> !known.foreign().get(cell));
  }

  private double meanOfTheFreeCells() {
    return known.foreign().isEmpty()
        ? spectrum[0] / values.length
        : freeCells().mapToDouble(cell -> values[cell]).average().orElse(0);
  }

  /** The free energy E of the whole box, whose mean density is given. */
  double energy(FreeEnergy energy, double mean) {
    return energy.energy(
            Integrals.of(
                new SpectralField(values, spectrum),
                energy,
                mean,
                filters.grid(),
                filters.wavenumbers()))
        + filters.grid().cellVolume() * local.energySum(values);
  }

  /** The free energy must be the same at each call. */
  public Stress meanStress(FreeEnergy energy) {
    if (meanStress == null) {
      meanStress = Stress.meanOf(filters, spectrum, energy);
    }
    return meanStress;
  }

  public Orientation orientation() {
    return new Orientation(filters, spectrum, order());
  }

  /** 0 away from stripes. In them it runs from about 0.4 in a trough to 1 on a crest. */
  public double[] stripes() {
    Order found = order();
    BitSet stripes = Stripes.in(filters.grid(), found, crystal().atoms());
    double polarity = spectrum[0] > 0 ? -1 : 1;
    double[] heights = new double[values.length];
    Arrays.setAll(
        heights,
        cell ->
            stripes.get(cell)
                ? 0.7 + 0.2 * polarity * found.wave()[cell] / found.strengthAt(cell)
                : 0);
    return heights;
  }

  public Diffraction diffraction() {
    return diffraction(Vector3D.PLUS_I, Vector3D.PLUS_J);
  }

  /**
   * In three dimensions, the pattern of a beam that runs across these two directions of the
   * picture.
   */
  public Diffraction diffraction(Vector3D right, Vector3D up) {
    return new Diffraction(filters, spectrum, right, up);
  }

  /**
   * Returns twice the height of each of the lattice's longest waves, as a seed's {@code amplitude}
   * is.
   */
  public double[] amplitude() {
    Order found = order();
    // The strength of m waves of height h is h·√(m/2), and an n-fold lattice has n/2 of them.
    double[] amplitude =
        filters.smoothed(cell -> 4 / Math.sqrt(found.lattices().at(cell).symmetry().aboutZ()));
    Arrays.setAll(amplitude, cell -> amplitude[cell] * found.strengthAt(cell));
    return amplitude;
  }

  /**
   * Whether the solid has a lattice, or a second wavelength, that the paper's energy does not give.
   */
  public boolean isPlainlyOfAnotherMaterial() {
    Phase phase = crystal().phase();
    return (phase.lattice().isPresent() && !List.of(Phase.STRIPES, Phase.TRIANGLES).contains(phase))
        || (!phase.equals(Phase.LIQUID)
            && order().powerBeyond(BEYOND_ANY_STRAIN) > PAPERS_OUTER_POWER);
  }

  /** The integrand of E, averaged over about one atom. Its integral is still E. */
  public double[] energyDensity(FreeEnergy energy) {
    double[] squares = operatorSquares(energy, 0);
    return filters.smoothed(
        cell -> energy.density(values[cell], squares[cell]) + local.energyAt(cell, values[cell]));
  }

  /** The density, averaged over an atom. */
  public double[] average() {
    return filters.averaged(spectrum);
  }

  /** The sum of the parts of σ with these weights. */
  public double[] stress(Stress weights, FreeEnergy energy) {
    return Stress.fieldOf(weights, filters, spectrum, energy);
  }

  /**
   * Returns an atom's area over that in its lattice at a given spacing, less 1. It is blended
   * between atoms. It is NaN away from any, and in a quasicrystal.
   */
  public double[] strain(ToDoubleFunction<Lattice> spacing) {
    Map<Lattice, Double> rooms = new EnumMap<>(Lattice.class);
    Function<Lattice, Double> room =
        lattice ->
            lattice
                .cell()
                .map(
                    cell ->
                        cell.roomOfAnAtom()
                            * Math.pow(spacing.applyAsDouble(lattice) / lattice.spacing(), 2))
                .orElse(Double.NaN);
    double[] areas =
        ofAtoms(atom -> AtomMap.areaOf(atom) / rooms.computeIfAbsent(atom.lattice(), room));
    double[] sums = filters.smoothed(cell -> Double.isNaN(areas[cell]) ? 0 : areas[cell]);
    double[] shares = filters.smoothed(cell -> Double.isNaN(areas[cell]) ? 0 : 1);
    Arrays.setAll(sums, cell -> shares[cell] < 0.2 ? Double.NaN : sums[cell] / shares[cell] - 1);
    return sums;
  }

  /** At each cell, the value of the nearest atom, or NaN where there is none. */
  public double[] ofAtoms(ToDoubleFunction<Crystal.Atom> value) {
    return AtomMap.of(filters.grid(), crystal().atoms(), value);
  }

  /** μ. */
  public double[] potential(FreeEnergy energy) {
    double[] potential = filters.apply(spectrum, filters.radial(energy::stiffness));
    Arrays.setAll(
        potential,
        cell ->
            potential[cell]
                + energy.localPotential(values[cell])
                + local.potentialAt(cell, values[cell]));
    return potential;
  }

  /** The |k| of the mode that holds over a twentieth of the variance, if one does. */
  public OptionalDouble leadingWavenumber() {
    double[] power = new double[spectrum.length / 2];
    Arrays.setAll(power, mode -> mode == 0 ? 0 : Filters.powerOf(spectrum, mode));
    int best = IntStream.range(0, power.length).reduce(0, (a, b) -> power[b] > power[a] ? b : a);
    return power[best]
            > Math.max(1e-8 * values.length * values.length, DoubleStream.of(power).sum() / 20)
        ? OptionalDouble.of(
            new Vector3D(filters.kx(best), filters.ky(best), filters.kz(best)).getNorm())
        : OptionalDouble.empty();
  }
}
