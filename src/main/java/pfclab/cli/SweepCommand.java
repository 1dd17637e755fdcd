package pfclab.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Series;
import pfclab.experiments.Outcome;
import pfclab.experiments.Sweep;
import pfclab.experiments.SweepFiles;
import pfclab.experiments.SweepPlot;
import pfclab.experiments.SweepTable;
import pfclab.experiments.Variation;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.runs.Source;
import pfclab.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pfclab sweep}. */
@Command(
    name = "sweep",
    description = "Runs a scenario for many values of one or two keys, on every core.",
    footer =
        "%nIt writes sweep.csv and sweep.png.%nExample: pfclab sweep stripes --vary initial.mean=-0.4:0:5 --vary model.epsilon=0.1,0.25 --out phases")
final class SweepCommand extends BaseCommand {
  @Mixin private SourceOptions options;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.DESCRIPTION)
  private String source;

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "KEY=VALUES",
      description =
          "A key as for --set, and its values: 0.1,0.2,0.3, or first:last:count. Once or twice.")
  private List<String> vary = new ArrayList<>();

  @Option(
      names = "--plot",
      paramLabel = "COLUMN",
      description =
          "Also writes plot.png and plot.svg: this column of sweep.csv against the first key, with a curve for each value of the second.")
  private @Nullable String plot;

  @Mixin private FolderOption results;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Source base = options.read(source, err());
    Sweep sweep =
        new Sweep(
            vary.stream().map(Variation::parse).toList(),
            more -> options.readWith(source, more).document(),
            SourceOptions.budget());
    options.noteUnused(err(), "shot", "movie", "caption");
    sweep.check();
    SweepFiles files =
        new SweepFiles(
            sweep,
            base.document(),
            Optional.ofNullable(plot)
                .map(typed -> new SweepPlot(sweep, columnNamed(typed, sweep))));
    OutputFolder folder = results.open(files.names(), base.files());
    try (Interruption interruption = new Interruption(true)) {
      try (Progress progress = Progress.onTerminal(err(), 0)) {
        sweep.run(progress.monitor(interruption::isAsked, this::note), ended -> {});
      }
      boolean stopped = interruption.isAsked();
      return reportOn(
          folder,
          () -> {
            files.save(folder);
            files
                .plot()
                .filter(SweepPlot::isEmpty)
                .ifPresent(
                    empty ->
                        note(
                            "no case has a value of "
                                + empty.column()
                                + " at its end, so the plot is empty."));
            return stopped
                ? fail("stopped. The cases that had ended are in " + results + ".")
                : report(sweep);
          });
    }
  }

  private static String columnNamed(String typed, Sweep sweep) {
    String column = typed.strip().toLowerCase(Locale.ROOT);
    if (!SweepTable.numberColumns().contains(column)) {
      throw new BadInputException(
          "--plot "
              + typed
              + " is no column of numbers in sweep.csv. "
              + Spelling.suggest(column, SweepTable.numberColumns()));
    }
    Optional<Series> series = SweepTable.seriesOf(column);
    if (series.isPresent()
        && IntStream.range(0, sweep.cases())
            .filter(index -> sweep.outcomeOf(index).isEmpty())
            .noneMatch(index -> series.get().suits(sweep.documentOf(index).scenario()))) {
      throw new BadInputException("--plot " + typed + " needs " + series.get().needs().words());
    }
    return column;
  }

  private int report(Sweep sweep) {
    int finished = sweep.cases();
    for (int index = 0; index < sweep.cases(); index++) {
      if (sweep.outcomeOf(index).orElseThrow() instanceof Outcome.Failed failed) {
        String values = String.join(" ", sweep.overridesOf(index));
        err().println("pfclab: warning: the case " + values + " failed: " + failed.reason());
        finished--;
      }
    }
    print(
        "%s of %s cases finished. The results are in %s."
            .formatted(finished, sweep.cases(), results));
    return finished > 0 ? 0 : Main.FAILED;
  }
}
