package pfclab.storage.runs;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.scenario.Coefficients;
import pfclab.scenario.Edit;
import pfclab.scenario.MeanCourse;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Parameter;
import pfclab.scenario.Ramp;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Moment;
import pfclab.simulation.Preview;
import pfclab.simulation.SolverState;
import pfclab.spectral.SpectralField;
import pfclab.stepping.Levels;
import pfclab.storage.ScenarioKeys;
import pfclab.text.Spelling;

/**
 * A saved run's {@code run.json}. These names, in snake case, are the format, as are those of
 * {@link Ramp}: never rename one.
 *
 * @param defaults the value of each key that a scenario could leave out, when this was written
 * @param handEdits the places in the timeline of the edits that were made by hand
 */
record Manifest(
    int format,
    int solverRevision,
    Map<String, Double> defaults,
    List<Integer> handEdits,
    double shown,
    double reached,
    List<String> historyColumns,
    State state,
    List<Picture> previews) {
  /**
   * The keys that every file has. A lesson for students has no others.
   *
   * @param handout whether the file is such a lesson, with no computed past
   */
  record Head(int format, Map<String, Double> defaults, boolean handout) {
    Head {
      for (NumberKey key : ScenarioKeys.NUMBERS) {
        if (defaults.containsKey(key.path())) {
          key.check(defaults.get(key.path()));
        }
      }
    }

    static Head ofHandout(Scenario scenario) {
      return new Head(FORMAT, defaultsOf(scenario), true);
    }

    RunFileKind kind() {
      if (handout) {
        return RunFileKind.HANDOUT;
      }
      return format < FORMAT ? RunFileKind.OLDER_RUN : RunFileKind.RUN;
    }
  }

  static final int FORMAT = 3;

  static final Gson JSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .setPrettyPrinting()
          .create();

  /**
   * All of the solver's state but its arrays.
   *
   * @param levels the newest first
   * @param row the newest level's, by column; it has no modified energy yet
   * @param coefficients those that the newest level was solved with, by key
   * @param schedule the ramps in force, by key; the mean's is that of the whole box
   * @param fills by the id of each standing wall, the mass that it added over the box's volume
   */
  record State(
      List<Level> levels,
      long rowsBefore,
      int editsApplied,
      double proposal,
      double missedSquare,
      double furthestTrial,
      Map<String, Ramp> schedule,
      @Nullable Map<Integer, Double> fills,
      double restartTime,
      long restartStep,
      Map<String, Double> row,
      @Nullable Map<String, Double> coefficients,
      double mean,
      double squaredDualChange,
      double startMean,
      double startExcess,
      long transforms) {}

  record Level(double time, double tau) {}

  record Picture(
      double time,
      double tau,
      long rowsBefore,
      int editsApplied,
      double epsilon,
      double mean,
      double low,
      double high) {
    static Picture of(Preview preview) {
      Moment moment = preview.moment();
      Preview.Key key = preview.key();
      return new Picture(
          moment.time(),
          moment.tau(),
          moment.rows(),
          moment.editsApplied(),
          key.epsilon(),
          key.mean(),
          key.low(),
          key.high());
    }

    /** The stored mean counts {@code fill}, which is 0 from format 3 on. */
    Preview toPreview(Scenario scenario, int revision, double fill, byte[] shades) {
      return new Preview(
          new Moment(scenario, editsApplied, time, tau, rowsBefore, revision),
          new Preview.Key(epsilon, mean - fill, low, high),
          shades);
    }
  }

  private static Map<String, Double> defaultsOf(Scenario scenario) {
    Map<String, Double> defaults = new TreeMap<>();
    for (NumberKey key : ScenarioKeys.NUMBERS) {
      key.defaultValue().ifPresent(value -> defaults.put(key.path(), value));
    }
    defaults.put(
        Parameter.ITERATION_TOLERANCE.path(),
        scenario
            .settings()
            .without(Parameter.ITERATION_TOLERANCE)
            .iterationTolerance(scenario.settings().get(Parameter.TOLERANCE)));
    return defaults;
  }

  static Manifest of(Scenario scenario, Past past) {
    List<Edit> edits = scenario.timeline().edits();
    return new Manifest(
        FORMAT,
        past.state().moment().revision(),
        defaultsOf(scenario),
        IntStream.range(0, edits.size())
            .filter(i -> edits.get(i).origin() == Edit.Origin.HAND)
            .boxed()
            .toList(),
        past.shown(),
        past.reached(),
        HistoryColumn.NAMES,
        describe(past.state()),
        past.previews().stream().map(Picture::of).toList());
  }

  private static State describe(Checkpoint checkpoint) {
    SolverState solver = checkpoint.state();
    SolverState.Totals totals = solver.totals();
    Map<String, Ramp> schedule = new LinkedHashMap<>();
    solver.schedule().ramps().forEach((parameter, ramp) -> schedule.put(parameter.key(), ramp));
    schedule.put(Parameter.MEAN.key(), solver.schedule().mean().ofTheBox());
    Map<String, Double> row = new LinkedHashMap<>();
    Stream.of(HistoryColumn.values())
        .forEach(column -> row.put(Spelling.of(column), column.of(totals.row())));
    row.values().removeIf(value -> value.isNaN());
    Map<String, Double> coefficients = new LinkedHashMap<>();
    Coefficients.PARAMETERS.forEach(
        key -> coefficients.put(key.key(), totals.coefficients().get(key)));
    return new State(
        solver.levels().all().stream().map(level -> new Level(level.time(), level.tau())).toList(),
        checkpoint.moment().rows(),
        solver.editsApplied(),
        solver.proposal(),
        solver.missedSquare(),
        checkpoint.furthestTrial(),
        schedule,
        solver.schedule().mean().fills(),
        solver.restart().time(),
        solver.restart().step(),
        row,
        coefficients,
        totals.mean(),
        totals.squaredDualChange(),
        totals.startMean(),
        totals.startExcess(),
        totals.transforms());
  }

  /** The row of the newest level, which the history may not have yet. */
  HistoryRow openRow() {
    return HistoryColumn.decoderOf(List.copyOf(state.row().keySet()))
        .apply(state.row().values().stream().mapToDouble(value -> value).toArray());
  }

  /** {@code fields} has one for each level, the newest first, and {@code fills} for each wall. */
  Checkpoint toCheckpoint(
      Scenario scenario, List<SpectralField> fields, Map<Integer, Double> fills) {
    Levels levels = null;
    for (int i = fields.size() - 1; i >= 0; i--) {
      levels =
          new Levels(
              state.levels().get(i).time(), state.levels().get(i).tau(), fields.get(i), levels);
    }
    Levels newest = Objects.requireNonNull(levels);
    // A parameter that is newer than the file has always had its default.
    Map<Parameter, Ramp> ramps =
        new EnumMap<>(Schedule.startingWith(scenario.settings(), state.mean()).ramps());
    ramps.replaceAll(
        (parameter, unchanged) -> state.schedule().getOrDefault(parameter.key(), unchanged));
    HistoryRow row = openRow();
    Schedule scripted =
        Schedule.startingWith(scenario.settings(), state.mean())
            .through(scenario.timeline().edits().subList(0, state.editsApplied()), newest.time());
    MeanCourse mean =
        new MeanCourse(
            Objects.requireNonNull(state.schedule().get(Parameter.MEAN.key())),
            fills,
            scripted.mean().aimsAtTheBox());
    Schedule schedule = new Schedule(scenario.settings().material(), ramps, mean, scripted.zones());
    Map<String, Double> saved =
        Objects.requireNonNullElse(
            state.coefficients(), Map.of("epsilon", row.epsilon(), "mean", state.mean()));
    Coefficients scheduled = schedule.coefficientsAt(newest.time());
    Coefficients coefficients =
        new Coefficients(
            schedule.material(), key -> saved.getOrDefault(key.key(), scheduled.get(key)));
    return new Checkpoint(
        new Moment(
            scenario,
            state.editsApplied(),
            newest.time(),
            newest.tau(),
            state.rowsBefore(),
            solverRevision),
        new SolverState(
            newest,
            state.proposal(),
            state.missedSquare(),
            schedule,
            scenario.schemeAfter(state.editsApplied()),
            state.editsApplied(),
            new SolverState.Restart(state.restartTime(), state.restartStep()),
            new SolverState.Totals(
                row,
                coefficients,
                state.squaredDualChange(),
                state.startMean(),
                state.startExcess(),
                state.transforms())),
        state.furthestTrial());
  }
}
