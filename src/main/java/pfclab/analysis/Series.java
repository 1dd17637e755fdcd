package pfclab.analysis;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pfclab.model.PfcEnergy;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Snapshot;
import pfclab.simulation.StepReport;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** A quantity that is measured along a run, for charts, tables, sweeps and movies. */
@SuppressWarnings("ImmutableEnumChecker") // The formulas hold no state.
public enum Series {
  ENERGY("energy", "Energy", Kind.LINEAR, Use.CHARTS, ofRow(HistoryRow::energy)),
  MASS("mass_drift", "Mass drift", Kind.LINEAR, Use.CHARTS, ofRow(row -> row.mass().drift())),
  STEP("tau", "Step size", Kind.LOGARITHMIC, Use.CHARTS, ofStep(StepReport::tau)),
  RATIO("ratio", "Step ratio", Kind.LINEAR, Use.CHARTS, ofStep(StepReport::ratio)),
  ERROR("error", "Estimated error", Kind.LOGARITHMIC, Use.CHARTS, ofStep(StepReport::error)),
  ATOMS("atoms", "Atoms", Kind.COUNT, Use.TABLES, ofCrystal(found -> found.atoms().size())),
  SOLID(
      "solid_fraction",
      "Solid fraction",
      Kind.FRACTION,
      Use.CHARTS,
      new OfField(Needs.NOTHING, (snapshot, analysis) -> analysis.solidFraction())),
  SPACING(
      "lattice_spacing",
      "Lattice spacing",
      Kind.LENGTH,
      Use.SWEEPS,
      ofCrystal(Crystal::latticeSpacing)),
  FIVES("fives", "Fives", Kind.COUNT, Use.SWEEPS, ofCrystal(Crystal::fives)),
  SEVENS("sevens", "Sevens", Kind.COUNT, Use.SWEEPS, ofCrystal(Crystal::sevens)),
  GRAINS("grains", "Grains", Kind.COUNT, Use.CHARTS, ofCrystal(found -> found.grains().size())),
  DISLOCATIONS(
      "dislocations",
      "Dislocations",
      Kind.COUNT,
      Use.CHARTS,
      ofCrystal(found -> found.dislocations().size())),
  ENERGY_OVER_LIQUID(
      "energy_over_liquid", "Energy over the liquid", Kind.LINEAR, Use.CHARTS, new OverLiquid()),
  FRONT_SPEED(
      "front_speed",
      "Front speed",
      Kind.SIZE,
      Use.CHARTS,
      new OfSeveralSamples(Needs.LINE_OR_PLANE)),
  MISORIENTATION(
      "misorientation",
      "Misorientation",
      Kind.ANGLE,
      Use.CHARTS,
      new OfField(Needs.PLANE, Boundaries::misorientation)),
  BOUNDARY_ENERGY(
      "boundary_energy",
      "Boundary energy",
      Kind.SIZE,
      Use.CHARTS,
      new OfField(Needs.BICRYSTAL, Boundaries::energy)),
  STRESS_XX("stress_xx", "Stress xx", Kind.SIZE, Use.CHARTS, ofStress(Stress::xx)),
  STRESS_YY("stress_yy", "Stress yy", Kind.SIZE, Use.CHARTS, ofStress(Stress::yy)),
  STRESS_XY("stress_xy", "Stress xy", Kind.SIZE, Use.CHARTS, ofStress(Stress::xy)),
  GRAIN_AREA("area", "Grain area", Kind.SIZE, Use.CHARTS, new OfGrain(SampledGrain::area)),
  GRAIN_ANGLE("angle", "Grain angle", Kind.ANGLE, Use.CHARTS, new OfGrain(SampledGrain::angle)),
  STRESS_STRAIN(
      "stress_strain",
      "Stress against strain",
      Kind.SIZE,
      Use.CHARTS,
      new OfSeveralSamples(Needs.PLANE));

  /** The charts that show unless others are chosen. */
  public static final List<Series> USUAL = List.of(ENERGY, MASS, STEP);

  /** What sort of number it is, which decides its axis and its digits. */
  public enum Kind {
    LINEAR,
    /** Its axis takes in zero. */
    SIZE,
    LOGARITHMIC,
    FRACTION,
    LENGTH,
    ANGLE,
    COUNT
  }

  /**
   * Where it is offered. Each use includes those after it. Tables take the series that are {@link
   * #measuredIn} them.
   */
  public enum Use {
    CHARTS,
    TABLES,
    SWEEPS
  }

  /** What a run must have for a series to mean something. */
  public enum Needs {
    NOTHING(""),
    LINE_OR_PLANE("one or two dimensions"),
    PLANE("two dimensions"),
    BICRYSTAL("a start with initial.bicrystal");

    private final String words;

    Needs(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }

    boolean suits(Grid grid) {
      return this == NOTHING
          || grid.dimension() == 2
          || (this == LINE_OR_PLANE && grid.dimension() == 1);
    }
  }

  private sealed interface Formula {
    default Needs needs() {
      return Needs.NOTHING;
    }
  }

  /** It is known at every time level. */
  private record OfRow(ToDoubleFunction<HistoryRow> value) implements Formula {}

  /** It is known where the field has been sampled. */
  private record OfField(Needs needs, ToDoubleBiFunction<Snapshot, FieldAnalysis> value)
      implements Formula {}

  /**
   * E less that of the uniform liquid. The history gives it at every level, unless the run has
   * zones.
   */
  private record OverLiquid() implements Formula {}

  /** {@link Measurements} or its chart finds it from several samples. */
  private record OfSeveralSamples(Needs needs) implements Formula {}

  /** Each grain has a value of its own. */
  private record OfGrain(ToDoubleFunction<SampledGrain> value) implements Formula {
    @Override
    public Needs needs() {
      return Needs.PLANE;
    }
  }

  private final String column;
  private final String label;
  private final Kind kind;
  private final Use use;
  private final Formula formula;

  Series(String column, String label, Kind kind, Use use, Formula formula) {
    this.column = column;
    this.label = label;
    this.kind = kind;
    this.use = use;
    this.formula = formula;
  }

  private static Formula ofRow(ToDoubleFunction<HistoryRow> value) {
    return new OfRow(value);
  }

  private static Formula ofStep(ToDoubleFunction<StepReport> value) {
    return ofRow(row -> row.ofStep(value));
  }

  private static Formula ofCrystal(ToDoubleFunction<Crystal> value) {
    return new OfField(
        Needs.PLANE, (snapshot, analysis) -> value.applyAsDouble(analysis.crystal()));
  }

  private static Formula ofStress(ToDoubleFunction<Stress> value) {
    return new OfField(
        Needs.PLANE,
        (snapshot, analysis) -> value.applyAsDouble(analysis.meanStress(snapshot.freeEnergy())));
  }

  public static List<Series> in(Use wanted) {
    return Stream.of(values()).filter(series -> series.use.compareTo(wanted) <= 0).toList();
  }

  /** Those that have one value in each sample of the field. */
  public static List<Series> measuredIn(Use wanted) {
    return in(wanted).stream()
        .filter(
            series -> !series.isInTheHistory() && !series.isOfAGrain() && series != STRESS_STRAIN)
        .toList();
  }

  /** The charts of the crystal that say most about a run. */
  public static List<Series> usualOfTheCrystal(Scenario run) {
    return Load.of(run).main().isPresent()
        ? List.of(STRESS_STRAIN, DISLOCATIONS)
        : BOUNDARY_ENERGY.suits(run)
            ? List.of(DISLOCATIONS, MISORIENTATION, BOUNDARY_ENERGY)
            : switch (run.grid().dimension()) {
              case 1 -> List.of(SOLID, FRONT_SPEED);
              case 2 -> List.of(SOLID, GRAINS, DISLOCATIONS);
              default -> List.of(SOLID, ENERGY_OVER_LIQUID);
            };
  }

  /** A chart goes by its own name, or by that of its column in a table. */
  public static Series chartNamed(String name, Scenario run) {
    Series named = chartNamed(name);
    if (!named.suits(run)) {
      throw new InvalidValueException("chart", name, "needs " + named.needs().words());
    }
    return named;
  }

  public static Series chartNamed(String name) {
    String word = name.strip().toLowerCase(Locale.ROOT);
    return in(Use.CHARTS).stream()
        .filter(
            series ->
                Spelling.of(series).equals(word)
                    || (!series.isOfAGrain() && series.column.equals(word)))
        .findAny()
        .orElseThrow(
            () ->
                new InvalidValueException(
                    "chart", name, "must be one of " + Spelling.list(in(Use.CHARTS))));
  }

  public String column() {
    return column;
  }

  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether its chart of this run is drawn from samples of the field, and not from the history. */
  public boolean needsSamples(Scenario run) {
    return isOfTheField() || (formula instanceof OverLiquid && !run.timeline().zones().isEmpty());
  }

  /** Whether only the field can give it, in any run. */
  public boolean isOfTheField() {
    return !(formula instanceof OfRow || formula instanceof OverLiquid);
  }

  /** Whether a row of the history holds it as it is. */
  public boolean isInTheHistory() {
    return formula instanceof OfRow;
  }

  public boolean isOfAGrain() {
    return formula instanceof OfGrain;
  }

  public Needs needs() {
    return formula.needs();
  }

  public boolean suits(Scenario run) {
    return needs().suits(run.grid())
        && (needs() != Needs.BICRYSTAL || run.settings().has(Parameter.BICRYSTAL));
  }

  /** NaN where it has no value. */
  public double of(HistoryRow row, Grid grid) {
    double volume = grid.volume() * row.mass().volumeRatio();
    return formula instanceof OverLiquid
        ? row.energy()
            - volume * new PfcEnergy(row.epsilon()).liquidEnergy(row.mass().total() / volume)
        : of(row);
  }

  /** For a series that the row alone decides. */
  public double of(HistoryRow row) {
    return formula instanceof OfRow own ? own.value().applyAsDouble(row) : Double.NaN;
  }

  public double of(SampledGrain grain) {
    return formula instanceof OfGrain own ? own.value().applyAsDouble(grain) : Double.NaN;
  }

  double of(Snapshot snapshot, FieldAnalysis analysis) {
    if (formula instanceof OverLiquid) {
      return analysis.energyOverLiquid(snapshot.freeEnergy());
    }
    return formula instanceof OfField own && own.needs().suits(snapshot.grid())
        ? own.value().applyAsDouble(snapshot, analysis)
        : Double.NaN;
  }

  /** As a table holds it, without the digits that the analysis cannot know. */
  public String cell(double value) {
    return Double.isNaN(value)
        ? ""
        : Decimal.exact(
            switch (kind) {
              case FRACTION, LENGTH, ANGLE -> Decimal.roundToPlaces(value, 4);
              case SIZE -> Decimal.round(value, 8);
              case LINEAR, LOGARITHMIC, COUNT -> value;
            });
  }
}
