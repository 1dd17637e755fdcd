package pfclab.storage.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Locale;

/** Why a file could not be used, in words. Java's own messages often give only the path. */
public final class FileProblems {
  private FileProblems() {}

  public static String reason(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (problem instanceof FileAlreadyExistsException || problem instanceof NotDirectoryException) {
      return "a file is in the way";
    }
    String reason =
        problem instanceof FileSystemException system ? system.getReason() : problem.getMessage();
    return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
  }

  public static BadInputException unreadable(Path file, IOException problem) {
    return new BadInputException(
        file
            + ": cannot be read: "
            + (Files.isDirectory(file)
                ? "it is a folder, so name a file in it, such as a run's run.pfc"
                : reason(problem)),
        problem);
  }

  /** For the file or folder that {@code --out} names. */
  public static BadInputException unwritable(Path out, IOException problem) {
    return new BadInputException(
        "--out " + out + " cannot be written: " + reason(problem), problem);
  }
}
