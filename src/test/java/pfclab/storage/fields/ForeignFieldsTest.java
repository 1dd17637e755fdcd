package pfclab.storage.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.OpenEdges;
import pfclab.document.Document;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.ScenarioReader;
import pfclab.storage.files.BadInputException;

class ForeignFieldsTest {
  private static final double A = 4 * Math.PI / Math.sqrt(3);
  private static final Grid GRID = new Grid(List.of(4 * A, 3 * A * Math.sqrt(3)), List.of(32, 36));
  @TempDir Path folder;

  private static double crystal(double x, double y) {
    return -0.28 + 0.26 * (Math.cos(y) + 2 * Math.cos(x * Math.sqrt(3) / 2) * Math.cos(y / 2));
  }

  private static Matrix sampled(int nx, int ny, double width, double height) {
    return new Matrix(
        List.of(nx, ny),
        IntStream.range(0, nx * ny)
            .mapToDouble(
                cell -> crystal(cell % nx * width / nx, Math.floorDiv(cell, nx) * height / ny))
            .toArray());
  }

  private static final Matrix FIELD = sampled(32, 36, GRID.length(0), GRID.length(1));

  private static double x(int cell) {
    return cell % 32 * GRID.spacing(0);
  }

  private static double y(int cell) {
    return Math.floorDiv(cell, 32) * GRID.spacing(1);
  }

  private static String joined(int count, String between, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(between));
  }

  private static String lines(IntFunction<String> line) {
    return joined(32 * 36, "\n", line) + "\n";
  }

  private Matrix read(Path file) throws SeveralArrays {
    return FieldReader.read(file, Optional.empty(), List.of(), Fixtures.BUDGET);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("field"), text);
  }

  private static void assertIsTheField(Matrix matrix) {
    assertThat(matrix.points()).isEqualTo(GRID.points());
    assertThat(matrix.resampledTo(GRID)).isEqualTo(FIELD.resampledTo(GRID));
  }

  @Test
  void readsTablesInText() throws Exception {
    String column = lines(c -> "" + FIELD.get(c));
    String top = joined(32, ",", i -> "" + x(i)) + "\n";
    String body =
        joined(36, "\n", j -> y(32 * j) + "," + joined(32, ",", i -> "" + FIELD.get(32 * j + i)));
    String vtk = "# vtk DataFile Version 3.0\n\nASCII\nDATASET STRUCTURED_";
    String data = "POINT_DATA 1152\nSCALARS phi double\nLOOKUP_TABLE default\n" + column;
    for (String text :
        List.of(
            lines(c -> c % 32 + " " + c / 32 + " 0 " + FIELD.get(c)),
            lines(c -> x(c) + "," + y(c) + "," + FIELD.get(c) + "," + Math.sin(c)),
            "x,y,mu,phi\n" + lines(c -> x(c) + "," + y(c) + "," + Math.sin(c) + "," + FIELD.get(c)),
            "32," + top + body,
            "," + top + body,
            "y/x," + top + body,
            "32 36 0.9069 1.0472\n" + column,
            "36 32\n" + column,
            "# nx=32 ny=36\n" + column,
            vtk + "POINTS\nDIMENSIONS 32 36 1\nORIGIN 0 0 0\nSPACING 1 1 1\n" + data,
            vtk
                + "GRID\nDIMENSIONS 32 36 1\nPOINTS 1152 double\n"
                + lines(c -> x(c) + " " + y(c) + " 0")
                + data)) {
      assertIsTheField(read(write(text)));
    }
  }

  @Test
  void readsBinaryVtkAndAnArrayOfPoints() throws Exception {
    ByteBuffer values = ByteBuffer.allocate(8 * 1152);
    IntStream.range(0, 1152).forEach(cell -> values.putDouble(FIELD.get(cell)));
    Path file =
        write(
            "# vtk DataFile Version 3.0\nt\nBINARY\nDATASET STRUCTURED_POINTS\nDIMENSIONS 32 36 1\nSPACING 0.5 2 1\nPOINT_DATA 1152\nSCALARS phi double 1\nLOOKUP_TABLE default\n");
    Files.write(file, values.array(), java.nio.file.StandardOpenOption.APPEND);
    assertIsTheField(read(file));
    assertThat(new FieldNotes(read(file), GRID, FieldNotes.Remedies.ANALYZE).asPeriodic())
        .singleElement()
        .asString()
        .contains("16 by 72", "--size");
    double[] rows =
        IntStream.range(0, 1152)
            .boxed()
            .flatMapToDouble(c -> DoubleStream.of(x(c), y(c), FIELD.get(c)))
            .toArray();
    try (OutputStream output = Files.newOutputStream(file)) {
      Npy.writeHeader(List.of(1152L, 3L), output);
      Npy.writeValues(rows, output);
    }
    assertIsTheField(read(file));
  }

  @Test
  void ourVtiComesBackToTheBit() throws Exception {
    for (int axes = 1; axes <= 3; axes++) {
      Grid grid =
          new Grid(List.of(7.3, 4.0, 1.1).subList(0, axes), List.of(6, 4, 8).subList(0, axes));
      Field field =
          Field.filledBy(grid, values -> Arrays.setAll(values, cell -> Math.sin(cell * cell)));
      Path file = folder.resolve("field.vti");
      try (OutputStream output = Files.newOutputStream(file)) {
        FieldFormat.VTI.write(field, output);
      }
      assertThat(read(file).resampledTo(grid)).isEqualTo(field);
      assertThat(read(file).size()).contains(grid.size());
    }
  }

  @Test
  void vtiResolvesNoEntity() throws Exception {
    String image =
        "<VTKFile type='ImageData'><ImageData WholeExtent='0 1 0 0 0 0'><PointData><DataArray format='ascii'>%s</DataArray></PointData></ImageData></VTKFile>";
    assertThat(read(write(image.formatted("1 2"))).get(1)).isEqualTo(2);
    Path other = Files.writeString(folder.resolve("other"), "1 2");
    Path file =
        write(
            "<?xml version='1.0'?><!DOCTYPE VTKFile [<!ENTITY e SYSTEM '"
                + other.toUri()
                + "'>]>"
                + image.formatted("&e;"));
    assertThatThrownBy(() -> read(file)).isInstanceOf(BadInputException.class);
  }

  @Test
  void notesATransposeAndACrop() {
    List<Double> box = List.of(15 * A, 10 * A * Math.sqrt(3));
    Matrix whole = sampled(105, 120, box.get(0), box.get(1));
    assertThat(
            new FieldNotes(whole, new Grid(box, whole.evenPoints()), FieldNotes.Remedies.ANALYZE)
                .asPeriodic())
        .isEmpty();
    assertThat(
            new FieldNotes(
                    whole.transposed(),
                    new Grid(box, whole.evenPoints()),
                    FieldNotes.Remedies.ANALYZE)
                .asPeriodic())
        .singleElement()
        .asString()
        .contains("--axes xy");
    List<Double> part = List.of(90.69, 93.35);
    Matrix crop = sampled(100, 104, 90.69, 93.35);
    assertThat(
            new FieldNotes(crop, new Grid(part, crop.points()), FieldNotes.Remedies.ANALYZE)
                .asPeriodic())
        .singleElement()
        .asString()
        .contains("--open-edges");
    OpenEdges edges = new OpenEdges(part, crop.points(), 0);
    FieldAnalysis analysis = edges.analyse(crop::get);
    Crystal found = edges.defectsIn(analysis);
    assertThat(found.dislocations()).isEmpty();
    assertThat(found.fives() + found.sevens()).isZero();
    assertThat(edges.solidFractionIn(analysis)).isCloseTo(1, within(0.01));
    // 15 rows of 13 atoms, of which 15 lie on the left or the right edge and 13 on the bottom.
    assertThat(edges.censusIn(analysis).atoms().size()).isBetween(175, 195);
  }

  private Document scenario(String model, String initial) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.toml"),
            "[domain]\nsize = %s\npoints = [32, 36]\n[model]\n%s\n[initial]\n%s\n"
                .formatted(GRID.size(), model, initial));
    return new ScenarioReader(Fixtures.BUDGET).read(file, List.of()).document();
  }

  @Test
  void anOddTransposedFieldStartsARun() throws Exception {
    Matrix odd = sampled(31, 35, GRID.length(0), GRID.length(1));
    write(joined(31, "\n", i -> joined(35, " ", j -> "" + odd.get(31 * j + i))));
    Document document = scenario("epsilon = 0.25", "file = 'field'\ntranspose = true");
    assertThat(document.warnings()).singleElement().asString().contains("31 by 35", "resampled");
    Field start = document.scenario().startField().orElseThrow();
    IntStream.range(0, 1152)
        .forEach(cell -> assertThat(start.get(cell)).isCloseTo(FIELD.get(cell), within(1e-12)));
    assertThat(scenario("epsilon = 0.25", "file = 'field'").warnings())
        .anyMatch(note -> note.contains("initial.axes = \"xy\""))
        .anyMatch(note -> note.contains("aspect"));
  }

  @Test
  void explainsTheSignOfEpsilonAndWindowsPaths() throws Exception {
    assertThat(scenario("epsilon = -0.25", "mean = 0.2").warnings())
        .singleElement()
        .asString()
        .contains("liquid");
    assertThat(
            scenario("epsilon = -0.25", "mean = 0.2\n[[change]]\nat = 1\nepsilon = 0.2").warnings())
        .isEmpty();
    assertThatThrownBy(() -> scenario("r = -0.25", "mean = 0.2"))
        .hasMessageContaining("r for -epsilon");
    for (String path : List.of("C:\\Users\\a.npy", "C:\\temp\\new.npy", "D:\\data\\a.npy")) {
      assertThatThrownBy(() -> scenario("epsilon = 0.2", "file = \"" + path + "\""))
          .hasMessageContaining("single quotes");
    }
  }
}
