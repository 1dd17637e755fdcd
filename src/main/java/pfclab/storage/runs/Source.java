package pfclab.storage.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pfclab.document.Document;

/**
 * What a command or the window was asked to open.
 *
 * @param past what is already computed of this very run
 * @param saved whether it came from a saved run, even one that overrides made another run of
 * @param files those it came from, which no output should replace
 */
public record Source(Document document, Optional<Past> past, boolean saved, List<Path> files) {
  public static Source of(Document document) {
    return new Source(document, Optional.empty(), false, List.of());
  }

  /** A saved run waits where it was, and a lesson may begin with a pause. */
  public boolean playsAtOnce() {
    return past.isEmpty() && !document.lesson().pausesAt(0);
  }

  public Source withoutPast() {
    return new Source(document, Optional.empty(), saved, files);
  }

  public Source with(Document other) {
    return new Source(other, past, saved, files);
  }
}
