package pfclab.scenario;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.spectral.Deformation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/**
 * A start and a timeline of edits. A run is a pure function of this value.
 *
 * @param startField the first field, in place of a uniform one at the settings' mean
 */
public record Scenario(
    Grid grid,
    Optional<Field> startField,
    long randomSeed,
    SchemeName scheme,
    Settings settings,
    Timeline timeline) {
  public static final long DEFAULT_RANDOM_SEED = 1;

  public Scenario {
    grid.size().forEach(Quantity.LENGTH::check);
    if (startField.isPresent() == settings.has(Parameter.MEAN)) {
      throw new IllegalArgumentException("a scenario starts from either a mean or a field");
    }
    if (startField.isPresent() && !startField.get().grid().equals(grid)) {
      throw new IllegalArgumentException("the starting field is on another grid");
    }
    Bicrystal.check(grid, settings);
    Parameter.OF_THE_LOAD.forEach(load -> Load.checkPlane(grid, load, settings.get(load)));
    timeline.edits().forEach(edit -> edit.checkFits(grid));
    Schedule.startingWith(settings, 0).checkStepBounds(timeline);
    checkErrorControl(scheme, settings, timeline);
    scheme.checkSuits(settings.material());
    timeline.edits().forEach(edit -> edit.checkSuits(settings.material()));
  }

  /** Edits at one time are judged together, since no step is taken between them. */
  private static void checkErrorControl(SchemeName first, Settings settings, Timeline timeline) {
    SchemeName scheme = first;
    double error = settings.get(Parameter.ERROR);
    double since = 0;
    for (int i = 0; i <= timeline.edits().size() && !settings.uniformSteps(); i++) {
      Edit edit = i < timeline.edits().size() ? timeline.edits().get(i) : null;
      if ((edit == null || edit.at() > since) && error > 0 && !scheme.estimatesItsError()) {
        throw new InvalidValueException(
            Parameter.ERROR.path(),
            Decimal.exact(error),
            "cannot be used with the scheme %s%s, which has no estimate of its error. Use bdf2 or bdf3"
                .formatted(
                    Spelling.of(scheme), since > 0 ? " at t = " + Decimal.exact(since) : ""));
      }
      since = edit == null ? since : edit.at();
      scheme = edit instanceof SchemeChange other ? other.scheme() : scheme;
      error =
          edit instanceof Change change && change.parameter() == Parameter.ERROR
              ? change.value()
              : error;
    }
  }

  /** A uniform start, with no edits. */
  public static Scenario of(Grid grid, Settings settings) {
    return new Scenario(
        grid, Optional.empty(), DEFAULT_RANDOM_SEED, SchemeName.BDF2, settings, Timeline.EMPTY);
  }

  public Material material() {
    return settings.material();
  }

  /** The settings at which its material grows in a box of its dimension. */
  public Material.Recipe recipe() {
    return material().recipeIn(grid.dimension());
  }

  /** The lattice of a seed that names none. */
  public Lattice lattice() {
    return material().latticeIn(grid.dimension());
  }

  /** Whether its material's own lattice repeats, so that defects and strain have a meaning. */
  public boolean hasAPeriodicLattice() {
    return lattice().cell().isPresent();
  }

  /** The scheme in force once so many of the edits have acted. */
  public SchemeName schemeAfter(int edits) {
    for (int i = edits - 1; i >= 0; i--) {
      if (timeline.edits().get(i) instanceof SchemeChange change) {
        return change.scheme();
      }
    }
    return scheme;
  }

  public SchemeName schemeAt(double time) {
    return schemeAfter(
        (int) timeline.edits().stream().takeWhile(edit -> edit.at() <= time).count());
  }

  /** The places in the timeline of the edits that a run lands on, and restarts its scheme at. */
  public BitSet jumps() {
    return Jumps.of(settings, timeline);
  }

  /** Every scheme that the run uses. */
  public Set<SchemeName> schemes() {
    Set<SchemeName> all = EnumSet.of(scheme);
    timeline.schemeChanges().forEach(change -> all.add(change.scheme()));
    return all;
  }

  /** Whether the estimated error chooses the steps at any time. */
  public boolean controlsError() {
    return uses(Parameter.ERROR);
  }

  /** Its settings, after the changes up to a time. One that is being ramped is rounded. */
  public Map<Parameter, Double> valuesAt(double time) {
    Map<Parameter, Double> values = new EnumMap<>(settings.values());
    Schedule schedule =
        Schedule.startingWith(settings, values.getOrDefault(Parameter.MEAN, 0.0))
            .through(timeline.edits(), time);
    for (Parameter parameter : Parameter.steerable()) {
      Ramp ramp = schedule.ramp(parameter);
      values.replace(
          parameter, time < ramp.end() ? Decimal.round(ramp.valueAt(time), 3) : ramp.to());
    }
    return values;
  }

  /** The value that a steerable parameter starts with, and each that it is changed to. */
  public DoubleStream valuesOf(Parameter parameter) {
    return DoubleStream.concat(
        settings.has(parameter) ? DoubleStream.of(settings.get(parameter)) : DoubleStream.empty(),
        timeline.changesOf(parameter).stream().mapToDouble(Change::value));
  }

  /** Whether a parameter is ever other than 0. */
  public boolean uses(Parameter parameter) {
    return valuesOf(parameter).anyMatch(value -> value != 0);
  }

  public Deformation deformationAt(double time) {
    return Schedule.startingWith(settings, 0).through(timeline.edits(), time).deformationAt(time);
  }

  public double end() {
    return settings.get(Parameter.END);
  }

  /** Whether the two runs differ at most in their edits and their end times. */
  public boolean startsLike(Scenario other) {
    return grid.equals(other.grid)
        && randomSeed == other.randomSeed
        && scheme == other.scheme
        && (settings.equals(other.settings)
            || settings.without(Parameter.END).equals(other.settings.without(Parameter.END)))
        && startField.equals(other.startField);
  }

  /** Whether the two runs differ at most in their edits, their end times and how they step. */
  public boolean startsTheSameExperimentAs(Scenario other) {
    return grid.equals(other.grid)
        && randomSeed == other.randomSeed
        && material() == other.material()
        && startField.equals(other.startField)
        && Stream.of(Parameter.values())
            .filter(each -> each.role() != Parameter.Role.STEP_CONTROL && each != Parameter.END)
            .allMatch(
                each ->
                    Objects.equals(settings.values().get(each), other.settings.values().get(each)));
  }

  /** The time from which the two runs differ, or infinity if they never do. */
  public double partsFrom(Scenario other) {
    List<Edit> own = timeline.edits();
    List<Edit> theirs = other.timeline.edits();
    int shared = 0;
    while (shared < Math.min(own.size(), theirs.size())
        && own.get(shared).equals(theirs.get(shared))) {
      shared++;
    }
    return !startsLike(other)
        ? 0
        : Stream.concat(own.stream().skip(shared), theirs.stream().skip(shared))
            .mapToDouble(Edit::at)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }

  public Scenario withEnd(double time) {
    return withSettings(settings.with(Map.of(Parameter.END, time)));
  }

  public Scenario withTimeline(Timeline edits) {
    return new Scenario(grid, startField, randomSeed, scheme, settings, edits);
  }

  /** Without what the hand did after this time. */
  public Scenario asOf(double time) {
    return withTimeline(timeline.branchingAt(time));
  }

  public Scenario withSettings(Settings values) {
    return new Scenario(grid, startField, randomSeed, scheme, values, timeline);
  }

  public Scenario withScheme(SchemeName other) {
    return new Scenario(grid, startField, randomSeed, other, settings, timeline);
  }

  public Scenario withRandomSeed(long seed) {
    return new Scenario(grid, startField, seed, scheme, settings, timeline);
  }

  /** Moves to another box. Seeds keep their size, and their place relative to the box. */
  public Scenario withGrid(Grid other) {
    if (startField.isPresent() && !other.points().equals(grid.points())) {
      throw new InvalidValueException(
          "domain.points",
          other.points().toString(),
          "must stay " + grid.points() + ", the shape of the starting field");
    }
    return new Scenario(
        other,
        startField.map(field -> field.stretchedTo(other)),
        randomSeed,
        scheme,
        settings,
        timeline.carried(grid, other));
  }

  /**
   * What Restart runs: the script and the starting seeds and zones, with each parameter starting
   * where the hand last put it.
   */
  public Scenario afresh() {
    Map<Parameter, Double> steered = new EnumMap<>(Parameter.class);
    Timeline byHand = timeline.keeping(edit -> edit.origin() == Edit.Origin.HAND);
    byHand.changes().forEach(change -> steered.put(change.parameter(), change.value()));
    SchemeName chosen =
        byHand.schemeChanges().stream()
            .map(SchemeChange::scheme)
            .reduce(scheme, (old, newer) -> newer);
    Change mean =
        byHand.changesOf(Parameter.MEAN).stream().reduce((old, newer) -> newer).orElse(null);
    Timeline kept =
        timeline.keeping(edit -> edit.origin() == Edit.Origin.SCRIPT || edit.isPartOfTheStart());

    // A field has a mean of its own, and the box's mean has a meaning only once the walls stand.
    if (mean != null && (startField.isPresent() || mean.ofTheBox())) {
      steered.remove(Parameter.MEAN);
      kept = kept.with(List.of(mean.to(mean.value(), 0).movedTo(0)));
    }
    if (kept.changes().stream().anyMatch(Change::boundsTheStep)) {
      // The script's bounds on the step are only known to agree with its own starting ones.
      steered.keySet().removeAll(Set.of(Parameter.TAU_MIN, Parameter.TAU_MAX));
    }
    if (kept.schemeChanges().stream().anyMatch(other -> !other.scheme().estimatesItsError())) {
      // The script goes on to a scheme that could not take it.
      steered.remove(Parameter.ERROR);
    }
    return Bicrystal.fitted(
        new Scenario(grid, startField, randomSeed, chosen, settings.with(steered), kept));
  }

  /** Returns the lattices of the crystal seeds that are placed before a time. */
  public Set<Lattice> latticesSeededBefore(double time) {
    return timeline.patches().stream()
        .filter(seed -> seed.kind().hasLattice() && seed.at() < time)
        .map(
            seed ->
                seed.kind() == Patch.Kind.STRIPES
                    ? Lattice.STRIPES
                    : seed.lattice().orElse(lattice()))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Lattice.class)));
  }
}
