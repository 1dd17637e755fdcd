package pfclab.movie;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pfclab.document.PixelSize;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySampler;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.StagedFile;

/** The checks that movies and stills share. */
final class Exports {
  private Exports() {}

  /** In lower case and with its dot, or empty. */
  static String extensionOf(Path file) {
    Matcher extension =
        Pattern.compile("\\.\\p{Alpha}\\p{Alnum}{0,4}$")
            .matcher(String.valueOf(file.getFileName()));
    return extension.find() ? extension.group().toLowerCase(Locale.ROOT) : "";
  }

  static void makeFolderFor(Path target) throws IOException {
    Path folder = target.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  static void checkWritable(Path file) throws IOException {
    makeFolderFor(file);
    new StagedFile(file).close();
  }

  static void checkMemory(PixelSize size, int images, MemoryBudget budget, Grid grid) {
    // Resampling also holds a row of floats, as wide as the picture, for each row of cells. A few
    // copies of the field are on their way to the renderer.
    long needed =
        8L * Double.BYTES * grid.cells()
            + Integer.BYTES * (images * size.pixels() + (long) size.width() * grid.count(1));
    if (budget.runs() > 1 && budget.spareBytes(grid) == 0) {
      throw new InvalidValueException(
          "size",
          size.toString(),
          "has no room beside %s compared runs in the %s MB of memory that Java may use; use fewer points, or give Java more with -Xmx"
              .formatted(budget.runs(), budget.heapBytes() >> 20));
    }
    if (needed > budget.spareBytes(grid)) {
      throw new InvalidValueException(
          "size",
          size.toString(),
          "needs %s MB of memory, and %s MB are free; choose a smaller one, or give Java more with -Xmx"
              .formatted(needed >> 20, budget.spareBytes(grid) >> 20));
    }
  }

  /**
   * Refuses to analyse a field that does not suit, or whose analysis would not fit in memory.
   *
   * @param needs what a field must have to suit
   */
  static void checkAnalysis(
      String refusal, boolean suits, String needs, MemoryBudget budget, Grid grid) {
    Optional<String> reason =
        suits
            ? budget.whyNot(MemoryBudget.Analysis.LAYERS, grid, 1)
            : Optional.of("that needs " + needs + ".");
    if (reason.isPresent()) {
      throw new BadInputException(refusal + ": " + reason.get());
    }
  }

  static Snapshot firstRunAt(double time, ReplaySource replay, ProgressMonitor monitor) {
    Snapshot snapshot = new Snapshot(replay.document().scenario().grid());
    new ReplaySampler(replay.alone(), monitor).capture(time, time, snapshot);
    return snapshot;
  }
}
