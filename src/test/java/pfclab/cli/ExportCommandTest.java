package pfclab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.scenario.Parameter;
import pfclab.storage.ScenarioWriter;

class ExportCommandTest {
  @TempDir Path folder;
  private Path scenario;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = folder.resolve("small.toml");
    ScenarioWriter.save(Fixtures.untitled(Fixtures.seeded(Map.of(Parameter.END, 10.0))), scenario);
  }

  private Fixtures.Console export(String command, Object source, String out, String options) {
    return Fixtures.pfclab(
        Stream.concat(
                Stream.of(command, source, "--out", folder.resolve(out)),
                Pattern.compile(" ").splitAsStream(options).filter(word -> !word.isEmpty()))
            .toArray());
  }

  private int[] pixels(String name) throws IOException {
    BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void loweringEpsilonLeavesThePictureOfThatMomentAsItWas() throws IOException {
    String still =
        "--at 5 --size 320x240 --no-parameters --no-colour-bar --set change.1.at=5 --set change.1.epsilon=";
    export("picture", scenario, "plain.png", still + "0.25");
    export("picture", scenario, "warmed.png", still + "0.05");
    assertThat(pixels("warmed.png")).isEqualTo(pixels("plain.png"));
  }

  @Test
  void aStripOfAComparisonIsThatOfItsFirstRunAndSaysSo() throws IOException {
    String strip = "--at 0,2 --size 640x240";
    export("picture", scenario, "alone.png", strip);
    assertThat(
            export("picture", scenario, "first.png", strip + " --set variant.1.epsilon=0.5").err())
        .contains("only the first of the compared runs");
    assertThat(pixels("first.png")).isEqualTo(pixels("alone.png"));
  }

  @Test
  void aFileOfTheWrongKindGetsAdvice() {
    Path results = folder.resolve("results");
    Fixtures.pfclab("run", scenario, "--out", results);
    assertThat(Fixtures.pfclab("analyze", scenario).err())
        .contains("is a scenario", "Run it first");
    assertThat(Fixtures.pfclab("analyze", results).err()).contains("it is a folder", "run.pfc");
    assertThat(Fixtures.pfclab("analyze", results.resolve("final.npy")).err())
        .contains("--size", "the run.pfc beside it");
    assertThat(export("picture", results.resolve("final.npy"), "x.png", "").err())
        .contains("initial.file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "movie|new/x.avi|--fps 30|must end in .mp4, .gif or .html",
        "movie|new/x.mp4|--size 0x100|--size 0x100",
        "movie|new/x.mp4|--size 9000x100|at most 8K",
        "movie|new/x.mp4|--size big|--size big",
        "movie|new/x.mp4|--fps 0|--fps 0",
        "movie|new/x.mp4|--fps NaN|--fps NaN",
        "movie|new/x.gif|--fps 60|at most 50 for a GIF",
        "movie|new/x.mp4|--duration 1e9|--duration",
        "movie|new/x.mp4|--hold 20|--hold 20",
        "movie|new/x.mp4|--from 5 --to 5|--to 5 must be later",
        "movie|new/x.mp4|--to 11|--set stepping.end=11",
        "movie|new/x.mp4|--chart heat|energy, mass, step, ratio",
        "movie|small.toml/x.mp4|--fps 30|cannot be written",
        "picture|new/x.jpg|--at 1|must end in .png",
        "picture|new/x.png|--at -1|--at -1",
        "picture|new/x.png|--size 99999x99999|--size",
        "picture|new/x.png|--zoom 0|--zoom 0",
        "picture|new/x.png|--center 3|two numbers",
        "picture|new/x.svg|--at 1,2|one time"
      })
  void aBadOptionIsRefusedBeforeAnythingIsMade(
      String command, String out, String options, String message) {
    Fixtures.Console result = export(command, scenario, out, options);
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("small.toml");
  }

  @Test
  void numberedFramesEndOnThePictureOfTheirLastTimeAndAreNeverReplaced() throws IOException {
    assertThat(
            export(
                    "movie",
                    scenario,
                    "new/frames",
                    "--size 65x65 --bare --fps 2 --duration 2 --from 1 --to 7")
                .code())
        .isZero();
    assertThat(folder.resolve("new/frames").toFile().list())
        .containsExactlyInAnyOrder(
            "frame-0001.png", "frame-0002.png", "frame-0003.png", "frame-0004.png");
    export("picture", scenario, "7.png", "--size 65x65 --bare --at 7");
    assertThat(pixels("7.png"))
        .isEqualTo(pixels("new/frames/frame-0004.png"))
        .isNotEqualTo(pixels("new/frames/frame-0003.png"));
    assertThat(new String(Files.readAllBytes(folder.resolve("7.png")), StandardCharsets.UTF_8))
        .contains("iTXtComment", "at t = 7", "epsilon = 0.25");
    assertThat(export("movie", scenario, "new/frames", "--size 32x32").err())
        .contains("another movie's frames");
  }

  @Test
  void aSavedRunGivesThePicturesOfItsScenario() throws IOException {
    export("run", scenario, "run", "");
    for (String options : List.of("--size 480x270 --charts", "--size 480x270 --charts --at 2,5")) {
      assertThat(export("picture", folder.resolve("run/run.pfc"), "saved.png", options).code())
          .isZero();
      export("picture", scenario, "fresh.png", options);
      assertThat(pixels("saved.png")).isEqualTo(pixels("fresh.png"));
    }
  }

  @Test
  void aTitleStaysTextInAnSvg() throws Exception {
    String title = "</text><script>&amp; ]]> \"ε\" 😀";
    Path svg = folder.resolve("charts.svg");
    assertThat(Fixtures.pfclab("picture", scenario, "--out", svg, "--title", title + "\1").code())
        .isZero();
    org.w3c.dom.Document parsed =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
    NodeList texts = parsed.getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .contains(title, "Energy", "time t");
    assertThat(parsed.getElementsByTagName("script").getLength()).isZero();
    assertThat(parsed.getElementsByTagName("metadata").item(0).getTextContent())
        .contains("epsilon = 0.25");
  }

  @Test
  @Slow
  void aKilledMovieLeavesTheOldFileWhole() throws Exception {
    Path movie = Files.writeString(folder.resolve("old.mp4"), "old");
    Process process =
        Fixtures.launch("movie", scenario, "--out", movie, "--duration", 3600).start();
    while (process.isAlive()
        && Stream.of(folder.toFile().listFiles())
            .noneMatch(file -> file.getName().endsWith(".part") && file.length() > 0)) {
      Thread.sleep(20);
    }
    assertThat(process.isAlive()).isTrue();
    process.destroyForcibly().waitFor();
    assertThat(movie).hasContent("old");
  }
}
