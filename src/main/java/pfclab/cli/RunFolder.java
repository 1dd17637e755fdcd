package pfclab.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import pfclab.experiments.MeasurementTables;
import pfclab.storage.files.InputFiles;

/** The files that {@code pfclab run} writes, and how to tell those of an earlier run. */
final class RunFolder {
  static final String SAVED_RUN = "run.pfc";
  static final String START = "initial.npy";
  static final String MEASUREMENTS = "measurements.csv";
  static final String GRAINS = "grains.csv";
  static final List<String> TABLES = List.of(MEASUREMENTS, GRAINS);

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

  /** What an earlier run wrote that this one may not. */
  static List<String> extrasIn(Path folder) throws IOException {
    List<String> names = new ArrayList<>(savedFieldsIn(folder));
    for (String table : TABLES) {
      if (Files.isRegularFile(folder.resolve(table))
          && MeasurementTables.isOneOfOurs(InputFiles.head(folder.resolve(table), 100))) {
        names.add(table);
      }
    }
    return names;
  }

  /**
   * The fields that an earlier {@code --save-at} wrote. They are named as we name them, and are as
   * large as that run's first field.
   */
  private static List<String> savedFieldsIn(Path folder) throws IOException {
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
