package pfclab;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import pfclab.cli.Main;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.Lesson;
import pfclab.document.ViewSettings;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.scenario.Variant;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.RunDriver;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.ScenarioReader;
import pfclab.storage.fields.FieldImport;
import pfclab.storage.fields.FieldReader;
import pfclab.storage.fields.SeveralArrays;

/** Small scenarios and measurements that many tests share. */
public final class Fixtures {
  public static final MemoryBudget BUDGET = new MemoryBudget(1L << 30);

  private Fixtures() {}

  public static Grid square(int side) {
    return new Grid(List.of((double) side, (double) side), List.of(side, side));
  }

  public static Scenario liquid(Grid grid, Map<Parameter, Double> settings) {
    return Scenario.of(
        grid, new Settings(Map.of(Parameter.EPSILON, 0.25, Parameter.MEAN, 0.285)).with(settings));
  }

  /** One crystal seed in a box of 32². */
  public static Scenario seeded(Map<Parameter, Double> settings, Edit... edits) {
    return liquid(square(32), settings)
        .withTimeline(
            new Timeline(List.of(disk(1, 0, Patch.Kind.CRYSTAL, 16, 16, 14))).with(List.of(edits)));
  }

  public static Patch disk(int id, double at, Patch.Kind kind, double x, double y, double size) {
    return new Patch(
        id,
        at,
        Edit.Origin.SCRIPT,
        kind,
        Region.disk(new Point(x, y, 0), size),
        0,
        OptionalDouble.empty(),
        true);
  }

  public static Change change(double at, Parameter parameter, double value, double over) {
    return new Change(at, Edit.Origin.SCRIPT, parameter, value, over);
  }

  public static Document preset(String name, String... overrides) {
    return new ScenarioReader(BUDGET).readPreset(name, List.of(overrides)).document();
  }

  /** One of the small scenarios in which features meet. Its comment gives the right answer. */
  public static Scenario fault(String name, String... overrides) {
    return new ScenarioReader(BUDGET)
        .read(Path.of("src/test/resources/faults", name + ".toml"), List.of(overrides))
        .document()
        .scenario();
  }

  public record Result(Field field, List<HistoryRow> rows) {
    public List<HistoryRow> steps() {
      return rows.stream().filter(HistoryRow::isStep).toList();
    }

    public HistoryRow last() {
      return rows.get(rows.size() - 1);
    }
  }

  public static Result runToEnd(Scenario scenario) {
    List<HistoryRow> rows = new ArrayList<>();
    RunDriver run = RunDriver.toItsEnd(new Simulation(scenario, rows::add));
    Field field = run.fieldAt(scenario.end());
    rows.add(run.current().openRow());
    return new Result(field, rows);
  }

  public static Field start(Scenario scenario) {
    return new Simulation(scenario, row -> {}).fieldAt(0);
  }

  public static double distance(Field a, Field b) {
    return IntStream.range(0, a.grid().cells())
        .mapToDouble(cell -> Math.abs(a.get(cell) - b.get(cell)))
        .max()
        .orElseThrow();
  }

  /** The output of one command. */
  public record Console(int code, String out, String err) {}

  public static Console pfclab(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.execute(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Console(code, out.toString(), err.toString());
  }

  /** A CSV file's numbers, with NaN for an empty cell or a name. */
  public static List<double[]> csv(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(
            line ->
                Stream.of(line.split(",", -1))
                    .mapToDouble(
                        cell -> cell.matches("[a-z]*") ? Double.NaN : Double.parseDouble(cell))
                    .toArray())
        .toList();
  }

  public static Document untitled(Scenario scenario) {
    return new Document("", "", scenario, ViewSettings.DEFAULT);
  }

  /** Returns the run of {@link #seeded}, compared with one that has these other settings. */
  public static Document seededBeside(Map<Parameter, Double> other) {
    return untitled(seeded(Map.of()))
        .withVariants(List.of(new Variant(Optional.empty(), OptionalLong.empty(), false, other)));
  }

  public static Field field(Path file, Grid grid) {
    try {
      return new FieldImport(FieldReader.read(file, Optional.empty(), grid.points(), BUDGET))
          .exactlyOn(grid, file.toString());
    } catch (SeveralArrays several) {
      throw new AssertionError(several);
    }
  }

  /** The program in a process of its own. */
  public static ProcessBuilder launch(Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()),
                Stream.of(arguments))
            .map(String::valueOf)
            .toList());
  }

  /** Changes a text in a zip file, and leaves its checksums right. */
  public static void rewriteEntry(Path zip, String name, UnaryOperator<String> change)
      throws IOException {
    byte[] old = Files.readAllBytes(zip);
    try (ZipInputStream input = new ZipInputStream(new ByteArrayInputStream(old));
        ZipOutputStream output = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (ZipEntry entry = input.getNextEntry(); entry != null; entry = input.getNextEntry()) {
        byte[] bytes = input.readAllBytes();
        output.putNextEntry(new ZipEntry(entry.getName()));
        output.write(
            entry.getName().equals(name)
                ? change
                    .apply(new String(bytes, StandardCharsets.UTF_8))
                    .getBytes(StandardCharsets.UTF_8)
                : bytes);
      }
    }
  }

  public static Document withLesson(Document document, Caption... captions) {
    return new Document(
        document.title(),
        document.notes(),
        document.scenario(),
        document.view(),
        new Lesson(List.of(captions)),
        document.variants());
  }
}
