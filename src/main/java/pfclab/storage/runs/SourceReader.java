package pfclab.storage.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.ScenarioReader;
import pfclab.storage.files.FileProblems;
import pfclab.storage.files.InputFiles;

/** Reads a preset, a scenario file or a saved run, and tells the last two apart by content. */
public final class SourceReader {
  private static final Pattern DOMAIN_SECTION =
      Pattern.compile("(?im)^\\h*(\\[\\h*domain\\h*]|domain\\.)");

  private final ScenarioReader scenarios;

  public SourceReader(MemoryBudget budget) {
    scenarios = new ScenarioReader(budget);
  }

  /** Reads a file if there is one of this name, or else a preset. */
  public Source read(String name, List<String> overrides) {
    return read(Path.of(""), name, overrides);
  }

  Source read(Path folder, String name, List<String> overrides) {
    return scenarios
        .fileNamed(folder, name)
        .map(file -> read(file, overrides))
        .orElseGet(() -> of(scenarios.readPreset(name, overrides)));
  }

  /** Returns the list of lessons that has this name, if it is the name of one. */
  public Optional<Path> listNamed(String name) {
    return scenarios.fileNamed(Path.of(""), name).filter(LessonList::recognises);
  }

  public Source read(Path file, List<String> overrides) {
    if (isSavedRun(file)) {
      return RunReader.read(file, overrides, scenarios);
    }
    return of(scenarios.read(file, overrides));
  }

  private static Source of(ScenarioReader.Result result) {
    return new Source(result.document(), Optional.empty(), false, result.files());
  }

  /** Whether a file that was dropped on the window is a field, and not something to open. */
  public static boolean looksLikeField(Path file) {
    if (isSavedRun(file) || hasExtension(file, ".toml")) {
      return false;
    }
    try {
      return !DOMAIN_SECTION.matcher(InputFiles.headText(file, 1 << 16)).find();
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
  }

  /** A .pfc file with a damaged beginning counts too, so that the message speaks of a run. */
  public static boolean isSavedRun(Path file) {
    try {
      // A pipe can be read only once.
      if (!Files.isRegularFile(file)) {
        return false;
      }
      String head = InputFiles.head(file, 64);
      return RunReader.recognises(file)
          || (hasExtension(file, ".pfc")
              && (head.length() < 64 || head.startsWith("PK") || head.contains("\0\0")));
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
