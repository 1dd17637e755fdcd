package pfclab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import pfclab.scenario.Decimal;
import pfclab.storage.BadInputException;
import pfclab.storage.OutputFolder;
import pfclab.storage.ScenarioReader;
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
    footer = "%nIt writes history.csv, initial.npy, final.npy, final.png and summary.json.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SourceOptions options;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.DESCRIPTION)
  private String source;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results. It is made if need be.")
  private Path out;

  @Option(
      names = "--save-at",
      split = ",",
      paramLabel = "T",
      description = "Also saves the field at these times: 1,100 gives t1.npy and t100.npy.")
  private List<String> saveAt = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    ScenarioReader.Result input = options.read(source, err);
    double end = input.document().scenario().end();
    BatchJob job = new BatchJob(input.document(), saveTimes(end));
    PrintWriter terminal = Terminal.isStandardError() ? err : new PrintWriter(Writer.nullWriter());
    try (OutputFolder folder = new OutputFolder(out, job.fileNames(), input.files())) {
      BatchJob.Outcome outcome;
      try (Progress progress = new Progress(terminal, end, () -> System.nanoTime() * 1e-9)) {
        outcome = job.run(folder, progress);
      }
      if (outcome.failure().isPresent()) {
        err.println("pfclab: " + source + ": " + outcome.failure().get());
        err.println(
            "The results up to the last good state, at t = "
                + Decimal.rounded(outcome.time(), 6)
                + ", are in "
                + out
                + ".");
        return Main.FAILED;
      }
      spec.commandLine()
          .getOut()
          .println(
              "Reached t = "
                  + Decimal.exact(end)
                  + " in "
                  + outcome.steps()
                  + " steps. The results are in "
                  + out
                  + ".");
      return 0;
    }
  }

  private SortedSet<Double> saveTimes(double end) {
    SortedSet<Double> times = new TreeSet<>();
    for (String typed : saveAt) {
      String complaint =
          "--save-at " + typed + " must be a time from 0 to stepping.end = " + Decimal.exact(end);
      try {
        double time = Decimal.parse(typed);
        if (time < 0 || time > end) {
          throw new BadInputException(complaint);
        }
        times.add(time + 0.0);
      } catch (NumberFormatException problem) {
        throw new BadInputException(complaint, problem);
      }
    }
    return times;
  }
}
