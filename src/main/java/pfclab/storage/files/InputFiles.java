package pfclab.storage.files;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads no more of a file than its reader can use. */
public final class InputFiles {
  /** ICU's confidence in text that has some UTF-8 sequences and no broken one. */
  private static final int FLAWLESS_UTF_8 = 80;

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

  /**
   * ICU leaves a byte-order mark in the text. It also rates English prose as Latin-1 above flawless
   * UTF-8 that has fewer than four other letters, so that match is put first.
   */
  private static Optional<String> decode(byte[] bytes) {
    return Stream.of(new CharsetDetector().setText(bytes).detectAll())
        .max(
            Comparator.comparing(
                match ->
                    match.getName().equals("UTF-8") && match.getConfidence() >= FLAWLESS_UTF_8))
        .map(InputFiles::textOf)
        .filter(text -> text.indexOf('\0') < 0)
        .map(text -> text.replaceFirst("^\uFEFF", "").replaceAll("\r{0,2}\n|\r", "\n"));
  }

  private static String textOf(CharsetMatch match) {
    try {
      return match.getString();
    } catch (IOException unsupported) {
      throw new UncheckedIOException(unsupported);
    }
  }
}
