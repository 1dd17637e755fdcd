package pfclab.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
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
  ATOMS("atoms", "Atoms", Kind.COUNT, Use.TABLES, ofCensus(found -> found.atoms().size())),
  SOLID(
      "solid_fraction",
      "Solid fraction",
      Kind.FRACTION,
      Use.CHARTS,
      ofField(Needs.NOTHING, field -> field.analysis().solidFraction())),
  SPACING(
      "lattice_spacing",
      "Lattice spacing",
      Kind.LENGTH,
      Use.SWEEPS,
      ofCensus(Census::latticeSpacing)),
  FIVES("fives", "Fives", Kind.COUNT, Use.SWEEPS, ofDefects(Crystal::fives)),
  SEVENS("sevens", "Sevens", Kind.COUNT, Use.SWEEPS, ofDefects(Crystal::sevens)),
  GRAINS("grains", "Grains", Kind.COUNT, Use.CHARTS, ofCensus(found -> found.grains().size())),
  DISLOCATIONS(
      "dislocations",
      "Dislocations",
      Kind.COUNT,
      Use.CHARTS,
      ofDefects(found -> found.dislocations().size())),
  ENERGY_OVER_LIQUID(
      "energy_over_liquid",
      "Energy over the liquid",
      Kind.LINEAR,
      Use.CHARTS,
      ofField(Needs.NOTHING, field -> field.analysis().energyOverLiquid(field.energy()))) {
    /** Without zones the liquid is uniform, so each row of the history gives the difference. */
    @Override
    public Optional<ToDoubleFunction<HistoryRow>> formulaOfRows(Scenario run) {
      return run.timeline().zones().isEmpty()
          ? Optional.of(new UniformLiquid(run)::energyOver)
          : Optional.empty();
    }

    @Override
    public boolean isOfTheField() {
      return false;
    }
  },
  FRONT_SPEED(
      "front_speed",
      "Front speed",
      Kind.SIZE,
      Use.CHARTS,
      new Formula<>(Interval.class, Needs.LINE_OR_PLANE, Interval::frontSpeed)),
  MISORIENTATION(
      "misorientation",
      "Misorientation",
      Kind.ANGLE,
      Use.CHARTS,
      ofField(
          Needs.PLANE_OR_SPACE,
          field -> Boundaries.misorientation(field.snapshot(), field.analysis()))),
  BOUNDARY_ENERGY(
      "boundary_energy",
      "Boundary energy",
      Kind.SIZE,
      Use.CHARTS,
      ofField(Needs.BICRYSTAL, field -> Boundaries.energy(field.snapshot(), field.analysis()))),
  STRESS_XX("stress_xx", "Stress xx", Kind.SIZE, Use.CHARTS, ofStress(Stress::xx)),
  STRESS_YY("stress_yy", "Stress yy", Kind.SIZE, Use.CHARTS, ofStress(Stress::yy)),
  STRESS_XY("stress_xy", "Stress xy", Kind.SIZE, Use.CHARTS, ofStress(Stress::xy)),
  GRAIN_AREA(
      "area",
      "Grain area",
      Kind.SIZE,
      Use.CHARTS,
      ofGrain(Needs.PLANE_OR_SPACE, SampledGrain::area)),
  GRAIN_ANGLE(
      "angle", "Grain angle", Kind.ANGLE, Use.CHARTS, ofGrain(Needs.PLANE, SampledGrain::angle)),
  STRESS_STRAIN(
      "stress_strain",
      "Stress against strain",
      Kind.SIZE,
      Use.CHARTS,
      new Formula<>(UnderLoad.class, Needs.PLANE, UnderLoad::stress)),
  /** It has a curve and a column for each {@link Structure}. */
  STRUCTURES(
      "structures",
      "Atoms by structure",
      Kind.COUNT,
      Use.CHARTS,
      new Formula<>(StructureCount.class, Needs.PLANE_OR_SPACE, StructureCount::atoms)),
  MEAN_GRAIN_AREA(
      "mean_grain_area", "Mean grain area", Kind.SIZE, Use.CHARTS, ofCensus(Census::meanGrainSize)),
  /**
   * A histogram of the time that is shown. Its value is that of the tallest bar, which the axis
   * must hold.
   */
  GRAIN_SIZES(
      "grain_sizes",
      "Grain sizes",
      Kind.COUNT,
      Use.CHARTS,
      new Formula<>(
          CrystalStats.class, Needs.PLANE_OR_SPACE, sample -> GrainSizes.of(sample).tallest())),
  /** It is drawn against ln t. */
  AVRAMI(
      "avrami",
      "Avrami plot",
      Kind.LINEAR,
      Use.CHARTS,
      new Formula<>(CrystalStats.class, Needs.NOTHING, Avrami::heightOf));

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
    PLANE_OR_SPACE("two or three dimensions"),
    PERIODIC_PLANE("two dimensions and a periodic lattice, which a quasicrystal lacks"),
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
          || (this == LINE_OR_PLANE && grid.dimension() == 1)
          || (this == PLANE_OR_SPACE && grid.dimension() == 3);
    }
  }

  /**
   * How a series is computed from its source, such as a row of the history or a sample of the
   * field.
   */
  private record Formula<T>(Class<T> source, Needs needs, ToDoubleFunction<T> value) {
    double of(Object given) {
      return value.applyAsDouble(source.cast(given));
    }
  }

  private final String column;
  private final String label;
  private final Kind kind;
  private final Use use;
  private final Formula<?> formula;

  Series(String column, String label, Kind kind, Use use, Formula<?> formula) {
    this.column = column;
    this.label = label;
    this.kind = kind;
    this.use = use;
    this.formula = formula;
  }

  private static Formula<?> ofRow(ToDoubleFunction<HistoryRow> value) {
    return new Formula<>(HistoryRow.class, Needs.NOTHING, value);
  }

  private static Formula<?> ofStep(ToDoubleFunction<StepReport> value) {
    return ofRow(row -> row.ofStep(value));
  }

  private static Formula<?> ofField(Needs needs, ToDoubleFunction<FieldSample> value) {
    return new Formula<>(FieldSample.class, needs, value);
  }

  private static Formula<?> ofCensus(ToDoubleFunction<Census> value) {
    return ofField(Needs.PLANE_OR_SPACE, field -> value.applyAsDouble(field.analysis().census()));
  }

  private static Formula<?> ofDefects(ToDoubleFunction<Crystal> value) {
    return ofField(
        Needs.PERIODIC_PLANE,
        field -> field.crystal().isPeriodic() ? value.applyAsDouble(field.crystal()) : Double.NaN);
  }

  private static Formula<?> ofStress(ToDoubleFunction<Stress> value) {
    return ofField(
        Needs.PLANE, field -> value.applyAsDouble(field.analysis().meanStress(field.energy())));
  }

  private static Formula<?> ofGrain(Needs needs, ToDoubleFunction<SampledGrain> value) {
    return new Formula<>(SampledGrain.class, needs, value);
  }

  /** Computes each series that has this kind of source, if its needs are met. */
  static Map<Series, Double> allOf(Object source, Predicate<Needs> met) {
    Map<Series, Double> found = new EnumMap<>(Series.class);
    for (Series series : values()) {
      if (series.formula.source().isInstance(source) && met.test(series.needs())) {
        found.put(series, series.formula.of(source));
      }
    }
    return found;
  }

  public static List<Series> in(Use wanted) {
    return Stream.of(values()).filter(series -> series.use.compareTo(wanted) <= 0).toList();
  }

  /** Returns the series that have one value in each sample of the field. */
  public static List<Series> measuredIn(Use wanted) {
    return in(wanted).stream()
        .filter(series -> series.isOf(FieldSample.class) || series.isOf(Interval.class))
        .toList();
  }

  /** The charts of the crystal that say most about a run. */
  public static List<Series> usualOfTheCrystal(Scenario run) {
    return Load.of(run).main().isPresent()
        ? List.of(STRESS_STRAIN, DISLOCATIONS.suits(run) ? DISLOCATIONS : SOLID)
        : BOUNDARY_ENERGY.suits(run)
            ? List.of(DISLOCATIONS, MISORIENTATION, BOUNDARY_ENERGY)
            : switch (run.grid().dimension()) {
              case 1 -> List.of(SOLID, FRONT_SPEED);
              case 2 ->
                  List.of(
                      SOLID, GRAINS, DISLOCATIONS.suits(run) ? DISLOCATIONS : ENERGY_OVER_LIQUID);
              default -> List.of(STRUCTURES, GRAINS, SOLID);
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

  /** Returns its label for a run in this box. In three dimensions, a grain's size is a volume. */
  public String labelIn(Grid grid) {
    return grid.dimension() == 3 ? label.replace("area", "volume") : label;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the formula, if the series is computed from this kind of source. */
  public <T> Optional<ToDoubleFunction<T>> formulaOf(Class<T> source) {
    return isOf(source) ? Optional.of(formula::of) : Optional.empty();
  }

  /** Returns the formula for each row of a run's history, unless the field must be sampled. */
  public Optional<ToDoubleFunction<HistoryRow>> formulaOfRows(Scenario run) {
    return formulaOf(HistoryRow.class);
  }

  private boolean isOf(Class<?> source) {
    return formula.source() == source;
  }

  /** Whether its chart of this run is drawn from samples of the field, and not from the history. */
  public boolean needsSamples(Scenario run) {
    return formulaOfRows(run).isEmpty();
  }

  /** Whether only the field can give it, in any run. */
  public boolean isOfTheField() {
    return !isInTheHistory();
  }

  /** Whether a row of the history holds it as it is. */
  public boolean isInTheHistory() {
    return isOf(HistoryRow.class);
  }

  public boolean isOfAGrain() {
    return isOf(SampledGrain.class);
  }

  /**
   * Whether its chart needs samples at the {@link GrainNumbers#keyTimes}. Those number the grains,
   * and they stay dense at the start of a long run, which is most of an Avrami plot.
   */
  public boolean needsKeyTimes() {
    return isOfAGrain() || this == AVRAMI;
  }

  /** Whether it has a value for each structure, in place of one. */
  public boolean isOfAStructure() {
    return isOf(StructureCount.class);
  }

  public Needs needs() {
    return formula.needs();
  }

  public boolean suits(Scenario run) {
    return needs().suits(run.grid())
        && (needs() != Needs.PERIODIC_PLANE || run.hasAPeriodicLattice())
        && (needs() != Needs.BICRYSTAL || run.settings().has(Parameter.BICRYSTAL));
  }

  /** Returns each structure's count as a table holds it, by its column. */
  public static Map<String, String> cellsOfStructures(CrystalStats sample) {
    return Structure.all().stream()
        .collect(
            Collectors.toMap(
                Structure::column,
                each -> STRUCTURES.cell(new StructureCount(sample, each).atoms())));
  }

  /** Returns a value as a table holds it, without the digits that the analysis cannot know. */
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
