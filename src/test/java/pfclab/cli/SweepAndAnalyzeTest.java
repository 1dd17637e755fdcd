package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.model.Conditions;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.Theory;
import pfclab.text.Decimal;

class SweepAndAnalyzeTest {
  @TempDir Path folder;

  private Fixtures.Console sweep(String... variations) {
    return Fixtures.pfclab(
        Stream.concat(
                Stream.<Object>of(
                    "sweep",
                    "stripes",
                    "--set",
                    "domain.size=58,50.3",
                    "--set",
                    "domain.points=48,48",
                    "--set",
                    "stepping.end=200",
                    "--set",
                    "stepping.tolerance=0.01",
                    "--out",
                    folder.resolve("out")),
                Stream.of(variations).flatMap(each -> Stream.of("--vary", each)))
            .toArray());
  }

  private List<String> rows() throws IOException {
    return Files.readAllLines(folder.resolve("out/sweep.csv"));
  }

  @Test
  void aSweepFindsThePhasesOfTheDiagramAndGoesOnPastAFailedCase() throws IOException {
    Fixtures.Console result = sweep("initial.mean=-0.4:0:3", "model.epsilon=0.25,7,0.3");
    assertThat(result.code()).isZero();
    assertThat(result.out()).contains("6 of 9");
    assertThat(rows().get(0)).startsWith("initial.mean,model.epsilon,status,energy,steps,phase,");
    for (String row : rows().subList(1, 10)) {
      String[] cells = row.split(",", -1);
      if (cells[1].equals("7")) {
        assertThat(row).contains(",failed,", "from -1 to 1");
      } else {
        assertThat(
                Theory.at(
                        new Conditions(
                            Material.PAPER, 2, Decimal.parse(cells[1]), 0, Decimal.parse(cells[0])))
                    .phases())
            .extracting(phase -> phase.lattice().map(Lattice::label).orElse("liquid"))
            .containsExactly(cells[5]);
      }
    }
    assertThat(ImageIO.read(folder.resolve("out/sweep.png").toFile()).getWidth())
        .isGreaterThan(1000);
  }

  @Test
  void eachCaseKeepsItsOwnWarnings() throws IOException {
    Fixtures.Console result = sweep("domain.points=[24,24],[48,48]", "stepping.end=0,1");
    assertThat(result.err().lines())
        .singleElement()
        .asString()
        .contains("[24,24]", "and 1 more", "too coarse");
    assertThat(rows().get(0)).contains(",stress_xy,notes,atoms_triangular,");
    assertThat(rows().subList(1, 5))
        .map(row -> row.contains("too coarse"))
        .containsExactly(true, true, false, false);
  }

  @Test
  void aWarningThatComesWhileACaseRunsIsANoteToo() throws IOException {
    Fixtures.Console result = sweep("patch.1.kind=dislocations,noise", "stepping.end=0");
    assertThat(result.err()).contains("patch.1.kind=dislocations", "did nothing");
    assertThat(rows().get(1)).contains(",ok,").containsOnlyOnce("did nothing");
    assertThat(rows().get(2)).endsWith(",,0,0,0,,,,,0,");
  }

  @Test
  void longSeedsRunAsTheyAreTyped() throws IOException {
    sweep("initial.random_seed=9007199254740992:9007199254740994:3", "stepping.end=0");
    assertThat(rows().get(2)).startsWith("9007199254740993,0,ok,");
    assertThat(rows().subList(1, 4)).map(row -> row.split(",", -1)[3]).doesNotHaveDuplicates();
  }

  @Test
  void aSweepsTextStaysTextInASpreadsheet() throws IOException {
    sweep("title==1+1,\"q\"", "stepping.end=0");
    assertThat(rows().get(1)).startsWith("'=1+1,0,ok");
    assertThat(rows().get(2)).startsWith("\"\"\"q\"\"\",0,ok");
  }

  @Test
  void aSweepThatCannotRunIsRefusedBeforeAnythingIsMade() {
    assertThat(sweep("model.epsilom=0.1,0.2").err()).contains("Did you mean epsilon?");
    assertThat(sweep("model.epsilon=0:1:30", "initial.mean=0:1:30").err()).contains("900 cases");
    assertThat(sweep("model.epsilon").code()).isEqualTo(2);
    assertThat(sweep("model.epsilon=1", "model.epsilon=0").code()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void analyzeReadsAnOddTextFieldAndPointsOutAWrongSize() throws IOException {
    double a = 4 * Math.PI / Math.sqrt(3);
    double height = 5 * Math.sqrt(3) * a;
    Path file =
        Files.write(
            folder.resolve("lattice.csv"),
            IntStream.range(0, 61)
                .mapToObj(
                    j ->
                        IntStream.range(0, 55)
                            .mapToObj(
                                i ->
                                    Double.toString(
                                        -0.3
                                            + 0.2
                                                * (Math.cos(j * height / 61)
                                                    + 2
                                                        * Math.cos(2 * Math.PI * 8 * i / 55)
                                                        * Math.cos(j * height / 122))))
                            .collect(Collectors.joining(",")))
                .toList());
    JsonObject json =
        JsonParser.parseString(Fixtures.pfclab("analyze", file, "--size", 8 * a, height).out())
            .getAsJsonObject();
    assertThat(
            Stream.of("atoms", "solid_fraction", "fives", "sevens", "dislocations")
                .map(key -> json.get(key).getAsDouble()))
        .containsExactly(80.0, 1.0, 0.0, 0.0, 0.0);
    assertThat(json.get("lattice_spacing").getAsDouble()).isCloseTo(a, within(0.01));
    assertThat(json.getAsJsonArray("grains").toString())
        .isEqualTo("[{\"atoms\":80,\"angle\":0.0}]");
    assertThat(Fixtures.pfclab("analyze", file, "--size", 80 * a, 10 * height).err())
        .contains("wavenumber is 0.1");
    assertThat(Fixtures.pfclab("analyze", file, "--size", 0, 5).code()).isEqualTo(2);
  }
}
