package pfclab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.runs.Past;
import pfclab.storage.runs.Source;
import pfclab.text.Decimal;

/** Decides where {@code pfclab run} starts, and which earlier results in its folder still hold. */
final class RunPlan {
  private final Source source;
  private final OutputFolder folder;
  private final RunOutputs outputs;

  /** Whether the source is the folder's own {@code run.pfc}, which the new one holds in full. */
  private final boolean inOwnFolder;

  /** Whether the record lists that {@code run.pfc}, so that the listed files are of this run. */
  private final boolean onRecord;

  RunPlan(Source source, RunOutputs asked, OutputFolder folder) throws IOException {
    this.source = source;
    this.folder = folder;
    inOwnFolder =
        source.past().filter(this::endsAfter).isPresent()
            && OutputFolder.isAmong(source.files(), folder.resolve(RunFolder.SAVED_RUN));
    onRecord = inOwnFolder && folder.owns(RunFolder.SAVED_RUN);
    RunOutputs rest = inOwnFolder ? withoutFieldsAtHand(asked) : asked;
    outputs = whyRecompute(rest).isEmpty() ? rest : asked;
  }

  /** Lets the command that started the run be given again, with the times that it has passed. */
  private RunOutputs withoutFieldsAtHand(RunOutputs asked) throws IOException {
    double stored = source.past().orElseThrow().state().moment().time();
    SortedSet<Double> times = new TreeSet<>(asked.saveTimes());
    for (double time : asked.saveTimes().headSet(stored)) {
      String name = RunFolder.nameAt(time);
      if (Files.exists(folder.resolve(name)) && folder.owns(name) == onRecord) {
        times.remove(time);
      }
    }
    return new RunOutputs(times, asked.measureTimes());
  }

  RunOutputs outputs() {
    return outputs;
  }

  /** Why a saved run cannot go on from its stored state, if it cannot. */
  Optional<String> whyRecompute() {
    return whyRecompute(outputs);
  }

  private Optional<String> whyRecompute(RunOutputs wanted) {
    if (source.past().isEmpty()) {
      return Optional.empty();
    }
    double stored = source.past().get().state().moment().time();
    String state = "its stored state, at t = " + Decimal.rounded(stored, 6);
    if (!endsAfter(source.past().get())) {
      return Optional.of("stepping.end is not after " + state);
    }
    if (!wanted.measureTimes().isEmpty() && stored > 0) {
      return Optional.of("--measure-every starts before " + state);
    }
    return wanted.saveTimes().headSet(stored).isEmpty()
        ? Optional.empty()
        : Optional.of("--save-at asks for a time before " + state);
  }

  private boolean endsAfter(Past past) {
    double end = source.document().scenario().end();
    // Steps that another revision of the solver took cannot be repeated exactly, so its state is
    // used even if it lies at the very end.
    return past.isOfAnotherRevision()
        ? past.state().moment().time() <= end
        : past.state().precedes(end);
  }

  /** Checks that the results can be written, and moves away all that would not belong with them. */
  void prepareFolder() throws IOException {
    List<Path> inputs = inOwnFolder ? List.of() : source.files();
    folder.check(outputs.fileNames(), inputs);
    boolean goesOn = whyRecompute().isEmpty();
    boolean sameBits = goesOn || source.past().filter(Past::isOfAnotherRevision).isEmpty();
    if (onRecord && !sameBits) {
      folder.setAside(
          folder.ownFiles(), "This revision of the solver cannot repeat that run exactly.");
    }
    // A run that is computed again may be stopped sooner than before, so only its fields stay.
    folder.makeWay(outputs.fileNames(), name -> onRecord && (goesOn || isKeptOnRecomputing(name)));
    boolean sameEnd =
        inOwnFolder && source.past().orElseThrow().reached() == source.document().scenario().end();
    if (outputs.measureTimes().isEmpty() && !sameEnd) {
      folder.setAside(
          RunFolder.tablesIn(folder),
          "Those measurements do not cover this run. Give --measure-every for ones that do.");
    }
    folder.noteLookalikes(RunFolder::isSavedField);
  }

  /** Tables that are not made again stay too, since a finished run would otherwise delete them. */
  private boolean isKeptOnRecomputing(String name) {
    return RunFolder.isSavedField(name)
        || (outputs.measureTimes().isEmpty() && RunFolder.TABLES.contains(name));
  }
}
