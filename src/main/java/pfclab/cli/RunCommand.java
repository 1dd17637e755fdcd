package pfclab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pfclab.simulation.Execution;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.runs.Source;
import pfclab.text.Decimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pfclab run}. */
@Command(
    name = "run",
    description = "Runs a scenario to its end time, with no window.",
    footer =
        "%nIt writes history.csv, initial.npy, final.npy, final.png, summary.json and run.pfc.%nCtrl-C stops it, and leaves a run.pfc to go on from.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SourceOptions options;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.DESCRIPTION)
  private String source;

  @Mixin private FolderOption out;

  @Option(
      names = "--save-at",
      split = ",",
      paramLabel = "T",
      description = "Also saves the field at these times: 1,100 gives t1.npy and t100.npy.")
  private List<String> saveAt = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads share the transforms. It never changes the result.")
  private @Nullable Integer threads;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (threads != null && (threads < 1 || threads > Execution.MOST_THREADS)) {
      throw new BadInputException(
          "--threads " + threads + " must be from 1 to " + Execution.MOST_THREADS);
    }
    Source read = options.read(source, err);
    if (!read.document().variants().isEmpty()) {
      err.println(
          "pfclab: note: " + source + " is a comparison, and run computes only its first run.");
    }
    double end = read.document().scenario().end();
    SortedSet<Double> times = saveTimes(end);
    Source input =
        whyNotContinue(read, times)
            .map(reason -> SourceOptions.recomputed(read, source, reason, err))
            .orElse(read);
    BatchJob job = new BatchJob(input.document(), times);
    // A run that only goes on loses nothing by replacing its own file.
    List<Path> kept = input.past().isPresent() ? List.of() : input.files();
    try (Interruption interruption = new Interruption();
        OutputFolder folder = out.open(job.fileNames(), kept)) {
      BatchJob.Outcome outcome;
      try (Progress progress =
          Progress.onTerminal(
              err, input.past().map(past -> past.state().moment().time() / end).orElse(0.0))) {
        outcome =
            job.run(
                input.past(),
                new Execution(
                    Objects.requireNonNullElse(threads, Execution.AUTOMATIC),
                    interruption::isAsked),
                folder,
                progress);
      }
      return report(outcome, err);
    }
  }

  private static Optional<String> whyNotContinue(Source source, SortedSet<Double> saveTimes) {
    return source
        .past()
        .flatMap(
            past -> {
              double end = source.document().scenario().end();
              double stored = past.state().moment().time();
              String state = "its stored state, at t = " + Decimal.rounded(stored, 6);
              // Another revision's steps cannot be repeated, so there its own state is the better
              // start.
              if (past.isOfAnotherRevision() ? stored > end : !past.state().precedes(end)) {
                return Optional.of("stepping.end is not after " + state);
              }
              return !saveTimes.isEmpty() && saveTimes.first() < stored
                  ? Optional.of("--save-at asks for a time before " + state)
                  : Optional.empty();
            });
  }

  private int report(BatchJob.Outcome outcome, PrintWriter err) {
    String time = "t = " + Decimal.rounded(outcome.time(), 6);
    if (outcome.interrupted()) {
      err.println(
          "pfclab: stopped at "
              + time
              + ". The results so far are in "
              + out
              + ". To go on, run "
              + out.resolve(BatchJob.SAVED_RUN)
              + ".");
      return Main.FAILED;
    }
    if (outcome.failure().isPresent()) {
      err.println("pfclab: " + source + ": " + outcome.failure().get());
      err.println("The results up to the last good state, at " + time + ", are in " + out + ".");
      return Main.FAILED;
    }
    spec.commandLine()
        .getOut()
        .println(
            "Reached t = "
                + Decimal.exact(outcome.time())
                + " in "
                + outcome.steps()
                + " steps. The results are in "
                + out
                + ".");
    return 0;
  }

  private SortedSet<Double> saveTimes(double end) {
    SortedSet<Double> times = new TreeSet<>();
    for (String typed : saveAt) {
      double time = Typed.number("--save-at", typed);
      if (time < 0 || time > end) {
        throw new BadInputException(
            "--save-at "
                + typed
                + " must be a time from 0 to stepping.end = "
                + Decimal.exact(end));
      }
      times.add(time);
    }
    return times;
  }
}
