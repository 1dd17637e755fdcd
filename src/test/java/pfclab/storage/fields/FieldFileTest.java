package pfclab.storage.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.StagedFile;

class FieldFileTest {
  private static final Path SAMPLES = Path.of("src/test/resources/fields");
  private static final Grid GRID = new Grid(List.of(3.0, 2.0), List.of(6, 4));
  private static final Field EXPECTED =
      Field.filledBy(GRID, values -> Arrays.setAll(values, cell -> value(cell % 6, cell / 6)));

  @TempDir Path folder;

  private static double value(int i, int j) {
    return (i + 10 * j) / 64.0;
  }

  private static String matrix(String format, String separator) {
    return IntStream.range(0, 4)
        .mapToObj(
            j ->
                IntStream.range(0, 6)
                    .mapToObj(i -> String.format(Locale.ROOT, format, value(i, j)))
                    .collect(Collectors.joining(separator, "", "\n")))
        .collect(Collectors.joining());
  }

  /** With y varying fastest, as a Fortran loop often has it. */
  private static String points(BiFunction<Integer, Integer, String> place) {
    return IntStream.range(0, 24)
        .mapToObj(
            n -> place.apply(n / 4, n % 4) + value(n / 4, n % 4) + (n % 4 == 3 ? "\n\n" : "\n"))
        .collect(Collectors.joining());
  }

  private Path file(byte[] content) throws IOException {
    return Files.write(folder.resolve("field.bin"), content);
  }

  private static Matrix readAnyShape(Path file) throws SeveralArrays {
    return FieldReader.read(file, Optional.empty(), List.of(), Fixtures.BUDGET);
  }

  private Field read(String text) throws IOException {
    return Fixtures.field(file(text.getBytes(StandardCharsets.UTF_8)), GRID);
  }

  static List<String> samples() {
    return List.of(
        "f8.npy",
        "f4-big-fortran.npy",
        "with-axes.npz",
        "plain.mat",
        "compressed.mat",
        "version4.mat",
        "complex.mat",
        "with-spectrum.npz",
        "default.vti",
        "raw.vti",
        "raw-blocks.vti",
        "inline.vti",
        "ascii.vti",
        "grid.vtk",
        "grid-cells.vtk");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void readsWhatNumPySciPyAndVtkWriteUnderAnyName(String name) throws IOException {
    assertThat(Fixtures.field(file(Files.readAllBytes(SAMPLES.resolve(name))), GRID))
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @MethodSource("samples")
  @Slow
  void aDamagedSampleGivesAResultOrAMessage(String name) throws IOException {
    byte[] whole = Files.readAllBytes(SAMPLES.resolve(name));
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes =
          trial % 4 == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      Path damaged = file(bytes);
      Throwable thrown = catchThrowable(() -> readAnyShape(damaged));
      if (thrown != null) {
        assertThat(thrown)
            .isInstanceOfAny(BadInputException.class, SeveralArrays.class)
            .hasMessageContaining("field.bin");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "version4.mat",
        "complex.mat",
        "with-spectrum.npz",
        "default.vti",
        "raw-blocks.vti",
        "grid.vtk",
        "grid-cells.vtk"
      })
  void aFileGivesItsBox(String name) throws SeveralArrays {
    assertThat(readAnyShape(SAMPLES.resolve(name)).size()).contains(GRID.size());
  }

  @ParameterizedTest
  @CsvSource({
    "lz4.vti, packed by vtkLZ4DataCompressor",
    "two-components.vti, has several components"
  })
  void aVtkFileThatCannotBeReadGetsItsCause(String name, String cause) {
    assertThatThrownBy(() -> readAnyShape(SAMPLES.resolve(name))).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x,y,phi/0,0,/1,0,.2/0,1,.3/1,1,.4     | :2: value 3 is empty
      x,y,phi/,0,.1/1,0,.2/0,1,.3/1,1,.4    | :2: value 1 is empty
      x y phi/0 0/1 0 .2/0 1 .3/1 1 .4      | :2: has 2 values, but most rows have 3
      x,y/0,0/1,0/0,1/1,1                   | no column holds the density
      x,y,phi/0,0,/1,0,/0,1,/1,1,           | no column holds the density
      x,y,z/0,0,0/1,0,0/0,1,0/1,1,0         | no column holds the density
      0 0/1 0/0 1/1 1                       | no column holds the density
      x,y,phi/0,0,(.1)/1,0,(.2)/0,1,.3      | :2: value 3 = (.1) is not a finite number
      x,y,phi/0,0,.1/1,.3,.2/.2,1,.3/2,2,.4 | do not form an upright, evenly spaced grid
      3 3/.1/.2/.3/.4                       | :1: reads as the point counts, but 4 values follow
      .1/.2/.3/.4x/.5                       | :4: is not a row of numbers
      """)
  void aBadTableGetsItsRealCause(String rows, String cause) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'))).hasMessageContaining(cause);
  }

  static Stream<String> texts() {
    return Stream.of(
        matrix("%s", ","),
        matrix("%s", ", "),
        matrix("%.6f", ";").replace('.', ','),
        matrix("%.6f", "\t").replace('.', ','),
        matrix("\"%.6f\"", ",").replace("0.", "0,"),
        matrix("  %.8E", "").replace('E', 'D'),
        "\uFEFFDensity at t = 100\r\n\r\n" + matrix("%s", " ").replace("\n", "\r\n\r\n"),
        "# made by a script\n% and checked\na,b,c,d,e,f\n" + matrix("%s", ",").strip(),
        ",0,1,2,3,4,5\n"
            + IntStream.range(0, 4)
                .mapToObj(j -> j + "," + matrix("%s", ",").lines().toList().get(j) + "\n")
                .collect(Collectors.joining()),
        matrix("%s", " ").replace("\n", ";\n"),
        "6,4,,,,\n" + matrix("%s", ","),
        matrix("%s", ";").replaceAll("(?m)^", ";;"),
        "6 4\n" + matrix("%s", " "),
        points((i, j) -> i + " " + j + " "),
        "i;j;phi\n" + points((i, j) -> (i + 1) + ";" + (j + 1) + ";").replace('.', ','),
        "y,x,phi\n" + points((i, j) -> (0.5 * j - 1) + "," + 0.5 * i + ","));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void readsTextAsPeopleSaveIt(String text) throws IOException {
    assertThat(read(text)).isEqualTo(EXPECTED);
    assertThat(
            Fixtures.field(
                file(text.replace("\uFEFF", "").getBytes(StandardCharsets.UTF_16)), GRID))
        .isEqualTo(EXPECTED);
  }

  @Test
  void badTextGetsAMessageWithThePlace() {
    String clean = matrix("%s", ",");
    Map.of(
            clean.replace(",0.1875", ""),
            "field.bin:2: has 5 values, but most rows have 6",
            "n/a" + clean.substring(clean.indexOf(',')),
            "field.bin:1: value 1 = n/a is not a finite number",
            clean.replace("0.34375", "NaN"),
            "field.bin:3: value 3 = NaN",
            clean.replace("0.34375", ""),
            "field.bin:3: value 3 is empty",
            clean + clean,
            "has shape (8, 6), but domain.points = [6, 4]",
            points((i, j) -> i + " " + j + " ").replace("2 1 0.1875\n", ""),
            "no value for the point (2, 1)")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void severalArraysAreListedAndCanBeNamed() throws SeveralArrays {
    Path two = SAMPLES.resolve("two.npz");
    assertThat(
            Fixtures.pfclab(
                    "run",
                    "stripes",
                    "--set",
                    "domain.points=[6,4]",
                    "--set",
                    "initial.file=" + two,
                    "--out",
                    folder)
                .err())
        .contains("before", "after", "initial.array");
    assertThat(
            FieldReader.read(two, Optional.of("after"), List.of(), Fixtures.BUDGET)
                .resampledTo(GRID))
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({"'(1000, 1000)', claims", "'(90000, 90000)', too large"})
  void aHeaderThatClaimsTooMuchIsRefused(String shape, String message) throws IOException {
    String bytes =
        Files.readString(SAMPLES.resolve("f8.npy"), StandardCharsets.ISO_8859_1)
            .replace("(4, 6), }" + " ".repeat(shape.length() - 6), shape + ", }");
    Path file = file(bytes.getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> readAnyShape(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMatlabArrayThatClaimsHugeDimensionsIsRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(SAMPLES.resolve("plain.mat"));
    // The length in bytes of the first array's list of dimensions.
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(156, 2_000_000_000);
    Path file = file(bytes);
    assertThatThrownBy(() -> readAnyShape(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is a damaged MATLAB file");
  }

  @Test
  void resamplingIsExactForAWaveThatBothGridsHold() throws Exception {
    DoubleBinaryOperator wave = (x, y) -> 0.2 + Math.cos(2 * Math.PI * (2 * x - y) + 1);
    String text =
        IntStream.range(0, 63)
            .mapToObj(
                n ->
                    0.5 * (n % 9)
                        + " "
                        + 2 * (n / 9)
                        + " "
                        + wave.applyAsDouble(n % 9 / 9.0, Math.floorDiv(n, 9) / 7.0)
                        + "\n")
            .collect(Collectors.joining());
    FieldImport field = new FieldImport(readAnyShape(file(text.getBytes(StandardCharsets.UTF_8))));
    Scenario present = Fixtures.liquid(GRID, Map.of());
    assertThat(field.adoptedBy(present).grid())
        .isEqualTo(new Grid(List.of(4.5, 14.0), List.of(10, 8)));
    for (Scenario start : List.of(field.adoptedBy(present), field.startOn(GRID, present))) {
      int nx = start.grid().count(0);
      double ny = start.grid().count(1);
      Field exact =
          Field.filledBy(
              start.grid(),
              values ->
                  Arrays.setAll(
                      values,
                      n -> wave.applyAsDouble((double) (n % nx) / nx, Math.floorDiv(n, nx) / ny)));
      assertThat(Fixtures.distance(start.startField().orElseThrow(), exact)).isLessThan(1e-13);
    }
  }

  @Test
  void anImportKeepsThePresentLoadOnlyInAPlaneThatHasNoBoxOfItsOwn() throws Exception {
    Scenario loaded = Fixtures.liquid(GRID, Map.of(Parameter.STRETCH_X, 0.1));
    Path line = file("0.1 0.2 0.4 0.3\n".getBytes(StandardCharsets.UTF_8));
    Map<Path, Double> stretches =
        Map.of(SAMPLES.resolve("f8.npy"), 0.1, SAMPLES.resolve("default.vti"), 0.0, line, 0.0);
    for (Map.Entry<Path, Double> expected : stretches.entrySet()) {
      Scenario start = new FieldImport(readAnyShape(expected.getKey())).adoptedBy(loaded);
      assertThat(start.settings().get(Parameter.STRETCH_X)).isEqualTo(expected.getValue());
    }
  }

  @Test
  void exportsReadBackInEveryDimension() throws Exception {
    for (List<Integer> points : List.of(List.of(8), List.of(6, 4), List.of(4, 6, 2))) {
      Grid grid = new Grid(points.stream().map(count -> 0.5 * count).toList(), points);
      Random random = new Random(1);
      Field field =
          Field.filledBy(grid, values -> Arrays.setAll(values, cell -> random.nextGaussian()));
      for (FieldFormat format : FieldFormat.values()) {
        Path file = folder.resolve("exported");
        StagedFile.replace(file, output -> format.write(field, output));
        assertThat(format == FieldFormat.VTI ? fromVti(file, grid) : Fixtures.field(file, grid))
            .isEqualTo(field);
      }
    }
  }

  private static Field fromVti(Path file, Grid grid) throws Exception {
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("DataArray")
            .item(0)
            .getTextContent();
    ByteBuffer data =
        ByteBuffer.wrap(Base64.getDecoder().decode(text.strip())).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(data.getLong()).isEqualTo(8L * grid.cells());
    return Field.filledBy(grid, values -> data.asDoubleBuffer().get(values));
  }
}
