package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.MadeUpAtoms;
import pfclab.model.Lattice;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.fields.Npy;

/** The commands that measure three dimensions, and the list of atoms. */
@Slow
class SpaceCommandsTest {
  private static final List<String> SIZE = List.of("--size", "100", "55", "55");

  @TempDir static Path folder;

  /**
   * The smaller grain is there first, so its number is not its rank. The two differ by a turn of
   * 25°.
   */
  @BeforeAll
  static void growTwoGrains() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("two.toml"),
            """
            domain = { size = [100, 55, 55], points = [80, 44, 44] }
            model.epsilon = 0.3
            initial.mean = -0.35
            stepping = { end = 20, scheme = "bdf3", error = 1e-4 }
            patch = [
              { lattice = "bcc", center = [0, 20, 50], size = 30, angle = 10, tilt = -5, spin = 8 },
              { lattice = "bcc", center = [50, 30, 25], size = 44, angle = 10, tilt = 20, spin = 8, at = 10 }]
            """);
    assertThat(Fixtures.pfclab("run", scenario, "--measure-every", "4", "--out", folder).code())
        .isZero();
  }

  private static JsonObject analysed(Object... arguments) {
    Fixtures.Console console =
        Fixtures.pfclab(Stream.concat(Stream.of("analyze"), Stream.of(arguments)).toArray());
    assertThat(console.code()).as(console.err()).isZero();
    return JsonParser.parseString(console.out()).getAsJsonObject();
  }

  private static List<Map<String, String>> rowsOf(String file) throws IOException {
    List<String[]> lines =
        Files.readAllLines(folder.resolve(file)).stream().map(line -> line.split(",", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
        .toList();
  }

  private static void assertHolds(
      Map<String, String> row, double within, Map<String, Double> expected) {
    expected.forEach(
        (column, value) ->
            assertThat(Double.parseDouble(row.get(column)))
                .as(column)
                .isCloseTo(value, within(within)));
  }

  @Test
  void theTablesFollowEachGrainWithItsPlaceAndTheAnglesOfItsSeed() throws IOException {
    List<Map<String, String>> grains = rowsOf("grains.csv");
    assertThat(grains)
        .extracting(row -> row.get("grain"))
        .containsExactly("1", "1", "1", "1", "2", "1", "2", "1", "2");
    Map<String, String> older = grains.get(7);
    Map<String, String> younger = grains.get(8);
    assertThat(older).containsEntry("structure", "bcc");
    assertHolds(older, 1.5, Map.of("y", 20.0, "z", 50.0, "tilt", -5.0));
    assertHolds(
        younger,
        1.5,
        Map.of("x", 50.0, "y", 30.0, "z", 25.0, "angle", 10.0, "tilt", 20.0, "spin", 8.0));
    // The seed was a ball 44 across.
    double volume = Double.parseDouble(younger.get("area"));
    assertThat(Math.cbrt(6 * volume / Math.PI)).isCloseTo(44, within(5.0));

    Map<String, String> last = rowsOf("measurements.csv").get(5);
    assertThat(last)
        .containsEntry("grains", "2")
        .containsEntry("dislocations", "")
        .containsEntry("atoms_bcc", last.get("atoms"));
    assertHolds(
        last,
        1,
        Map.of(
            "misorientation",
            25.0,
            "mean_grain_area",
            (volume + Double.parseDouble(older.get("area"))) / 2));
  }

  @Test
  void aSavedRunAndItsBareFieldAreAnalysedAlike() {
    JsonObject run = analysed(folder.resolve("run.pfc"));
    JsonObject field =
        analysed(Stream.concat(SIZE.stream(), Stream.of(folder.resolve("final.npy"))).toArray());
    for (JsonObject json : List.of(run, field)) {
      assertThat(json.get("phase").getAsString()).isEqualTo("bcc");
      assertThat(json.getAsJsonObject("structures").keySet())
          .containsExactly("bcc", "fcc", "hcp", "cubic", "other");
      assertThat(json.get("misorientation").getAsDouble()).isCloseTo(25, within(1.0));
      // The relaxed cell has a side of 8.96.
      assertThat(json.get("lattice_spacing").getAsDouble()).isCloseTo(8.96, within(0.15));
      assertThat(json.getAsJsonArray("notes")).isEmpty();
    }
    assertThat(Fixtures.pfclab("analyze", "--size", "100", "55", folder.resolve("final.npy")).err())
        .contains("three lengths");
  }

  @Test
  void aCropWithOpenEdgesKeepsItsLattice() throws IOException {
    List<Vector3D> atoms =
        MadeUpAtoms.ballOf(Lattice.FCC, 36).stream()
            .map(new Vector3D(19.6, 19.6, 19.6)::add)
            .toList();
    Field whole = MadeUpAtoms.fieldOf(atoms, MadeUpAtoms.cube(84), -0.3);
    Path crop = folder.resolve("crop.npy");
    try (OutputStream output = Files.newOutputStream(crop)) {
      Npy.write(
          Field.filledBy(
              new Grid(List.of(40.8, 40.8, 40.8), List.of(34, 34, 34)),
              values ->
                  Arrays.setAll(
                      values,
                      cell -> whole.get((cell / 34 / 34 * 70 + cell / 34 % 34) * 70 + cell % 34))),
          output);
    }
    JsonObject json = analysed(crop, "--size", "40.8", "40.8", "40.8", "--open-edges");
    assertThat(json.get("phase").getAsString()).isEqualTo("fcc");
    assertThat(json.getAsJsonArray("grains")).hasSize(1);
    assertThat(json.get("solid_fraction").getAsDouble()).isGreaterThan(0.9);
  }

  /**
   * Returns what ASE reads: the atoms, those of one structure, those of grain 1, the first one's
   * bond, the periodic axes and the cell.
   */
  private static double[] readByAse(Path file, String structure)
      throws IOException, InterruptedException {
    assumeTrue(
        new ProcessBuilder("/bin/sh", "-c", "/usr/bin/python3 -c 'import ase'").start().waitFor()
            == 0,
        "needs python3-ase");
    Process python =
        new ProcessBuilder(
                "/usr/bin/python3",
                "-c",
                """
            import sys, ase.io
            atoms = ase.io.read(sys.argv[1])
            print(len(atoms), sum(atoms.arrays["structure"] == sys.argv[2]), sum(atoms.arrays["grain"] == 1),
                  min(atoms.get_distances(0, range(1, len(atoms)), mic=True)), sum(atoms.pbc), *atoms.cell.flat)
            """,
                file.toString(),
                structure)
            .redirectErrorStream(true)
            .start();
    String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(python.waitFor()).as(printed).isZero();
    return Stream.of(printed.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aseReadsTheAtomsOfABox() throws IOException, InterruptedException {
    Path file = folder.resolve("box.xyz");
    assertThat(Fixtures.pfclab("picture", folder.resolve("run.pfc"), "--out", file).code())
        .isZero();
    JsonObject json = analysed(folder.resolve("run.pfc"));
    double atoms = json.get("atoms").getAsDouble();
    double largest =
        json.getAsJsonArray("grains").get(0).getAsJsonObject().get("atoms").getAsDouble();
    assertThat(readByAse(file, "bcc"))
        .containsExactly(
            new double[] {
              atoms, atoms, largest, 8.96 * Math.sqrt(0.75), 3, 100, 0, 0, 0, 55, 0, 0, 0, 55
            },
            within(0.4));
  }

  @Test
  void aseReadsTheAtomsOfAShearedPlane() throws IOException, InterruptedException {
    Path scenario =
        Files.writeString(
            folder.resolve("plane.toml"),
            """
            domain = { size = [58.04, 50.27], points = [56, 48] }
            model = { epsilon = 0.25, shear = 0.02 }
            initial.mean = 0.285
            stepping.end = 1
            patch = [{ shape = "everywhere" }]
            """);
    Path file = folder.resolve("plane.xyz");
    assertThat(Fixtures.pfclab("picture", scenario, "--out", file).code()).isZero();
    assertThat(readByAse(file, "triangular"))
        .containsExactly(
            new double[] {64, 64, 64, 7.2, 2, 58.04, 0, 0, 1.005, 50.27, 0, 0, 0, 1}, within(0.05));
    assertThat(Fixtures.pfclab("picture", "front-1d", "--out", folder.resolve("line.xyz")).err())
        .contains("two or three dimensions");
  }
}
