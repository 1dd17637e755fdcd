package pfclab.storage.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.Handout;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.storage.Presets;
import pfclab.storage.files.StagedFile;

/** What the students' copy of a lesson holds, once it is written and read again. */
class HandoutFileTest {
  @TempDir Path folder;

  private Path write(Document document) throws IOException {
    Path file = folder.resolve("lesson.pfc");
    StagedFile.replace(file, output -> RunWriter.writeHandout(document, output));
    return file;
  }

  private static Source read(Path file) {
    return new SourceReader(Fixtures.BUDGET).read(file, List.of());
  }

  @Test
  void everyPresetGoesOutWholeInAFewKilobytesAndWaits() throws IOException {
    for (String name : Presets.NAMES) {
      Document own = Fixtures.preset(name);
      Path file = write(Handout.WHOLE.of(own));
      Source opened = read(file);
      assertThat(Files.size(file)).as(name).isLessThan(10_000);
      assertThat(opened.playsAtOnce()).isFalse();
      assertThat(opened.past()).isEmpty();
      assertThat(opened.document().runs()).as(name).isEqualTo(own.runs());
      assertThat(opened.document().notes()).isEqualTo(own.notes());
      assertThat(opened.document().lesson()).as(name).isEqualTo(own.asHandout().lesson());
    }
  }

  @Test
  void itRunsAsAScenarioAndHasNothingToAnalyse() throws IOException {
    Path file = write(Handout.WHOLE.of(Fixtures.untitled(Fixtures.seeded(Map.of()).withEnd(1))));
    assertThat(Fixtures.pfclab("analyze", file).err())
        .contains("lesson for students", "Run it first");
    assertThat(Fixtures.pfclab("run", file, "--out", folder.resolve("out")).err())
        .doesNotContain("--set");
    assertThat(read(folder.resolve("out/run.pfc")).past()).isPresent();
  }

  @Test
  void anImportedStartTravelsInTheOneFile() throws IOException {
    Document own = read(Path.of("src/test/resources/runs/imported.pfc")).document();
    Path file = write(Handout.WHOLE.of(own));
    assertThat(folder.toFile().list()).containsExactly("lesson.pfc");
    assertThat(
            Fixtures.distance(
                read(file).document().scenario().startField().orElseThrow(),
                own.scenario().startField().orElseThrow()))
        .isZero();
  }

  @Test
  void whatIsWithheldIsNowhereInTheFile() throws IOException {
    Document preset = Fixtures.preset("coexistence", "movie.title=It is 0.45");
    Edit trial = Fixtures.change(50, Parameter.MEAN, 0.3125, 0).withOrigin(Edit.Origin.HAND);
    Document own =
        preset.with(
            preset.scenario().withTimeline(preset.scenario().timeline().with(List.of(trial))));
    List<Caption> captions = own.lesson().captions();
    Handout choices =
        Handout.WHOLE.withNotes("Find the fraction.").withCaption(captions.get(4), false);
    assertThat(read(write(choices.of(own))).document().scenario().timeline().changes()).hasSize(1);
    Path file = write(choices.withLaterEdits(false).of(own));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName)).containsExactly("run.json", "scenario.toml");
      assertThat(
              new String(
                  zip.getInputStream(zip.getEntry("scenario.toml")).readAllBytes(),
                  StandardCharsets.UTF_8))
          .contains("Find the fraction.", captions.get(3).text())
          .doesNotContain("0.45", "0.3125");
    }
    // The caption before it does not linger in its place.
    assertThat(read(file).document().lesson().textAt(captions.get(4).at())).isEmpty();
  }
}
