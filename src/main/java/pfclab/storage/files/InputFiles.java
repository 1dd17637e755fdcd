package pfclab.storage.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.mozilla.universalchardet.ReaderFactory;

/** Reads no more of a file than its reader can use. */
public final class InputFiles {
  /** What can be read as text, for a message about a file that cannot. */
  public static final String KINDS_OF_TEXT =
      "text in UTF-8, in Windows-1252, or in UTF-16 with a byte-order mark";

  /** The encoding of a file whose bytes do not tell it. */
  private static final Charset USUAL_ENCODING = Charset.forName("windows-1252");

  private InputFiles() {}

  /** Up to the first {@code count} bytes, a character each, for telling the format. */
  public static String head(Path file, int count) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return new String(input.readNBytes(count), StandardCharsets.ISO_8859_1);
    }
  }

  /** The start of a file as text. It is empty if the file is not text. */
  public static String headText(Path file, int count) throws IOException {
    return decode(head(file, count).getBytes(StandardCharsets.ISO_8859_1)).orElse("");
  }

  /**
   * A whole file's text, with "\n" ending its lines, or empty if the file is not text.
   *
   * @param what the kind of file, for the message if it has more than {@code limit} bytes
   */
  public static Optional<String> text(Path file, int limit, String what) {
    try (InputStream input = Files.newInputStream(file)) {
      // A pipe has no size, so the count is checked again.
      if (Files.size(file) <= limit) {
        byte[] bytes = input.readNBytes(limit + 1);
        if (bytes.length <= limit) {
          return decode(bytes);
        }
      }
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
    throw new BadInputException(file + ": " + what + " may have at most " + (limit >> 20) + " MB");
  }

  /** Text never holds the character zero, and binary data nearly always do. */
  private static Optional<String> decode(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter(bytes.length);
    try (Reader reader = ReaderFactory.createBufferedReader(bytes, USUAL_ENCODING)) {
      reader.transferTo(text);
    }
    return Optional.of(text.toString().replaceAll("\r{0,2}\n|\r", "\n"))
        .filter(decoded -> decoded.indexOf('\0') < 0);
  }
}
