package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.scenario.Parameter;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.ScenarioReader;
import pfclab.storage.fields.FieldFormat;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.BadInputException;

/** Perfect crystals, saved as other programs save them. The plane one has 6 rows of 6 atoms. */
class AwkwardFieldsTest {
  private static final double A = 4 * Math.PI / Math.sqrt(3);
  private static final double WIDTH = 6 * A;
  private static final double HEIGHT = 3 * A * Math.sqrt(3);
  private static final int NX = 48;
  private static final int NY = 42;
  private static final double CUBE = 2 * Math.PI * Math.sqrt(2);
  private static final String BCC_BOX = "size = " + List.of(4 * CUBE, 3 * CUBE, 2 * CUBE);

  /** E/V = mean²(1 − ε)/2 + mean⁴/4 + (3 mean² − ε)⟨δ²⟩/2 + mean⟨δ³⟩ + ⟨δ⁴⟩/4, for one mode. */
  private static final double BCC_ENERGY =
      24
          * Math.pow(CUBE, 3)
          * (0.35 * 0.35 * 0.75 / 2
              + Math.pow(0.35, 4) / 4
              + (3 * 0.35 * 0.35 - 0.25) * 0.75 * 0.04 / 2
              - 0.35 * 0.75 * 0.008
              + 135.0 / 64 * 0.0016 / 4);

  @TempDir Path folder;

  private static double crystal(double x, double y) {
    return -0.28 + 0.26 * (Math.cos(y) + 2 * Math.cos(x * Math.sqrt(3) / 2) * Math.cos(y / 2));
  }

  private static double x(int cell) {
    return cell % NX * WIDTH / NX;
  }

  private static double y(int cell) {
    return Math.floorDiv(cell, NX) * HEIGHT / NY;
  }

  private static double phi(int cell) {
    return crystal(x(cell), y(cell));
  }

  private static String lines(IntFunction<String> line) {
    return IntStream.range(0, NX * NY).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String printed(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static String matrix(IntToDoubleFunction value) {
    return IntStream.range(0, NX * NY)
        .mapToObj(
            cell -> printed("%.8g", value.applyAsDouble(cell)) + (cell % NX == NX - 1 ? "\n" : " "))
        .collect(Collectors.joining());
  }

  private Path text(String content) throws IOException {
    return Files.writeString(folder.resolve("field"), content);
  }

  private Path array(List<Long> shape, IntToDoubleFunction value) throws IOException {
    try (OutputStream output = Files.newOutputStream(folder.resolve("field"))) {
      Npy.writeHeader(shape, output);
      int count = shape.stream().reduce(1L, Math::multiplyExact).intValue();
      Npy.writeValues(IntStream.range(0, count).mapToDouble(value).toArray(), output);
    }
    return folder.resolve("field");
  }

  private static Fixtures.Console analyze(Path file, Object... options) {
    return Fixtures.pfclab(Stream.concat(Stream.of("analyze", file), Stream.of(options)).toArray());
  }

  private static JsonObject found(Path file, Object... options) {
    Fixtures.Console console = analyze(file, options);
    assertThat(console.code()).as(console.err()).isZero();
    return JsonParser.parseString(console.out()).getAsJsonObject();
  }

  private static void assertPerfect(JsonObject found) {
    assertThat(found.get("atoms").getAsInt()).isEqualTo(36);
    assertThat(found.get("fives").getAsInt() + found.get("sevens").getAsInt()).isZero();
    assertThat(found.get("lattice_spacing").getAsDouble()).isCloseTo(A, within(2e-3));
    assertThat(found.getAsJsonArray("notes")).isEmpty();
  }

  private Document scenario(String domain, String initial) throws IOException {
    String text = "[domain]\n%s\n[model]\nepsilon = 0.25\n[initial]\nfile = 'field'\n%s\n";
    Path file = Files.writeString(folder.resolve("s.toml"), text.formatted(domain, initial));
    return new ScenarioReader(Fixtures.BUDGET).read(file, List.of()).document();
  }

  static Stream<String> textsThatGiveTheirBox() {
    String column = lines(c -> printed("%.6e", phi(c)));
    String spacing = WIDTH / NX + " " + HEIGHT / NY;
    String paraview = "\"phi\",\"Points:0\",\"Points:1\",\"Points:2\"\n";
    IntFunction<Integer> yFastest = n -> n % NY * NX + n / NY;
    return Stream.of(
        paraview + lines(c -> printed("%.6g,%.6g,%.6g,0", phi(c), x(c), y(c))),
        paraview
            + lines(c -> printed("%.6g,%.6g,%.6g,0", phi(c) + 1e-3 * Math.sin(c * c), x(c), y(c))),
        "x,y,phi,region\n" + lines(c -> printed("%.5f,%.5f,%.5f,bulk", x(c), y(c), phi(c))),
        "region;y (a.u.);x (a.u.);order parameter\n"
            + lines(c -> printed("a b;%.5f;%.5f;%.5f", y(c), x(c), phi(c))),
        "x y z\n"
            + lines(
                c -> x(c) + " " + y(c) + " " + phi(c) + (c % NX == NX - 1 ? "\n# next row" : "")),
        "48 42 " + spacing + "\n" + column,
        "# 48 42 1 " + WIDTH + " " + HEIGHT + " 1\n" + column,
        "48 42 "
            + spacing
            + "\n"
            + IntStream.range(0, NX * NY)
                .mapToObj(c -> phi(c) + (c % 5 == 4 ? "\n" : " "))
                .collect(Collectors.joining()),
        "# dx="
            + WIDTH / NX
            + ", dy="
            + HEIGHT / NY
            + ", dt=0.5\n"
            + matrix(AwkwardFieldsTest::phi),
        "Lx = "
            + WIDTH
            + "\nLy = "
            + HEIGHT
            + "\n"
            + matrix(AwkwardFieldsTest::phi)
            + "End of file\n",
        "# vtk DataFile Version 2.0\nfield\nASCII\nDATASET STRUCTURED_GRID\nDIMENSIONS 48 42 1\nPOINTS 2016 float\n"
            + lines(n -> printed("%.8g %.8g 0", x(yFastest.apply(n)), y(yFastest.apply(n))))
            + "POINT_DATA 2016\nSCALARS phi float 1\nLOOKUP_TABLE default\n"
            + lines(n -> printed("%.8g", phi(yFastest.apply(n)))));
  }

  @ParameterizedTest(name = "text {index}")
  @MethodSource("textsThatGiveTheirBox")
  void aFileThatGivesItsBoxNeedsNoSize(String content) throws IOException {
    assertPerfect(found(text(content)));
    Document document = scenario("", "");
    assertThat(document.warnings()).isEmpty();
    assertThat(document.scenario().grid().points()).containsExactly(NX, NY);
    assertThat(document.scenario().grid().length(1)).isCloseTo(HEIGHT, within(1e-3));
  }

  @Test
  void countsAboveRowsOfIndicesGiveNoBox() throws IOException {
    Path file = text("48 42 1\n" + lines(c -> printed("%d %d 0 %.6e", c % NX, c / NX, phi(c))));
    assertThat(analyze(file).err()).contains("does not give the size of its box", "--size");
    assertPerfect(found(file, "--size", WIDTH, HEIGHT));
    text("48 42 1\n" + lines(c -> printed("%d %d %.6e", c % NX, c / NX, phi(c))));
    assertPerfect(found(file, "--size", WIDTH, HEIGHT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"# t = %s\n", "t = %s\n", "\n\n"})
  void framesAreListedAndChosenByNameOrNumber(String heading) throws IOException {
    Path file =
        text(
            heading.replace("%s", "0")
                + matrix(c -> -0.28)
                + heading.replace("%s", "100")
                + matrix(AwkwardFieldsTest::phi));
    String name = heading.isBlank() ? "2" : "t = 100";
    assertThat(analyze(file, "--size", WIDTH, HEIGHT).err())
        .contains("several arrays", name + " (42, 48)", "--array");
    assertPerfect(found(file, "--size", WIDTH, HEIGHT, "--array", name));
    assertThat(found(file, "--size", WIDTH, HEIGHT, "--array", 1).get("atoms").getAsInt()).isZero();
    for (String array : List.of("array = 2", "array = '2'", "array = '" + name + "'")) {
      Field start = scenario("size = [43.5, 37.7]", array).scenario().startField().orElseThrow();
      assertThat(start.get(50)).isCloseTo(phi(50), within(1e-7));
    }
  }

  @Test
  void aComplexArrayIsAFieldOnlyIfItIsNearlyReal() throws IOException {
    for (double imaginary : List.of(1e-17, 0.1)) {
      Path file = array(List.of(42L, 96L), n -> n % 2 == 0 ? phi(n / 2) : imaginary);
      String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
      Files.writeString(
          file,
          bytes.replace(" '<f8'", "'<c16'").replace("(42, 96)", "(42, 48)"),
          StandardCharsets.ISO_8859_1);
      if (imaginary < 1e-9) {
        assertPerfect(found(file, "--size", WIDTH, HEIGHT));
      } else {
        assertThat(analyze(file, "--size", WIDTH, HEIGHT).err()).contains("imaginary parts");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1.7})
  void repeatedEdgesAreDroppedFromAnEvenCount(double shift) throws IOException {
    Path file =
        array(
            List.of(42L, 48L),
            c -> crystal(x(c) * NX / (NX - 1) + shift, y(c) * NY / (NY - 1) + shift));
    assertPerfect(found(file, "--size", WIDTH, HEIGHT));
    Field start =
        scenario("size = " + List.of(WIDTH, HEIGHT) + "\npoints = [48, 42]", "")
            .scenario()
            .startField()
            .orElseThrow();
    IntStream.range(0, NX * NY)
        .forEach(
            c ->
                assertThat(start.get(c))
                    .isCloseTo(crystal(x(c) + shift, y(c) + shift), within(1e-12)));
  }

  @Test
  void edgesThatAreEqualInAPeriodicFieldAreKept() throws IOException {
    IntToDoubleFunction mirrored = c -> crystal(x(c) + WIDTH / NX / 2, y(c) + HEIGHT / NY / 2);
    IntToDoubleFunction inLiquid = c -> c % NX >= 1 && c % NX <= NX - 3 ? 0.3 : 0.2;
    for (IntToDoubleFunction value : List.of(mirrored, inLiquid, c -> Math.cos(y(c)))) {
      array(List.of(42L, 48L), value);
      Field start =
          scenario("size = " + List.of(WIDTH, HEIGHT), "").scenario().startField().orElseThrow();
      assertThat(start)
          .isEqualTo(Field.filledBy(start.grid(), values -> Arrays.setAll(values, value)));
    }
  }

  /** A bcc crystal of 4 by 3 by 2 cells, in an array whose indices run along these axes. */
  private void storeBcc(String order, List<Integer> points) throws IOException {
    List<Long> shape = order.chars().mapToObj(axis -> (long) points.get(axis - 'x')).toList();
    array(
        shape,
        element -> {
          double[] waves = new double[3];
          long rest = element;
          for (int index = 2; index >= 0; rest /= shape.get(index--)) {
            int axis = order.charAt(index) - 'x';
            waves[axis] =
                Math.cos(
                    2
                        * Math.PI
                        * (4 - axis)
                        * (double) (rest % shape.get(index))
                        / points.get(axis));
          }
          return -0.35 + 0.2 * (waves[0] * waves[1] + waves[1] * waves[2] + waves[2] * waves[0]);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"xyz", "yxz", "zxy", "xzy", "yzx", "zyx"})
  void aVolumeStartsAtItsEnergyInItsOwnOrderAndInNoOtherWithoutAWord(String order)
      throws IOException {
    assertThat(BCC_ENERGY).isCloseTo(845.199, within(1e-3));
    for (List<Integer> points : List.of(List.of(32, 32, 32), List.of(32, 32, 16))) {
      storeBcc(order, points);
      String domain = BCC_BOX + "\npoints = " + points;
      Document right = scenario(domain, "axes = '" + order + "'");
      assertThat(right.warnings()).isEmpty();
      Simulation run = new Simulation(right.scenario(), row -> {});
      assertThat(run.openRow().energy()).isCloseTo(BCC_ENERGY, within(1e-6));
      String wrong = order.equals("zyx") ? "transpose = true" : "";
      String said;
      try {
        said = String.join(" ", scenario(domain, wrong).warnings());
      } catch (BadInputException refused) {
        said = refused.getMessage();
        assertThat(said).contains("domain.points = " + points);
      }
      assertThat(said).contains("initial.axes = \"" + order + "\"");
    }
  }

  @Test
  void analyzeTakesTheOrderOfTheAxes() throws IOException {
    Path file = array(List.of(48L, 42L), n -> phi(n % NY * NX + n / NY));
    assertPerfect(found(file, "--size", WIDTH, HEIGHT, "--axes", "xy"));
    assertPerfect(found(file, "--size", WIDTH, HEIGHT, "--transpose"));
    assertThat(analyze(file, "--size", WIDTH, HEIGHT, "--axes", "xx").err())
        .contains("--axes xx must name each axis once");
  }

  @Test
  void ourShearedVtiComesBackSheared() throws IOException {
    // A shear of one atom over the box's height maps the lattice on to itself.
    Grid box = new Grid(List.of(WIDTH, HEIGHT), List.of(NX, NY), A / HEIGHT);
    Field field =
        Field.filledBy(
            box, values -> Arrays.setAll(values, c -> crystal(x(c) + box.shear() * y(c), y(c))));
    Path file = folder.resolve("field");
    try (OutputStream output = Files.newOutputStream(file)) {
      FieldFormat.VTI.write(field, output);
    }
    JsonObject found = found(file);
    assertPerfect(found);
    assertThat(found.getAsJsonObject("stress").get("xy").getAsDouble()).isCloseTo(0, within(1e-9));
    assertThat(analyze(file, "--shear", 0).err()).contains("sheared by 0.19245");
    Document document = scenario("", "");
    assertThat(document.warnings()).isEmpty();
    assertThat(document.scenario().settings().get(Parameter.SHEAR)).isEqualTo(box.shear());
  }

  @Test
  void aSavedRunIsAnalysedAsItWasMeasured() throws IOException {
    text(matrix(AwkwardFieldsTest::phi));
    scenario(
        "size = " + List.of(WIDTH, HEIGHT),
        """
        [stepping]
        end = 4
        [[change]]
        at = 0
        over = 4
        shear = 0.1
        stretch_y = 0.02
        thermal_noise = 7e-4
        [[zone]]
        kind = "wall"
        shape = "disk"
        center = [20, 20]
        size = 16
        """);
    Path out = folder.resolve("out");
    Fixtures.Console run =
        Fixtures.pfclab("run", folder.resolve("s.toml"), "--measure-every", 2, "--out", out);
    assertThat(run.code()).as(run.err()).isZero();
    Path table = out.resolve("measurements.csv");
    List<String> columns = List.of(Files.readAllLines(table).get(0).split(",", -1));
    Path saved = out.resolve("run.pfc");
    for (int row : List.of(1, 2)) {
      JsonObject found = row == 2 ? found(saved) : found(saved, "--at", 2);
      double[] measured = Fixtures.csv(table).get(row);
      assertThat(found.get("time").getAsDouble()).isEqualTo(2 * row);
      assertThat(found.get("atoms").getAsInt())
          .isBetween(20, 35)
          .isEqualTo((int) measured[columns.indexOf("atoms")]);
      assertThat(found.get("solid_fraction").getAsDouble())
          .isCloseTo(measured[columns.indexOf("solid_fraction")], within(1e-4));
      assertThat(found.getAsJsonArray("size").get(1).getAsDouble())
          .isCloseTo(HEIGHT * (1 + 0.01 * row), within(1e-9));
      assertThat(found.get("shear").getAsDouble())
          .isCloseTo(0.05 * row / (1 + 0.01 * row), within(1e-12));
    }
    assertThat(analyze(saved, "--size", 40, 40).err()).contains("saved run", "leave out --size");
    assertThat(analyze(saved, "--at", 5).err()).contains("from 0 to 4");
  }
}
