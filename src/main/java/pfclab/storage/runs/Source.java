package pfclab.storage.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pfclab.document.Document;
import pfclab.scenario.Scenario;
import pfclab.storage.files.FileVersion;

/**
 * What a command or the window was asked to open.
 *
 * @param past what is already computed of this very run
 * @param saved whether it came from a saved run, even one that overrides made another run of
 * @param files those it came from, which no output should replace
 * @param version its file as it was read, if that holds just this run in the newest format
 */
public record Source(
    Document document,
    Optional<Past> past,
    boolean saved,
    List<Path> files,
    Optional<FileVersion> version) {
  public Source(Document document, Optional<Past> past, boolean saved, List<Path> files) {
    this(document, past, saved, files, Optional.empty());
  }

  public static Source of(Document document) {
    return new Source(document, Optional.empty(), false, List.of());
  }

  /**
   * A saved run waits where it was, a handout waits to be read, and a lesson may begin with a
   * pause.
   */
  public boolean playsAtOnce() {
    return past.isEmpty() && !document.isHandout() && !document.lesson().pausesAt(0);
  }

  public Source withoutPast() {
    return new Source(document, Optional.empty(), saved, files);
  }

  /**
   * Returns a saved run as a lesson: at its start, with all its edits as its script, as a preset's
   * are.
   */
  public Source asLesson() {
    if (past.isEmpty()) {
      return this;
    }
    Scenario run = document.scenario();
    return withoutPast().with(document.with(run.withTimeline(run.timeline().asScript())));
  }

  /** Returns it with its file's name as its title, if it has no title of its own. */
  public Source titled() {
    return document.title().isBlank() && !files.isEmpty()
        ? with(document.withTitle(String.valueOf(files.get(0).getFileName())))
        : this;
  }

  public Source with(Document other) {
    return new Source(other, past, saved, files, version);
  }

  Source readFrom(FileVersion file) {
    return new Source(document, past, saved, files, Optional.of(file));
  }
}
