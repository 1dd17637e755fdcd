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
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.document.ColorRange;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.scenario.Edit;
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
    for (String charset : List.of("UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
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
    assertThat(read("```toml\n" + CLEAN + "\n```\n")).isEqualTo(clean);
  }

  @Test
  void aCommaIsNotBlamedForAGridThatIsTooLarge() {
    assertThatThrownBy(() -> read(CLEAN.replace("points = [32, 16]", "points = [4096,4096]")))
        .hasMessageContaining("is too large")
        .hasMessageNotContaining("4096.4096");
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
      center = [4, 5]   | angle = 20°        | s.toml:11: cannot read "angle = 20°": angles are in degrees already
      [[patch]]         | '[patch]\\n[patch]' | s.toml:10: cannot read "[patch]": a section that comes more than once needs double brackets, as in [[patch]]
      [model]           | [modle]            | s.toml:5: unknown key modle. Did you mean model?
      points = [32, 16] | points = [32, 15]  | s.toml:4: domain.points = [32, 15] must be even
      points = [32, 16] | points = [32]      | must have a count for each of the 2 lengths
      points = [32, 16] | points = [9e4, 9e4] | the largest grid that fits is 2060 x 2060
      center = [4, 5]   | center = [4,5, 5]  | s.toml:11: 4,5 in a list is ambiguous: write 4.5 for one number, or 4, 5 for two
      center = [4, 5]   | center = [4,5; 5]  | s.toml:11: 4,5 in a list is ambiguous
      center = [4, 5]   | center = [4,5,5]   | s.toml:11: patch.1.center = [4, 5, 5] must have a coordinate for each of the box's 2 axes. In a list, 4,5 is two numbers
      center = [4, 5]   | '\\n# a\\n\\ncenter = [4, 5]\\ncenter = 1' | s.toml:15: cannot read "center = 1": center previously defined at line 14
      center = [4, 5]   | shape = "stroke"   | patch.1.path is missing
      kind = "noise"    | kind = "nose"      | must be one of: crystal, stripes, noise, liquid
      kind = "noise"    | kind = noise       | text in quotes
      [domain]          | 'format = 3\\n[x]' | format = 3 is from a newer PFC Lab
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
  void anOverrideOfAWholeSectionListsItsKeys() {
    assertThatThrownBy(() -> read(CLEAN, "stepping=fast"))
        .hasMessageContaining("That is a section")
        .hasMessageContaining("tau_max");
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
    assertThat(new File("presets").list((parent, name) -> name.endsWith(".toml")))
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
            section
                .keys()
                .forEach(
                    key -> assertThat(manual).containsAnyOf("`" + key + "`", "." + key + "`")));
  }

  @Test
  void aLongScenarioIsReadInPiecesWithItsLineNumbers() throws IOException {
    String changes =
        IntStream.range(0, 3000)
            .mapToObj(i -> "\n[[change]] # no. " + i + "\nat = " + i + "\nepsilon = 0.2\n")
            .collect(Collectors.joining());
    List<Edit> edits =
        read(CLEAN + changes + "[view]\nreverse = true").scenario().timeline().edits();
    assertThat(edits.stream().skip(1).map(Edit::at))
        .isEqualTo(IntStream.range(0, 3000).mapToObj(i -> (double) i).toList());
    assertThatThrownBy(() -> read(CLEAN + changes + "over = -1"))
        .hasMessageContaining(
            "s.toml:" + (CLEAN.lines().count() + 4 * 3000 + 1) + ": change.3000.over = -1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    '[[patch]]\\n'   | 10000   | at most 10000 sections headed [[patch]]
    '[[change]]\\n'  | 100000  | at most 100000 sections headed [[patch]] or [[change]]
    '[[caption]]\\n' | 1003    | at most 1002 sections headed [[caption]]
    '“'              | 2000000 | a section may have at most 1048576 characters
    '"a" '           | 2000000 | a section may have at most 1048576 characters
    '#########'      | 4000000 | a scenario file may have at most 32 MB
    """)
  @Slow
  void pastALimitItIsRefused(String text, int repeats, String message) {
    assertThatThrownBy(() -> read(CLEAN + text.replace("\\n", "\n").repeat(repeats)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNeitherTheRunNorItsFiles(String tag) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.toml"),
            CLEAN.replace("initial", "INITIAL").replace("noise", "NOISE").replace("kind", "KIND")
                + "[stepping]\nend = 0.5\n[VIEW]\ncolormap = 'CIVIDIS'");
    Locale usual = Locale.getDefault();
    try {
      for (Locale locale : List.of(Locale.ROOT, Locale.forLanguageTag(tag))) {
        Locale.setDefault(locale);
        assertThat(
                Fixtures.pfclab(
                        "run",
                        file,
                        "--save-at",
                        "0.25",
                        "--set",
                        "model.EPSILON=0,3",
                        "--out",
                        folder.resolve(locale.toLanguageTag()))
                    .code())
            .isZero();
      }
    } finally {
      Locale.setDefault(usual);
    }
    for (String name : List.of("history.csv", "t0.25.npy", "final.png")) {
      assertThat(folder.resolve(tag).resolve(name))
          .hasSameBinaryContentAs(folder.resolve("und").resolve(name));
    }
  }
}
