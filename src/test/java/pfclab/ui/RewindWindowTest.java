package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.Fixtures;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.simulation.HistoryRow;
import pfclab.spectral.Field;
import pfclab.storage.fields.FieldFormat;
import pfclab.storage.runs.Source;

class RewindWindowTest extends WindowFixture {
  private void goTo(double time) throws TimeoutException {
    type("#go-to", Double.toString(time));
    await(() -> model.run().screenTime() == time && status().position().seeking().isEmpty());
  }

  private void choose(String label) throws TimeoutException {
    await(() -> robot.lookup(label).tryQuery().isPresent());
    robot.clickOn(label);
  }

  @Test
  void theTimelineRewindsAndAnEditThereCanBeUndone() throws Exception {
    goTo(200);
    int grown = read(() -> pixelAt(40, 30));
    robot.clickOn(at(48, 16));
    await(
        () ->
            patches().size() == 2
                && robot.lookup("#timeline .timeline-mark").queryAll().size() == 2);
    Bounds track = read(() -> robot.bounds(robot.lookup("#timeline").<Node>query()).query());
    drag(
        new Point2D(track.getCenterX() / 2 + track.getMinX() / 2, track.getMinY() + 12),
        new Point2D(track.getMinX() + 0.06 * track.getWidth(), track.getMinY() + 12));
    await(
        () ->
            model.run().screenTime() < 60
                && pixelAt(40, 30) != grown
                && robot.lookup("#chart-cursor").query().isVisible());
    type("#epsilon", "0.3");
    await(() -> patches().size() == 1 && plot(0).getDataset().getSeriesCount() == 3);
    robot.push(KeyCode.SHORTCUT, KeyCode.Z);
    await(() -> patches().size() == 2 && model.controls().value(Parameter.EPSILON).get() == 0.25);
    robot.clickOn("#redo");
    await(() -> patches().size() == 1 && model.controls().value(Parameter.EPSILON).get() == 0.3);
  }

  @Test
  void oneDragOfASliderIsOneUndo() throws Exception {
    robot.drag("#epsilon-slider .thumb").moveBy(50, 0).drop();
    await(() -> model.solver().isAnsweredBy(status()) && edits().size() > 2);
    robot.clickOn("#undo");
    await(() -> edits().size() == 1 && robot.lookup("#undo").query().isDisabled());
  }

  @Test
  void anEarlierSeedMovesAndLaterEditsStay() throws Exception {
    goTo(2);
    robot.clickOn(at(48, 16));
    goTo(4);
    type("#epsilon", "0.3");
    goTo(6);
    robot.clickOn("#tool-select");
    int liquid = read(() -> pixelAt(16, 16));
    drag(at(48, 16), at(16, 16));
    await(() -> status().position().seeking().isEmpty() && pixelAt(16, 16) != liquid);
    assertThat(read(this::edits)).map(Edit::at).containsExactly(0.0, 2.0, 4.0);
    assertThat(read(model.run()::screenTime)).isEqualTo(6);
    robot.type(KeyCode.DELETE);
    await(() -> edits().size() == 2);
  }

  @Test
  void aMacsKeysDeleteASeedAndPresent() throws Exception {
    int before = read(this::edits).size();
    robot.clickOn(at(48, 16));
    await(() -> edits().size() == before + 1);
    robot.clickOn("#tool-select").clickOn(at(48, 16));
    robot.type(KeyCode.BACK_SPACE);
    await(() -> edits().size() == before);
    robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
    await(
        () ->
            robot.listWindows().stream()
                .anyMatch(shown -> shown instanceof Stage full && full.isFullScreen()));
  }

  @Test
  void aSavedRunOpensWhereItWasAndTheExportsMatchIt(@TempDir Path folder) throws Exception {
    goTo(5);
    robot.interact(
        () -> {
          window.files().saving().exportField(FieldFormat.CSV, folder.resolve("field"));
          window.files().saving().exportHistory(folder.resolve("history"));
          window.files().work().saveRun(folder.resolve("mine"));
        });
    await(() -> window.files().recent().equals(List.of(folder.resolve("mine.pfc"))));
    Fixtures.pfclab(
        "run",
        folder.resolve("mine.pfc"),
        "--replay",
        "--set",
        "stepping.end=6",
        "--save-at",
        5,
        "--out",
        folder.resolve("out"));
    assertThat(Fixtures.field(folder.resolve("field.csv"), model.run().grid()))
        .isEqualTo(Fixtures.field(folder.resolve("out/t5.npy"), model.run().grid()));
    List<String> rows = Files.readAllLines(folder.resolve("history.csv"));
    assertThat(Files.readAllLines(folder.resolve("out/history.csv")))
        .containsSequence(rows.subList(0, rows.size() - 1));
    assertThat(read(stage::getTitle)).endsWith(" – mine.pfc – PFC Lab");
    type("#epsilon", "0.3");
    await(() -> stage.getTitle().contains("mine.pfc (edited)"));
    robot.interact(() -> window.files().open(folder.resolve("mine.pfc")));
    await(() -> edits().size() == 1 && stage.getTitle().endsWith(" – mine.pfc – PFC Lab"));
    robot.clickOn("#restart");
    await(() -> model.run().screenTime() == 0);
    robot.interact(() -> window.files().open(folder.resolve("mine.pfc")));
    await(() -> model.run().screenTime() == 5 && !status().playing());
  }

  @Test
  void theCrystalsTableAgreesWithAnalyze(@TempDir Path folder) throws Exception {
    goTo(2);
    type("#epsilon", "0.3");
    goTo(5);
    robot.interact(
        () -> {
          window.files().saving().exportField(FieldFormat.NPY, folder.resolve("field"));
          window.files().saving().exportCrystal(folder.resolve("crystal"));
        });
    await(
        () ->
            Files.exists(folder.resolve("crystal.csv"))
                && Files.exists(folder.resolve("field.npy")));
    List<String> rows = Files.readAllLines(folder.resolve("crystal.csv"));
    assertThat(rows).hasSize(252);
    assertThat(rows.get(0))
        .isEqualTo(
            "t,epsilon,mean,atoms,solid_fraction,grains,dislocations,energy_over_liquid,front_speed,misorientation,boundary_energy,stress_xx,stress_yy,stress_xy,stretch_x,stretch_y,shear"
                + ",atoms_triangular,atoms_square,atoms_twelvefold,atoms_bcc,atoms_fcc,atoms_hcp,atoms_cubic,atoms_other,mean_grain_area");
    assertThat(rows.get(2)).startsWith("0.02,0.25,0.285,");
    int atoms =
        JsonParser.parseString(
                Fixtures.pfclab("analyze", folder.resolve("field.npy"), "--size", 64, 64).out())
            .getAsJsonObject()
            .get("atoms")
            .getAsInt();
    assertThat(atoms).isPositive();
    assertThat(rows.get(251)).startsWith("5,0.3,0.285," + atoms + ",");
  }

  @Test
  void theNoiseOfAnOldFutureDoesNotStretchTheEnergyAxis() throws Exception {
    goTo(3);
    robot.interact(
        () ->
            model
                .seeds()
                .place(
                    Fixtures.disk(9, 3, Patch.Kind.NOISE, 8, 8, 12).withOrigin(Edit.Origin.HAND)));
    goTo(8);
    List<HistoryRow> old = read(() -> status().curves().rows());
    goTo(2);
    type("#epsilon", "0.26");
    await(() -> !status().curves().abandoned().isEmpty());
    assertThat(old).anyMatch(row -> row.time() > 3 && row.time() < 4);
    assertThat(read(() -> status().curves().abandoned()))
        .noneMatch(row -> row.time() > 3 && row.time() < 4)
        .anyMatch(row -> row.time() > 7);
  }

  @Test
  void anImportAsksWhichArrayAndWhichShapeAndCanBeUndone() throws Exception {
    Path two = Path.of("src/test/resources/fields/two.npz");
    robot.interact(() -> window.files().open(two));
    choose("after");
    choose("Adopt 6 × 4");
    await(() -> model.run().grid().points().equals(List.of(6, 4)) && edits().isEmpty());
    robot.clickOn("#undo");
    await(() -> model.run().grid().count(0) == 64 && stage.getTitle().startsWith("Test"));
    robot.interact(() -> window.files().open(two));
    choose("before");
    choose("Resample to 64 × 64");
    await(() -> model.run().scenario().get().startField().isPresent());
    assertThat(read(() -> model.run().scenario().get().startField().get().mean()))
        .isCloseTo(-17.5 / 64, within(1e-14));
  }

  @Test
  void afterACrashTheAutosaveIsOffered() throws Exception {
    robot.clickOn(at(48, 16));
    Callable<Optional<Path>> autosave =
        () ->
            Stream.ofNullable(state.resolve("unsaved").toFile().listFiles())
                .flatMap(Stream::of)
                .map(own -> own.toPath().resolve("run.pfc"))
                .filter(Files::exists)
                .findAny();
    await(() -> autosave.call().isPresent());
    Path crashed = Files.createDirectories(state.resolve("other/unsaved/crashed"));
    Files.copy(autosave.call().orElseThrow(), crashed.resolve("run.pfc"));
    Files.createFile(crashed.resolve("lock"));
    closeWindow();
    openWindow(state.resolve("other"));
    choose("Restore");
    await(() -> patches().size() == 2 && patches().get(1).origin() == Edit.Origin.HAND);
  }

  @Test
  void aFieldIsOfTheMomentThatItWasAskedAtOrOfNone() throws Exception {
    goTo(3);
    Field shown = read(() -> model.solver().field()).get();
    List<Future<Field>> asked =
        read(
            () -> {
              Future<Field> now = model.solver().field();
              model.solver().seek(1e5);
              Future<Field> far = model.solver().field();
              model.open(Source.of(Fixtures.preset("front-1d")));
              return List.of(now, far);
            });
    assertThat(asked.get(0).get()).isEqualTo(shown);
    assertThatThrownBy(asked.get(1)::get).hasMessageContaining("left that moment");
  }
}
