package pfclab.storage.session;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;

/**
 * A run that a window saved by itself.
 *
 * @param run the saved run's own file
 * @param crashed whether its window crashed, which only the first listing after the crash reports
 */
public record Autosave(
    Kind kind, String id, Path run, Label label, Instant saved, boolean crashed) {

  /** Why an autosave is kept, which decides for how long. */
  public enum Kind {
    /** Edited work, which is kept until the user saves or discards it. */
    EDITED("unsaved"),
    /** A run that was only played, and so can be computed again. Only the last few are kept. */
    PLAYED("autosave");

    private final String folder;

    Kind(String folder) {
      this.folder = folder;
    }

    String folder() {
      return folder;
    }
  }

  /**
   * What a list shows of an autosave, without reading its run.
   *
   * @param time the simulated time that was on screen
   * @param file the user's file that the work was opened from or last saved to
   */
  public record Label(String title, double time, Optional<Path> file) {
    static final Label UNKNOWN = new Label("", 0, Optional.empty());
  }
}
