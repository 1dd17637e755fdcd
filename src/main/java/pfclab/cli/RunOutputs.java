package pfclab.cli;

import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;

/**
 * What {@code pfclab run} is asked to write on its way.
 *
 * @param saveTimes when to save the field
 * @param measureTimes when to measure it; empty for no tables
 */
record RunOutputs(SortedSet<Double> saveTimes, SortedSet<Double> measureTimes) {
  List<String> fileNames() {
    return Stream.concat(
            RunFolder.fileNames(saveTimes).stream(),
            measureTimes.isEmpty() ? Stream.of() : RunFolder.TABLES.stream())
        .toList();
  }
}
