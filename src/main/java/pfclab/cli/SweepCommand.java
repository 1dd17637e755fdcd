package pfclab.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Series;
import pfclab.experiments.Outcome;
import pfclab.experiments.Sweep;
import pfclab.experiments.SweepDraft;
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
  private static final int MOST_PRINTED_NOTES = 10;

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
  public Integer call() throws IOException {
    Source base = options.read(source, err());
    Sweep sweep =
        new Sweep(
            vary.stream().map(Variation::parse).toList(),
            more -> options.readWith(source, more).document(),
            SourceOptions.budget());
    if (!base.document().variants().isEmpty()) {
      note(source + " is a comparison, and sweep computes only its first run.");
    }
    options.noteUnused(err(), "shot", "movie", "caption");
    sweep.check();
    SweepFiles files =
        new SweepFiles(
            sweep,
            base.document(),
            Optional.ofNullable(plot)
                .map(typed -> new SweepPlot(sweep, columnNamed(typed, sweep))));
    printNewNotes(sweep, base.document().warnings());
    try (Interruption interruption = new Interruption();
        OutputFolder folder = results.open(this)) {
      files.prepare(folder, base.files());
      return reportOn(folder, () -> run(files, folder, interruption));
    }
  }

  private int run(SweepFiles files, OutputFolder folder, Interruption interruption)
      throws IOException {
    Sweep sweep = files.sweep();
    Set<String> known = sweep.casesByNote().keySet();
    try (Progress progress = Progress.onTerminal(err(), 0);
        SweepDraft draft = new SweepDraft(files, folder)) {
      sweep.run(progress.monitor(interruption::isAsked, this::note), ended -> draft.refresh());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return fail("stopped.");
    }
    boolean stopped = interruption.isAsked();
    files.save(folder);
    printNewNotes(sweep, known);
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
  }

  /** Prints each note that is not among the {@code known} ones once, however many cases have it. */
  private void printNewNotes(Sweep sweep, Collection<String> known) {
    Map<String, List<Integer>> notes = sweep.casesByNote();
    notes.keySet().removeAll(known);
    notes.entrySet().stream()
        .limit(MOST_PRINTED_NOTES)
        .forEach(
            note ->
                err()
                    .println(
                        "pfclab: warning: "
                            + sweep.describe(note.getValue())
                            + ": "
                            + note.getKey()));
    if (notes.size() > MOST_PRINTED_NOTES) {
      note(
          "the notes column of sweep.csv has "
              + (notes.size() - MOST_PRINTED_NOTES)
              + " more warnings.");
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
            .noneMatch(index -> SweepTable.suits(column, sweep.documentOf(index).scenario()))) {
      String needed =
          series.get().isOfAStructure()
              ? "a box of that lattice's dimension"
              : series.get().needs().words();
      throw new BadInputException("--plot " + typed + " needs " + needed);
    }
    return column;
  }

  private int report(Sweep sweep) {
    int finished = sweep.cases();
    for (int index = 0; index < sweep.cases(); index++) {
      if (sweep.outcomeOf(index).orElseThrow() instanceof Outcome.Failed failed) {
        err()
            .println(
                "pfclab: warning: "
                    + sweep.describe(List.of(index))
                    + " failed: "
                    + failed.reason());
        finished--;
      }
    }
    print(
        "%s of %s cases finished. The results are in %s."
            .formatted(finished, sweep.cases(), results));
    return finished > 0 ? 0 : Main.FAILED;
  }
}
