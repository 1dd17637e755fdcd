package pfclab.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The files that {@code pfclab run} writes, and how to tell those of an earlier run. */
final class RunFolder {
  static final String SAVED_RUN = "run.pfc";
  static final String START = "initial.npy";

  private RunFolder() {}

  static List<String> fileNames(Collection<Double> saveTimes) {
    return Stream.concat(
            Stream.of("history.csv", START, "final.npy", "final.png", "summary.json", SAVED_RUN),
            saveTimes.stream().map(RunFolder::nameAt))
        .toList();
  }

  static String nameAt(double time) {
    return "t" + BigDecimal.valueOf(time).stripTrailingZeros().toPlainString() + ".npy";
  }

  /**
   * The fields that an earlier {@code --save-at} wrote. They are named as we name them, and are as
   * large as that run's first field.
   */
  static List<String> savedFieldsIn(Path folder) throws IOException {
    long size = folder.resolve(START).toFile().length();
    if (size == 0) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toFile().length() == size)
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.matches("t(0|[1-9]\\d*)(\\.\\d*[1-9])?\\.npy"))
          .toList();
    }
  }
}
