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
import pfclab.storage.files.OutputFolder;

/** The names of the files that {@code pfclab run} writes. */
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

  /** Whether {@code --save-at} gives names like this one. */
  static boolean isSavedField(String name) {
    return name.matches("t(0|[1-9]\\d*)(\\.\\d*[1-9])?\\.npy");
  }

  /** The tables in the folder that have the names and the columns of {@code --measure-every}. */
  static List<String> tablesIn(OutputFolder folder) throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : TABLES) {
      Path table = folder.resolve(name);
      if (Files.isRegularFile(table)
          && Files.isReadable(table)
          && MeasurementTables.isOneOfOurs(InputFiles.head(table, 100))) {
        names.add(name);
      }
    }
    return names;
  }
}
