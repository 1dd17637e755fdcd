package pfclab.experiments;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.replay.ProgressMonitor;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.scenario.ZoneEvent;
import pfclab.simulation.Execution;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.RoughSteps;
import pfclab.simulation.RunDriver;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.fields.Matrix;
import pfclab.storage.files.BadInputException;
import pfclab.text.Typeset;

/** Repeats a run more finely, and says how far its result moved. */
public enum RunCheck {
  HALVED_STEPS,
  DOUBLED_GRID;

  private static final List<Parameter> STEP_CONTROLS =
      Stream.concat(
              Parameter.steerable(Parameter.Role.STEP_CONTROL).stream(), Stream.of(Parameter.TAU))
          .toList();

  /** A change shows from this share of the field's range, or of a faint pattern's if it is flat. */
  private static final double VISIBLE = 0.02;

  private static final double FAINTEST_PATTERN = 0.01;

  /** What was found, and that in words. */
  public record Result(Distance distance, long steps, String text) {}

  /** {@code field} is the scenario's own at that time. */
  public Result run(
      Scenario scenario, double time, Field field, MemoryBudget budget, ProgressMonitor monitor) {
    Scenario finer = this == HALVED_STEPS ? halved(scenario) : doubled(scenario, budget);
    RunDriver run =
        RunDriver.endless(
            new Simulation(
                finer, row -> {}, new Execution(Execution.AUTOMATIC, monitor::isCancelled)));
    run.reach(time, reached -> monitor.advanced(ProgressMonitor.Stage.SOLVING, reached / time));
    Distance distance = Distance.between(field, run.fieldAt(time));
    boolean laterNoise =
        this == DOUBLED_GRID
            && finer.timeline().patches().stream()
                .anyMatch(patch -> patch.kind() == Patch.Kind.NOISE && patch.at() <= time);
    String how = this == HALVED_STEPS ? "With halved steps" : "On a doubled grid";
    String relative = Typeset.number(distance.relative(), 2);
    String greatest = Typeset.number(distance.greatest(), 2);
    String text =
        "%s, the field at t = %s moved by %s of its norm, and by at most %s at any point. %s"
            .formatted(how, Typeset.time(time), relative, greatest, verdict(distance, field));
    String noise = " Noise added after the start is drawn anew on that grid, which moves it too.";
    return new Result(distance, run.current().openRow().step(), laterNoise ? text + noise : text);
  }

  private String verdict(Distance distance, Field field) {
    DoubleSummaryStatistics densities =
        IntStream.range(0, field.grid().cells()).mapToDouble(field::get).summaryStatistics();
    return distance.greatest()
            <= VISIBLE * Math.max(FAINTEST_PATTERN, densities.getMax() - densities.getMin())
        ? "That is too little to see."
        : "That is enough to see, so use "
            + (this == HALVED_STEPS ? "shorter steps" : "more points")
            + " before you trust its details.";
  }

  /** A step's change is in proportion to the step, so half the tolerance halves an adaptive one. */
  private static Scenario halved(Scenario scenario) {
    boolean noisy =
        scenario.uses(Parameter.THERMAL_NOISE)
            || scenario.timeline().edits().stream().anyMatch(ZoneEvent.Move.class::isInstance);
    Map<Parameter, Double> halves = new EnumMap<>(Parameter.class);
    STEP_CONTROLS.stream()
        .filter(scenario.settings()::has)
        .forEach(
            control -> halves.put(control, half(control, scenario.settings().get(control), noisy)));
    List<Edit> edits =
        scenario.timeline().edits().stream().map(edit -> halved(edit, noisy)).toList();
    return scenario
        .withTimeline(Timeline.EMPTY)
        .withSettings(scenario.settings().with(halves))
        .withTimeline(new Timeline(edits));
  }

  private static Edit halved(Edit edit, boolean noisy) {
    if (edit instanceof Change change && STEP_CONTROLS.contains(change.parameter())) {
      return change.to(half(change.parameter(), change.value(), noisy), change.over());
    }
    return edit;
  }

  private static double half(Parameter control, double value, boolean noisy) {
    // Noise or a torch keeps the steps from shrinking by themselves.
    if (noisy && (control == Parameter.TAU_MIN || control == Parameter.TAU_MAX)) {
      return Math.max(control.min(), Math.min(value, RoughSteps.LONGEST) / 2);
    }
    // Their floor goes as the root of the tolerance.
    if (noisy && control == Parameter.TOLERANCE) {
      return Math.max(control.min(), value / 4);
    }
    // The error of a step goes as τ³ or τ⁴, so a sixteenth of it at least halves the steps.
    return control == Parameter.ERROR
        ? (value == 0 ? 0 : Math.max(Parameter.LEAST_ERROR, value / 16))
        : Math.max(control.min(), value / 2);
  }

  /** The start is interpolated, because noise would be drawn anew on another grid. */
  private static Scenario doubled(Scenario scenario, MemoryBudget budget) {
    Grid grid = scenario.grid();
    List<Long> points = grid.points().stream().map(count -> 2L * count).toList();
    if (!budget.fits(points)) {
      throw new BadInputException(
          "There is not enough memory for a grid of " + points + " points.");
    }
    Grid fine = new Grid(grid.size(), points.stream().map(Long::intValue).toList());
    // A zone must act on the finer grid too, so the start ends before the first one.
    List<Edit> edits = scenario.timeline().edits();
    List<Edit> first =
        edits.stream().takeWhile(edit -> edit.at() == 0 && !(edit instanceof Zone)).toList();
    Field start =
        Matrix.of(new Simulation(scenario.withTimeline(new Timeline(first)), row -> {}).fieldAt(0))
            .resampledTo(fine);
    Predicate<Edit> inTheField =
        edit ->
            edit instanceof Patch
                || (edit instanceof Change change
                    && change.isJump()
                    && change.parameter() == Parameter.MEAN);
    Timeline later =
        new Timeline(
            Stream.concat(
                    first.stream().filter(inTheField.negate()), edits.stream().skip(first.size()))
                .toList());
    return new Scenario(
        fine,
        Optional.of(start),
        scenario.randomSeed(),
        scenario.scheme(),
        scenario
            .settings()
            .without(Parameter.MEAN)
            .without(Parameter.NOISE)
            .without(Parameter.BICRYSTAL),
        later);
  }
}
