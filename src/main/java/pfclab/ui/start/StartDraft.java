package pfclab.ui.start;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.text.Spelling;

/** The view model of changes that wait for a restart. */
final class StartDraft {
  private final MemoryBudget budget;
  private final Scenario base;
  private final List<Double> size;
  private final List<Long> points;
  private final Map<Parameter, OptionalDouble> settings = new EnumMap<>(Parameter.class);
  private final Runnable onEdit;
  private long randomSeed;
  private Optional<SchemeName> scheme = Optional.empty();

  StartDraft(Scenario base, MemoryBudget budget, Runnable onEdit) {
    this.onEdit = onEdit;
    this.base = base;
    this.budget = budget;
    size = new ArrayList<>(base.grid().size());
    points = new ArrayList<>(base.grid().points().stream().map(Long::valueOf).toList());
    randomSeed = base.randomSeed();
  }

  int dimension() {
    return size.size();
  }

  double length(int axis) {
    return size.get(axis);
  }

  void setLength(int axis, double length) {
    size.set(axis, length);
    onEdit.run();
  }

  long count(int axis) {
    return points.get(axis);
  }

  void setCount(int axis, double count) {
    if (!(count >= 2 && count <= Grid.MAX_CELLS && count % 2 == 0)) {
      throw new IllegalArgumentException(
          count > Grid.MAX_CELLS
              ? "is far more than any memory holds"
              : "must be an even whole number, such as 256");
    }
    points.set(axis, (long) count);
    onEdit.run();
  }

  long randomSeed() {
    return randomSeed;
  }

  void setRandomSeed(long seed) {
    randomSeed = seed;
    onEdit.run();
  }

  /** Empty until one is chosen here. A restart then keeps the one that is in force. */
  Optional<SchemeName> scheme() {
    return scheme;
  }

  void setScheme(SchemeName chosen) {
    scheme = Optional.of(chosen);
    onEdit.run();
  }

  OptionalDouble setting(Parameter parameter) {
    return settings.getOrDefault(
        parameter,
        base.settings().has(parameter)
            ? OptionalDouble.of(base.settings().get(parameter))
            : OptionalDouble.empty());
  }

  void set(Parameter parameter, OptionalDouble value) {
    settings.put(parameter, value);
    onEdit.run();
  }

  /** Why this cannot be run, if it cannot. */
  Optional<String> problem() {
    try {
      budget.check(Bicrystal.fitted(change().apply(base)));
      return Optional.empty();
    } catch (InvalidValueException refused) {
      return Optional.of(
          (refused.key().equals("domain.points")
                  ? "The grid "
                  : refused.key().equals(Parameter.BICRYSTAL.path()) ? "A bicrystal " : "A seed ")
              + refused.reason()
              + ".");
    }
  }

  /** What a bicrystal would make of the box and the seeds, in words. There must be no problem. */
  String describeBicrystal() {
    Scenario asked = change().apply(base);
    return Stream.concat(
            Bicrystal.describeFit(asked).map(Spelling::capitalised).stream(),
            Stream.of("The seeds are left out.")
                .filter(
                    words -> asked.timeline().patches().size() < base.timeline().patches().size()))
        .collect(Collectors.joining(" "));
  }

  boolean isChanged() {
    return problem().isPresent() || !change().apply(base).equals(base);
  }

  Grid grid() {
    budget.check(points);
    return new Grid(size, points.stream().map(Long::intValue).toList());
  }

  /** The change as it now stands. It holds no link to this draft, so any thread may apply it. */
  UnaryOperator<Scenario> change() {
    Grid grid = grid();
    long seed = randomSeed;
    Optional<SchemeName> chosen = scheme;
    Map<Parameter, OptionalDouble> typed = Map.copyOf(settings);
    return scenario -> {
      Settings changed = scenario.settings();
      for (Map.Entry<Parameter, OptionalDouble> entry : typed.entrySet()) {
        changed =
            entry.getValue().isPresent()
                ? changed.with(Map.of(entry.getKey(), entry.getValue().getAsDouble()))
                : changed.without(entry.getKey());
      }
      // Seeds on top of a new bicrystal would add boundaries of their own.
      boolean dropsSeeds =
          changed.has(Parameter.BICRYSTAL) && !scenario.settings().has(Parameter.BICRYSTAL);
      return scenario
          .withTimeline(scenario.timeline().keeping(edit -> !(dropsSeeds && edit instanceof Patch)))
          .withSettings(changed.without(Parameter.BICRYSTAL))
          .withGrid(grid)
          .withRandomSeed(seed)
          .withSettings(changed)
          .withScheme(chosen.orElse(scenario.scheme()));
    };
  }
}
