package pfclab.storage.runs;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import pfclab.document.Document;
import pfclab.scenario.Edit;
import pfclab.scenario.Scenario;
import pfclab.scenario.Timeline;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Preview;
import pfclab.spectral.Field;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.stepping.Levels;
import pfclab.storage.ScenarioReader;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.CheckedZip;
import pfclab.storage.files.FileProblems;
import pfclab.storage.files.FileVersion;
import pfclab.storage.files.InputFiles;

/** Reads a saved run. Nothing in it is believed until its checksum has passed. */
record RunReader(Path file, CheckedZip zip) {
  private static final int MOST_TEXT_BYTES = 64 << 20;

  /** Where a zip file has its first entry's name. */
  private static final int FIRST_NAME_AT = 30;

  static boolean recognises(Path file) throws IOException {
    String head = InputFiles.head(file, 64);
    return head.startsWith(CheckedZip.MAGIC) && head.startsWith(RunWriter.MANIFEST, FIRST_NAME_AT);
  }

  /** The past is left out if the overrides make it another run. */
  static Source read(Path file, List<String> overrides, ScenarioReader scenarios) {
    try {
      // It is taken first, so that a change during the reading counts as a later one.
      FileVersion version = FileVersion.of(file);
      try (CheckedZip zip = new CheckedZip(file)) {
        return new RunReader(file, zip).read(overrides, scenarios, version);
      }
    } catch (ZipException | EOFException problem) {
      throw new BadInputException(
          file + ": this saved run is cut short or damaged, and cannot be opened", problem);
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
  }

  static RunFileKind kindOf(Path file) throws IOException {
    try (CheckedZip zip = new CheckedZip(file)) {
      return new RunReader(file, zip).readManifest(Manifest.Head.class).kind();
    }
  }

  private Source read(List<String> overrides, ScenarioReader scenarios, FileVersion version)
      throws IOException {
    Manifest.Head head = readManifest(Manifest.Head.class);
    String text = readText(RunWriter.SCENARIO);
    ScenarioReader.Stored parts = new ScenarioReader.Stored(this::readStart, head.defaults());
    Function<List<String>, ScenarioReader.Result> parse =
        keys -> scenarios.readEmbedded(file.toString(), text, keys, parts);
    try {
      Document stored = parse.apply(List.of()).document();
      ScenarioReader.Result wanted =
          overrides.isEmpty()
              ? new ScenarioReader.Result(stored, List.of())
              : parse.apply(overrides);
      List<Path> files = Stream.concat(Stream.of(file), wanted.files().stream()).toList();
      if (head.handout()) {
        return new Source(wanted.document(), Optional.empty(), false, files);
      }
      Scenario scenario = wanted.document().scenario();
      if (!scenario.startsLike(stored.scenario())
          || !scenario.timeline().equals(stored.scenario().timeline())) {
        return new Source(wanted.document(), Optional.empty(), true, files);
      }
      Source whole = withPast(wanted.document(), readManifest(Manifest.class), files);
      return overrides.isEmpty() && head.kind() == RunFileKind.RUN
          ? whole.readFrom(version)
          : whole;
    } catch (UncheckedIOException problem) {
      throw problem.getCause();
    }
  }

  private Field readStart(Grid grid) {
    try {
      return Field.copyOf(grid, readArray(RunWriter.START, grid.cells()));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private Source withPast(Document document, Manifest manifest, List<Path> files)
      throws IOException {
    try {
      List<Edit> edits = new ArrayList<>(document.scenario().timeline().edits());
      manifest
          .handEdits()
          .forEach(index -> edits.set(index, edits.get(index).withOrigin(Edit.Origin.HAND)));
      Scenario scenario = document.scenario().withTimeline(new Timeline(edits));
      HistoryLog history = readHistory(manifest.historyColumns());
      Map<Integer, Double> fills = manifest.state().fills();
      UnrecordedFills unrecorded =
          fills == null
              ? UnrecordedFills.of(scenario, history, manifest.openRow())
              : UnrecordedFills.none(scenario);
      Checkpoint state =
          manifest.toCheckpoint(
              scenario,
              readLevels(manifest.state(), manifest.format(), scenario),
              fills == null ? unrecorded.standingAfter(manifest.state().editsApplied()) : fills);
      require(
          state.moment().belongsTo(scenario)
              && state.moment().rows() <= history.size()
              && manifest.shown() >= 0
              && manifest.reached() >= manifest.shown());
      return new Source(
          document.with(scenario),
          Optional.of(
              new Past(
                  state,
                  history,
                  readPreviews(manifest, scenario, unrecorded),
                  manifest.shown(),
                  manifest.reached())),
          true,
          files);
    } catch (RuntimeException inconsistent) {
      // Its checksums hold, so some other program wrote it.
      throw new ZipException(inconsistent.toString());
    }
  }

  private <T> T readManifest(Class<T> part) throws IOException {
    String text = readText(RunWriter.MANIFEST);
    try {
      JsonElement json = JsonParser.parseString(text);
      int format = json.getAsJsonObject().get("format").getAsInt();
      if (format > Manifest.FORMAT) {
        throw new BadInputException(
            "%s: is a saved run of format %s, from a newer PFC Lab; this one reads format %s"
                .formatted(file, format, Manifest.FORMAT));
      }
      return Manifest.JSON.fromJson(json, part);
    } catch (BadInputException newer) {
      throw newer;
    } catch (RuntimeException malformed) {
      throw new ZipException(malformed.toString());
    }
  }

  private String readText(String name) throws IOException {
    require(zip.size(name) < MOST_TEXT_BYTES);
    try (InputStream input = zip.open(name)) {
      byte[] bytes = input.readNBytes(MOST_TEXT_BYTES);
      require(bytes.length < MOST_TEXT_BYTES);
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  private List<SpectralField> readLevels(Manifest.State state, int format, Scenario scenario)
      throws IOException {
    int count = state.levels().size();
    int spectra = scenario.schemeAfter(state.editsApplied()).order() + 1;
    Grid grid = scenario.grid();
    require(count <= Levels.DEPTH);
    List<SpectralField> fields = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      double[] values = readArray(RunWriter.levelName(index), grid.cells());
      double[] spectrum = new double[0];
      if (index == spectra - 1 && format < 3) {
        // Older formats lack the spectrum that only the error estimate reads.
        spectrum = new double[2 * grid.modes()];
        new FourierTransform(grid, 1).forward(values, spectrum);
      } else if (index < spectra) {
        spectrum =
            FourierTransform.fromRows(
                grid, readArray(RunWriter.spectrumName(index), 2 * grid.modes()));
      }
      fields.add(new SpectralField(values, spectrum));
    }
    return fields;
  }

  private double[] readArray(String name, int count) throws IOException {
    require(zip.size(name) > (long) Double.BYTES * count);
    zip.verify(name);
    try (InputStream input = zip.open(name)) {
      require(Npy.readShape(file.toString(), input).stream().reduce(1L, (a, b) -> a * b) == count);
      double[] values = Npy.readValues(input, count);
      require(Arrays.stream(values).allMatch(Double::isFinite));
      return values;
    }
  }

  private HistoryLog readHistory(List<String> columns) throws IOException {
    zip.verify(RunWriter.HISTORY);
    HistoryLog history = new HistoryLog();
    Function<double[], HistoryRow> decoder = HistoryColumn.decoderOf(columns);
    try (InputStream input = zip.open(RunWriter.HISTORY)) {
      List<Long> shape = Npy.readShape(file.toString(), input);
      require(shape.get(1) == columns.size());
      for (long row = 0; row < shape.get(0); row++) {
        history.add(decoder.apply(Npy.readValues(input, columns.size())));
      }
    }
    return history;
  }

  private List<Preview> readPreviews(
      Manifest manifest, Scenario scenario, UnrecordedFills unrecorded) throws IOException {
    int cells = scenario.grid().planeCells();
    require(manifest.previews().size() <= Math.max(1, SavedPreviews.MOST_BYTES / cells));
    zip.verify(RunWriter.PREVIEWS);
    List<Preview> previews = new ArrayList<>();
    try (InputStream input = zip.open(RunWriter.PREVIEWS)) {
      for (Manifest.Picture picture : manifest.previews()) {
        byte[] shades = input.readNBytes(cells);
        double fill =
            unrecorded.standingAfter(picture.editsApplied()).values().stream()
                .reduce(0.0, Double::sum);
        Preview preview = picture.toPreview(scenario, manifest.solverRevision(), fill, shades);
        require(shades.length == cells && preview.moment().belongsTo(scenario));
        previews.add(preview);
      }
    }
    return previews;
  }

  private static void require(boolean condition) throws ZipException {
    if (!condition) {
      throw new ZipException("its parts do not agree");
    }
  }
}
