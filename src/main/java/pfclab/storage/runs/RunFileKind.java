package pfclab.storage.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pfclab.storage.files.BadInputException;

/** What a file holds, as far as that matters to someone who is about to replace it. */
public enum RunFileKind {
  /** A saved run of the format that this release writes. */
  RUN,
  /** A saved run that an earlier release can still open, and could not once it is saved again. */
  OLDER_RUN,
  /** A lesson for students, which has a scenario and no computed past. */
  HANDOUT,
  /** Anything else, or a file that is missing or cannot be read. */
  OTHER;

  public static RunFileKind of(Path file) {
    try {
      return Files.isRegularFile(file) && RunReader.recognises(file)
          ? RunReader.kindOf(file)
          : OTHER;
    } catch (IOException | BadInputException unreadable) {
      return OTHER;
    }
  }
}
