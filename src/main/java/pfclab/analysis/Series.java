package pfclab.analysis;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Snapshot;
import pfclab.simulation.StepReport;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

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
      ofCrystal(Crystal::solidFraction)),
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
      ofCrystal(found -> found.dislocations().size()));

  /** The charts that show unless others are chosen. */
  public static final List<Series> USUAL = List.of(ENERGY, MASS, STEP);

  /** What sort of number it is, which decides its axis and its digits. */
  public enum Kind {
    LINEAR,
    LOGARITHMIC,
    FRACTION,
    LENGTH,
    COUNT
  }

  /** Where it is offered. Each use includes those after it. Tables take series of the field. */
  public enum Use {
    CHARTS,
    TABLES,
    SWEEPS
  }

  private sealed interface Formula {}

  /** It is known at every time level. */
  private record OfRow(ToDoubleFunction<HistoryRow> value) implements Formula {}

  /** It is known where the field of a plane has been sampled. */
  private record OfField(ToDoubleBiFunction<Snapshot, FieldAnalysis> value) implements Formula {}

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
    return new OfField((snapshot, analysis) -> value.applyAsDouble(analysis.crystal()));
  }

  public static List<Series> in(Use wanted) {
    return Stream.of(values()).filter(series -> series.use.compareTo(wanted) <= 0).toList();
  }

  public static List<Series> ofTheFieldIn(Use wanted) {
    return in(wanted).stream().filter(Series::isOfTheField).toList();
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

  public boolean isOfTheField() {
    return formula instanceof OfField;
  }

  public boolean suits(Grid grid) {
    return grid.dimension() == 2 || !isOfTheField();
  }

  /** NaN where it has no value. */
  public double of(HistoryRow row) {
    return formula instanceof OfRow own ? own.value().applyAsDouble(row) : Double.NaN;
  }

  double of(Snapshot snapshot, FieldAnalysis analysis) {
    return formula instanceof OfField own
        ? own.value().applyAsDouble(snapshot, analysis)
        : Double.NaN;
  }

  /** As a table holds it. The analysis finds fractions and lengths to about four decimals. */
  public String cell(double value) {
    boolean rounded = kind == Kind.FRACTION || kind == Kind.LENGTH;
    return Double.isNaN(value)
        ? ""
        : Decimal.exact(rounded ? Decimal.roundToPlaces(value, 4) : value);
  }
}
