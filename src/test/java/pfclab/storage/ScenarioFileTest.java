package pfclab.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.simulation.RandomEdits;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.StagedFile;

class ScenarioFileTest {
  private static final String CLEAN =
      """
      title = "Café – ‘a’ test"
      [domain]
      size = [32, 16]
      points = [32, 16]
      [model]
      epsilon = 0.25
      [initial]
      mean = -0.3
      [[patch]]
      kind = "noise"
      center = [4, 5]
      """;

  @TempDir Path folder;

  private Document read(String text, Charset charset, String... overrides) throws IOException {
    Path file = Files.writeString(folder.resolve("s.toml"), text, charset);
    return new ScenarioReader(Fixtures.BUDGET).read(file, List.of(overrides)).document();
  }

  private Document read(String text, String... overrides) throws IOException {
    return read(text, StandardCharsets.UTF_8, overrides);
  }

  @Test
  void aFileAsPeopleSaveItGivesTheSameRun() throws IOException {
    Document clean = read(CLEAN);
    assertThat(clean.title()).isEqualTo("Café – ‘a’ test");
    for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      assertThat(read(CLEAN.replace("\n", "\r\n"), Charset.forName(charset))).isEqualTo(clean);
    }
    String pasted =
        "\uFEFF"
            + CLEAN
                .replace("-0.3", "−.3")
                .replace(" = ", "\u00A0=\t")
                .replace("\"noise\"", "“Noise” # a “note”")
                .replace("[model]", "[Model]")
                .replace("epsilon", "EPSILON")
                .strip();
    assertThat(read(pasted)).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      epsilon = 0.25    | epsilom = 0.25     | s.toml:6: unknown key model.epsilom. Did you mean epsilon?
      epsilon = 0.25    | mean = 0.25        | Did you mean initial.mean?
      epsilon = 0.25    | ''                 | model.epsilon is missing; it must be a number from -1 to 1
      epsilon = 0.25    | epsilon = nan      | s.toml:6: model.epsilon = NaN must be a number from -1 to 1
      epsilon = 0.25    | epsilon = 0,25     | s.toml:6: cannot read "epsilon = 0,25": write a number with a point
      epsilon = 0.25    | epsilon = "0.25"   | with no quotes
      [model]           | [modle]            | s.toml:5: unknown key modle. Did you mean model?
      points = [32, 16] | points = [32, 15]  | s.toml:4: domain.points = [32, 15] must be even
      points = [32, 16] | points = [32]      | must have a count for each of the 2 lengths
      points = [32, 16] | points = [9e4, 9e4] | the largest grid that fits is 2060 x 2060
      center = [4, 5]   | center = [4,5, 5]  | s.toml:11: patch.1.center = [4, 5, 5] must have a coordinate for each
      center = [4, 5]   | shape = "stroke"   | patch.1.path is missing
      kind = "noise"    | kind = "nose"      | must be one of: crystal, stripes, noise, liquid
      kind = "noise"    | kind = noise       | text in quotes
      [domain]          | 'format = 2\\n[x]' | format = 2 is from a newer PFC Lab
      [[patch]]         | '[stepping]\\ntau_min = 1\\n[[patch]]' | s.toml:10: stepping.tau_min = 1 must not be above tau_max = 0.5
      [[patch]]         | '[[change]]\\nat = 5\\ntau_max = 1e-5\\n[[patch]]' | as a change makes it at t = 5
      [[patch]]         | '[[patch]]\\nid = 2\\n[[patch]]' | must differ from every other patch
      """)
  void badInputIsNamed(String good, String bad, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(good, bad.replace("\\n", "\n"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void overridesReachEveryKindOfKey() throws IOException {
    Document document =
        read(
            CLEAN,
            "model.epsilon=0,3",
            "domain.points=64x32",
            "patch.1.size=[4, 6]",
            "patch.2.kind=liquid",
            "change.1.mean=0",
            "title=a=b",
            "view.range=-1,1",
            "view.reverse=true");
    assertThat(document.scenario().settings().get(Parameter.EPSILON)).isEqualTo(0.3);
    assertThat(document.scenario().grid().points()).containsExactly(64, 32);
    assertThat(document.scenario().timeline().edits()).hasSize(3);
    assertThat(document.scenario().timeline().patches().get(0).region().size())
        .containsExactly(4.0, 6.0);
    assertThat(document.title()).isEqualTo("a=b");
    assertThat(document.view().range()).isEqualTo(new ColorRange.Fixed(-1, 1));
    assertThat(document.view().reverse()).isTrue();
    assertThatThrownBy(() -> read(CLEAN, "patch.3.size=1"))
        .hasMessageContaining("there is no patch.3");
    assertThatThrownBy(() -> read(CLEAN, "stepping.end=1,000")).hasMessageContaining("ambiguous");
  }

  @Property(tries = 40, seed = "6")
  void aWrittenScenarioGivesTheSameRun(@ForAll long seed, @ForAll String anyText)
      throws IOException {
    String title =
        new String(anyText.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8)
            + "\"“a”\\\n−.5";
    Random random = new Random(seed);
    Scenario scenario =
        Fixtures.seeded(
                Map.of(Parameter.END, 0.5, Parameter.TOLERANCE, 0.02, Parameter.NOISE, 0.01))
            .withRandomSeed(seed);
    for (int i = 0; i < 6; i++) {
      scenario =
          scenario.withTimeline(
              scenario
                  .timeline()
                  .with(List.of(RandomEdits.next(random, random.nextInt(3) / 7.0, scenario))));
    }
    Document document =
        new Document(
            title, title, scenario, ViewSettings.DEFAULT.withSpeed(Double.POSITIVE_INFINITY));
    Path file = Files.createTempFile("pfclab", ".toml");
    try {
      ScenarioWriter.save(document, file);
      Document back = new ScenarioReader(Fixtures.BUDGET).read(file, List.of()).document();
      assertThat(back.with(scenario)).isEqualTo(document);
      assertThat(Fixtures.runToEnd(back.scenario())).isEqualTo(Fixtures.runToEnd(scenario));
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aStartingFieldIsSavedBesideItsScenario() throws IOException {
    ScenarioReader reader = new ScenarioReader(Fixtures.BUDGET);
    Document document =
        reader
            .read(Path.of("src/test/resources/reference/bdf2-3d/scenario.toml"), List.of())
            .document();
    ScenarioWriter.save(document, folder.resolve("copy.toml"));
    assertThat(reader.read(folder.resolve("copy.toml"), List.of()).document()).isEqualTo(document);
  }

  @Test
  void damagedTextGivesAResultOrAMessage() throws IOException {
    Random random = new Random(7);
    String letters = "[]{}=\"'#.,-\n\\0e9x“";
    for (int i = 0; i < 400; i++) {
      StringBuilder text = new StringBuilder(CLEAN);
      for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
        text.setCharAt(
            random.nextInt(text.length()), letters.charAt(random.nextInt(letters.length())));
      }
      try {
        assertThat(read(text.toString()).scenario().grid().cells()).isPositive();
      } catch (BadInputException refused) {
        assertThat(refused).hasMessageContaining("s.toml");
      }
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.txt"), "old");
    assertThatThrownBy(
            () ->
                StagedFile.replace(
                    file,
                    output -> {
                      output.write(new byte[200_000]);
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept.txt");
  }

  @Test
  void everyPresetFileIsOfferedAndClean() {
    assertThat(new File("presets").list())
        .containsExactlyInAnyOrderElementsOf(
            Presets.NAMES.stream().map(name -> name + ".toml").toList());
    assertThat(Presets.NAMES)
        .allMatch(
            name ->
                Fixtures.preset(name).warnings().isEmpty()
                    && !Fixtures.preset(name).notes().isBlank());
  }

  @Test
  void theManualShowsAValidScenarioAndNamesEveryKey() throws IOException {
    String manual = Files.readString(Path.of("docs/scenarios.md"));
    assertThat(
            read(manual.substring(
                    manual.indexOf("```toml") + 7,
                    manual.indexOf("\n```\n", manual.indexOf("```toml"))))
                .scenario()
                .timeline()
                .edits())
        .isNotEmpty();
    ScenarioKeys.SECTIONS.forEach(
        section ->
            ScenarioKeys.keysOf(section)
                .forEach(
                    key -> assertThat(manual).containsAnyOf("`" + key + "`", "." + key + "`")));
  }
}
