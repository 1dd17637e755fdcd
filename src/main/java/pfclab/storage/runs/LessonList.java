package pfclab.storage.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.FileProblems;
import pfclab.storage.files.InputFiles;

/**
 * A text file that names several lessons, with a preset's name or a path on each line. Blank lines,
 * and lines that start with #, are passed over.
 */
public final class LessonList {
  public static final int MOST_LESSONS = 100;

  private static final int MOST_BYTES = 1 << 16;

  /** A scenario has sections or keys, and a list has neither. */
  private static final Pattern TOML =
      Pattern.compile("(?m)^\\h*(\\[[\\w\\h.\\[\\]]+]\\h*(#.*)?$|[\\w.]+\\h*=)");

  /** A field that is stored as text has rows of numbers, and a list has none. */
  private static final Pattern NUMBERS = Pattern.compile("(?m)^\\h*[-+.\\d][-+.,;\\deEdD\\h]*$");

  private LessonList() {}

  public static boolean recognises(Path file) {
    try {
      // A pipe can be read only once.
      if (!Files.isRegularFile(file) || !SourceReader.looksLikeField(file)) {
        return false;
      }
      String text = InputFiles.headText(file, MOST_BYTES);
      return text.lines().map(LessonList::nameOn).anyMatch(name -> !name.isEmpty())
          && Files.size(file) <= MOST_BYTES
          && !text.stripLeading().startsWith("<")
          && !TOML.matcher(text).find()
          && !NUMBERS.matcher(text).find();
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
  }

  /**
   * Reads every lesson now, so that a mistake is found before the class begins. A relative path
   * starts at the list's own folder.
   */
  public static List<Source> read(Path file, SourceReader reader, List<String> overrides) {
    List<String> names =
        InputFiles.text(file, MOST_BYTES, "a list of lessons")
            .orElse("")
            .lines()
            .map(LessonList::nameOn)
            .toList();
    if (names.stream().filter(name -> !name.isEmpty()).count() > MOST_LESSONS) {
      throw new BadInputException(file + ": a list may have at most " + MOST_LESSONS + " lessons");
    }
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    List<Source> lessons = new ArrayList<>();
    for (int line = 0; line < names.size(); line++) {
      try {
        if (!names.get(line).isEmpty()) {
          lessons.add(reader.read(folder, names.get(line), overrides).asLesson());
        }
      } catch (BadInputException problem) {
        throw new BadInputException(file + ":" + (line + 1) + ": " + problem.getMessage(), problem);
      }
    }
    return lessons;
  }

  /**
   * Returns the name on a line, without the quotes that a file manager puts round a copied path.
   */
  private static String nameOn(String line) {
    return line.replaceAll("^\\h*(#.*|[\"“])?|[\"”]?\\h*$", "");
  }
}
