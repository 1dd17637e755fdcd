package pfclab.storage.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads no more of a file than its reader can use. */
public final class InputFiles {
  private InputFiles() {}

  /** Up to the first {@code count} bytes, a character each, for telling the format. */
  public static String head(Path file, int count) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return new String(input.readNBytes(count), StandardCharsets.ISO_8859_1);
    }
  }

  /** The whole file, or a complaint that {@code what} it is may not be so large. */
  public static byte[] readAtMost(Path file, int limit, String what) {
    try (InputStream input = Files.newInputStream(file)) {
      // A pipe has no size, so the count is checked again.
      if (Files.size(file) <= limit) {
        byte[] bytes = input.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return bytes;
        }
      }
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
    throw new BadInputException(file + ": " + what + " may have at most " + (limit >> 20) + " MB");
  }
}
