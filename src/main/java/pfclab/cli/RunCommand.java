package pfclab.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pfclab.experiments.MeasurementTables;
import pfclab.replay.TimeLeft;
import pfclab.scenario.Scenario;
import pfclab.simulation.Execution;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.runs.Source;
import pfclab.text.Decimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pfclab run}. */
@Command(
    name = "run",
    description = "Runs a scenario to its end time, with no window.",
    footer =
        "%nIt writes history.csv, initial.npy, final.npy, final.png, summary.json and run.pfc.%nCtrl-C stops it, and leaves a run.pfc to go on from. That file is also written once a minute.")
final class RunCommand extends BaseCommand {
  @Mixin private SourceOptions options;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.DESCRIPTION)
  private String source;

  @Mixin private FolderOption results;

  @Option(
      names = "--save-at",
      split = ",",
      paramLabel = "T",
      description = "Also saves the field at these times: 1,100 gives t1.npy and t100.npy.")
  private List<String> saveAt = new ArrayList<>();

  @Option(
      names = "--measure-every",
      paramLabel = "T",
      description = "Also writes measurements.csv and grains.csv, at t = 0, T, 2T and so on.")
  private @Nullable String measureEvery;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads share the transforms. It never changes the result.")
  private @Nullable Integer threads;

  @Override
  public Integer call() throws IOException {
    if (threads != null && (threads < 1 || threads > Execution.MOST_THREADS)) {
      throw new BadInputException(
          "--threads " + threads + " must be from 1 to " + Execution.MOST_THREADS);
    }
    Source read = options.read(source, err());
    if (!read.document().variants().isEmpty()) {
      note(source + " is a comparison, and run computes only its first run.");
    }
    options.noteUnused(err(), "shot", "movie");
    Scenario scenario = read.document().scenario();
    RunOutputs asked = new RunOutputs(saveTimes(scenario.end()), measureTimes(scenario));
    try (Interruption interruption = new Interruption(FinalPicture.mayHaveText(read.document()));
        OutputFolder folder = results.open(this)) {
      return reportOn(folder, () -> run(read, asked, folder, interruption));
    }
  }

  private int run(Source read, RunOutputs asked, OutputFolder folder, Interruption interruption)
      throws IOException {
    RunPlan plan = new RunPlan(read, asked, folder);
    plan.prepareFolder();
    Source input =
        plan.whyRecompute()
            .map(reason -> SourceOptions.recomputed(read, source, reason, err()))
            .orElse(read);
    Execution execution =
        new Execution(
            Objects.requireNonNullElse(threads, Execution.AUTOMATIC),
            interruption::isAsked,
            this::note);
    double end = input.document().scenario().end();
    double done = input.past().map(past -> past.state().moment().time() / end).orElse(0.0);
    BatchJob.Outcome outcome;
    try (Progress progress = Progress.onTerminal(err(), done)) {
      outcome = new BatchJob(input, plan.outputs(), folder, TimeLeft::now).run(execution, progress);
    }
    return report(outcome);
  }

  private int report(BatchJob.Outcome outcome) {
    String time = "t = " + Decimal.rounded(outcome.time(), 6);
    if (outcome.interrupted()) {
      return fail(
          "stopped at %s. The results so far are in %s. To go on, run %s."
              .formatted(time, results, results.resolve(RunFolder.SAVED_RUN)));
    }
    if (outcome.failure().isPresent()) {
      return fail(
          source + ": " + outcome.failure().get(),
          "The results up to the last good state, at " + time + ", are in " + results + ".");
    }
    print(
        "Reached t = %s in %s steps. The results are in %s."
            .formatted(Decimal.exact(outcome.time()), outcome.steps(), results));
    return 0;
  }

  private SortedSet<Double> saveTimes(double end) {
    SortedSet<Double> times = new TreeSet<>();
    for (String typed : saveAt) {
      double time = Typed.number("--save-at", typed);
      if (time < 0 || time > end) {
        throw new BadInputException(
            "--save-at %s must be a time from 0 to stepping.end = %s"
                .formatted(typed, Decimal.exact(end)));
      }
      times.add(time);
    }
    return times;
  }

  private SortedSet<Double> measureTimes(Scenario scenario) {
    if (measureEvery == null) {
      return new TreeSet<>();
    }
    double interval = Typed.number("--measure-every", measureEvery);
    if (!(interval > 0 && scenario.end() / interval <= MeasurementTables.MOST_TIMES)) {
      throw new BadInputException(
          "--measure-every %s must be above 0, and give at most %s rows up to stepping.end = %s"
              .formatted(
                  measureEvery, MeasurementTables.MOST_TIMES, Decimal.exact(scenario.end())));
    }
    if (interval > scenario.end()) {
      note(
          "--measure-every "
              + measureEvery
              + " is longer than the run, so only t = 0 is measured.");
    }
    Optional<String> reason =
        SourceOptions.budget()
            .forRun(scenario)
            .whyNot(MemoryBudget.Analysis.TABLES, scenario.grid(), 1);
    if (reason.isPresent()) {
      throw new BadInputException("--measure-every analyses the field, and " + reason.get());
    }
    return new TreeSet<>(MeasurementTables.timesUpTo(scenario.end(), interval));
  }
}
