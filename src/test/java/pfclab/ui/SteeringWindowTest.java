package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Region;
import pfclab.scenario.SchemeName;
import pfclab.stepping.Guarantee;

class SteeringWindowTest extends WindowFixture {
  @Test
  void draggingEpsilonMakesRampsAndTheChartsAnswer() throws Exception {
    double before = read(() -> status().latestRow().energy());
    double quarter =
        read(() -> robot.lookup("#epsilon-slider").queryAs(Slider.class).getWidth() / 4);
    robot.drag("#epsilon-slider .thumb").moveBy(quarter, 0).drop();
    await(
        () ->
            status().latestRow().epsilon() > 0.4
                && status().latestRow().epsilon()
                    == model.controls().value(Parameter.EPSILON).get());
    assertThat(read(this::edits).stream().skip(1)).isNotEmpty().noneMatch(Edit::isJump);
    assertThat(read(() -> status().latestRow().energy())).isLessThan(before - 20);
    await(
        () ->
            plot(0).getDomainMarkers(Layer.BACKGROUND) != null
                && plot(0).getDataset().getItemCount(0) > 20);
  }

  @Test
  void aClickPlacesASeedWhereItPointsEvenWhenPaused() throws Exception {
    pause();
    int liquid = read(() -> pixelAt(48, 16));
    robot.clickOn(at(48, 16));
    await(() -> patches().size() == 2 && pixelAt(48, 16) != liquid);
    Patch seed = read(this::patches).get(1);
    assertThat(seed.region().center().x()).isCloseTo(48, within(0.3));
    assertThat(seed.region().center().y()).isCloseTo(16, within(0.3));
    assertThat(seed.at()).isEqualTo(read(model.run()::screenTime));
    assertThat(robot.lookup("#seed-list").queryListView().getItems()).hasSize(2);
    await(() -> plot(2).getDomainMarkers(Layer.BACKGROUND) != null);
  }

  @Test
  void aDragSetsSizeAndAngleOrPaints() throws Exception {
    pause();
    robot.clickOn("#tool-stripes");
    drag(at(40, 20), at(46, 28));
    robot.clickOn("#tool-melt");
    drag(at(10, 10), at(30, 14));
    robot.clickOn("#tool-noise").clickOn("#brush .thumb");
    drag(at(50, 50), at(55, 50));
    await(() -> patches().size() == 4);
    List<Patch> seeds = read(this::patches);
    assertThat(seeds)
        .map(Patch::kind)
        .containsExactly(
            Patch.Kind.CRYSTAL, Patch.Kind.STRIPES, Patch.Kind.LIQUID, Patch.Kind.NOISE);
    assertThat(seeds.get(1).angle()).isCloseTo(53, within(2.0));
    assertThat(seeds.get(1).region().width(0)).isCloseTo(20, within(0.5));
    assertThat(seeds.get(2).region().shape()).isEqualTo(Region.Shape.STROKE);
    assertThat(seeds.get(3).region().width(0)).isCloseTo(10, within(0.5));
  }

  @Test
  void aBadValueIsMarkedAndAGoodOneIsAJump() throws Exception {
    type("#epsilon", "7");
    type("#tau_min", "2");
    assertThat(robot.lookup(".problem").queryAllAs(Label.class))
        .map(Label::getText)
        .contains(
            "Undercooling ε must be a number from -1 to 1.",
            "Shortest step must not be above the longest, 0.5.");
    assertThat(read(this::edits)).hasSize(1);
    type("#mean", "−0,3");
    await(() -> edits().size() == 2);
    assertThat(read(this::edits).get(1))
        .matches(edit -> edit.isJump() && ((Change) edit).value() == -0.3);
  }

  @Test
  void theRangeSliderBoundsTheStep() throws Exception {
    robot.drag("#tau-slider .high-thumb").moveBy(-90, 0).drop();
    await(
        () ->
            model.controls().value(Parameter.TAU_MAX).get() < 0.01
                && status().latestRow().report().tau()
                    == model.controls().value(Parameter.TAU_MAX).get());
    assertThat(read(this::edits).stream().skip(1))
        .allMatch(edit -> ((Change) edit).parameter() == Parameter.TAU_MAX);
  }

  @Test
  void keysPauseStepAndRestartWithTheControlsKept() throws Exception {
    type("#epsilon", "0.3");
    robot.clickOn(at(48, 16)).type(KeyCode.SPACE);
    await(() -> !status().playing() && edits().size() == 3);
    robot.type(KeyCode.PERIOD);
    await(() -> model.run().screenTime() == status().latestRow().time());
    long step = read(() -> status().latestRow().step());
    robot.type(KeyCode.PERIOD);
    await(() -> status().latestRow().step() == step + 1);
    robot.type(KeyCode.R);
    await(() -> model.run().screenTime() == 0 && edits().size() == 1);
    assertThat(read(() -> status().latestRow().epsilon())).isEqualTo(0.3);
  }

  @Test
  void itPausesAtTheEndAndPlayGoesOn() throws Exception {
    robot.clickOn("#start-section .title");
    type("#end", "0.5");
    robot.interact(robot.lookup("#apply-start").queryButton()::fire);
    await(() -> model.run().screenTime() == 0.5 && !model.controls().playing().get());
    robot.clickOn("#play");
    await(() -> model.run().screenTime() > 0.5);
    assertThat(read(() -> model.run().scenario().get().end())).isEqualTo(0.5);
  }

  @Test
  void aSavedScenarioOpensAgainAndABadFileLeavesTheRun(@TempDir Path folder) throws Exception {
    pause();
    robot.clickOn(at(48, 16));
    await(() -> patches().size() == 2);
    robot.interact(() -> window.files().work().exportScenario(folder.resolve("mine.toml")));
    await(
        () ->
            model
                .notices()
                .shown()
                .get()
                .filter(shown -> shown.notice().text().startsWith("Saved"))
                .isPresent());
    Path bad = Files.writeString(folder.resolve("bad.toml"), "[modle]");
    double time = read(model.run()::screenTime);
    robot.interact(() -> window.files().open(bad));
    await(
        () ->
            robot.lookup("#notice-text").queryLabeled().getText().contains("Did you mean model?"));
    assertThat(read(model.run()::screenTime)).isEqualTo(time);
    robot.interact(() -> window.files().open(folder.resolve("mine.toml")));
    await(() -> patches().size() == 2 && patches().get(1).origin() == Edit.Origin.SCRIPT);
  }

  @Test
  void fastCanBeChosenMovedLeftAndUndoneInMidRun() throws Exception {
    robot.clickOn("#steps-fast");
    await(
        () ->
            status().scenario().schemeAt(status().time()) == SchemeName.BDF3
                && status().latestRow().report().tauMax() == 10);
    assertThat(read(() -> robot.lookup("#tolerance-slider").query().getParent().isVisible()))
        .isFalse();
    type("#error", "1e-7");
    await(() -> status().control(Parameter.ERROR) == 1e-7);
    assertThat(read(() -> robot.lookup("#steps-fast").queryAs(ToggleButton.class).isSelected()))
        .isTrue();
    chooseFromMenu("#chart", "chart-error");
    await(() -> robot.lookup(node -> node instanceof ChartCanvas).queryAll().size() == 4);
    assertThat(read(() -> model.run().present().afresh().scheme())).isEqualTo(SchemeName.BDF3);

    robot.clickOn("#steps-paper");
    await(
        () ->
            status().scenario().schemeAt(status().time()) == SchemeName.BDF2
                && status().control(Parameter.ERROR) == 0
                && status().latestRow().guarantee() == Guarantee.HOLDS);
    robot.interact(() -> model.timeline().undo());
    await(() -> status().control(Parameter.ERROR) == 1e-7);
  }
}
