package pfclab.storage.runs;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import pfclab.document.Document;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Preview;
import pfclab.simulation.SolverState;
import pfclab.spectral.Field;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.stepping.Levels;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.fields.Npy;

/** Writes a saved run: a zip file of JSON, TOML and NumPy arrays. */
public final class RunWriter {
  static final String MANIFEST = "run.json";
  static final String SCENARIO = "scenario.toml";
  static final String START = "initial.npy";
  static final String HISTORY = "history.npy";
  static final String PREVIEWS = "previews.bin";

  /**
   * With one time for every entry, the same run gives the same file, and no time zone is loaded.
   */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private RunWriter() {}

  static String levelName(int index) {
    return "level" + index + ".npy";
  }

  static String spectrumName(int index) {
    return "spectrum" + index + ".npy";
  }

  public static void write(Document document, Past past, OutputStream output) throws IOException {
    Scenario scenario = document.scenario();
    try (ZipOutputStream zip = zipInto(output)) {
      writeStart(
          Manifest.JSON.toJson(Manifest.of(scenario, past)),
          document,
          Deflater.NO_COMPRESSION,
          zip);
      writeLevels(past.state().state(), scenario.grid(), zip);
      writeHistory(past.history(), begin(zip, HISTORY, Deflater.BEST_SPEED));
      begin(zip, PREVIEWS, Deflater.BEST_SPEED);
      for (Preview preview : past.previews()) {
        zip.write(preview.shades());
      }
    }
  }

  /** Writes a lesson for students: the document and its starting field, and nothing computed. */
  public static void writeHandout(Document document, OutputStream output) throws IOException {
    try (ZipOutputStream zip = zipInto(output)) {
      writeStart(
          Manifest.JSON.toJson(Manifest.Head.ofHandout(document.scenario())),
          document,
          Deflater.DEFAULT_COMPRESSION,
          zip);
    }
  }

  /** Returns a zip stream whose closing leaves the caller's stream open. */
  private static ZipOutputStream zipInto(OutputStream output) {
    return new ZipOutputStream(
        new FilterOutputStream(output) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            output.write(bytes, offset, length);
          }

          @Override
          public void close() {}
        }) {
      {
        // The usual 512 bytes would take a native call, and a write, for each 64 numbers.
        buf = new byte[1 << 16];
      }
    };
  }

  private static void writeStart(
      String manifest, Document document, int fieldCompression, ZipOutputStream zip)
      throws IOException {
    begin(zip, MANIFEST, Deflater.BEST_SPEED).write(manifest.getBytes(StandardCharsets.UTF_8));
    begin(zip, SCENARIO, Deflater.BEST_SPEED)
        .write(ScenarioWriter.toText(document, START).getBytes(StandardCharsets.UTF_8));
    Optional<Field> field = document.scenario().startField();
    if (field.isPresent()) {
      Npy.write(field.get(), begin(zip, START, fieldCompression));
    }
  }

  private static void writeLevels(SolverState state, Grid grid, ZipOutputStream zip)
      throws IOException {
    List<Levels> levels = state.levels().all();
    for (int index = 0; index < levels.size(); index++) {
      SpectralField field = levels.get(index).field();
      Npy.writeHeader(
          Npy.shapeOf(grid.points()), begin(zip, levelName(index), Deflater.NO_COMPRESSION));
      Npy.writeValues(field.values(), zip);
      if (index < state.spectra()) {
        Npy.writeHeader(
            List.of((long) grid.modes(), 2L),
            begin(zip, spectrumName(index), Deflater.NO_COMPRESSION));
        Npy.writeValues(FourierTransform.toRows(grid, field.spectrum()), zip);
      }
    }
  }

  private static void writeHistory(HistoryLog history, OutputStream entry) throws IOException {
    OutputStream buffered = new BufferedOutputStream(entry, 1 << 16);
    Npy.writeHeader(List.of(history.size(), (long) HistoryColumn.NAMES.size()), buffered);
    for (HistoryRow row : history) {
      Npy.writeValues(HistoryColumn.encode(row), buffered);
    }
    buffered.flush();
  }

  private static OutputStream begin(ZipOutputStream zip, String name, int compression)
      throws IOException {
    zip.closeEntry();
    zip.setLevel(compression);
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    zip.putNextEntry(entry);
    return zip;
  }
}
