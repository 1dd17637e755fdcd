package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import org.jfree.chart.fx.ChartCanvas;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.Place;
import pfclab.document.Picks;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.storage.runs.Source;

class MeasuringWindowTest extends WindowFixture {
  private void showBicrystalAt(double time) throws TimeoutException {
    robot.interact(
        () -> {
          model.open(
              Source.of(
                  Fixtures.preset("bicrystal", "domain.size=130,88.47", "domain.points=128,88")));
          model.timeline().goTo(time);
        });
    await(() -> status().time() == time && status().position().seeking().isEmpty());
  }

  private Point2D inTheBox(double x, double y) {
    Grid grid = read(model.run()::grid);
    return at(64 * x / grid.length(0), 64 * y / grid.length(1));
  }

  private String textOf(String id) {
    return robot.lookup(id).tryQueryAs(Label.class).map(Label::getText).orElse("");
  }

  @Test
  void inspectFollowsAGrainAndDrawsACircuitRoundADislocation() throws TimeoutException {
    showBicrystalAt(100);
    robot.clickOn("#tool-inspect").clickOn(inTheBox(65, 40));
    await(
        () -> textOf("#followed-grain").matches("Grain \\d: area [56]\\d\\d0, angle [34]\\.\\d°"));
    await(() -> textOf("#probe").matches(".*angle [3-5]\\.\\d°"));
    await(() -> robot.lookup(node -> node instanceof ChartCanvas).queryAll().size() == 2);

    Scenario scenario = read(model.run()::present);
    Place core =
        FieldAnalysis.of(Fixtures.runToEnd(scenario.withEnd(100)).field())
            .crystal()
            .dislocations()
            .stream()
            .map(Crystal.Dislocation::middle)
            .filter(place -> place.y() > 5 && place.y() < 83)
            .findAny()
            .orElseThrow();
    robot.clickOn(inTheBox(core.x(), core.y()));
    await(() -> model.display().view().get().picks().circuit().isPresent());
    robot.type(KeyCode.ESCAPE);
    await(
        () ->
            model.display().view().get().picks().equals(Picks.NONE)
                && textOf("#followed-grain").isEmpty());
  }

  @Test
  void aDragOverAChartGivesItsSlopeAndLeavesTheTimeAlone() throws TimeoutException {
    showBicrystalAt(100);
    await(() -> plot(0).getDataset().getItemCount(0) > 50);
    Bounds charts = read(() -> robot.bounds(robot.lookup("#charts").<Node>query()).query());
    double y = charts.getMinY() + 0.25 * charts.getHeight();
    drag(new Point2D(charts.getCenterX(), y), new Point2D(charts.getCenterX() + 60, y));
    await(() -> textOf("#chart-slope").contains("slope = −"));
    assertThat(read(model.run()::screenTime)).isEqualTo(100);
  }

  @Test
  void aBicrystalStartsFromTheWindowInABoxThatFits() throws TimeoutException {
    robot.interact(
        () ->
            Stream.of("#model-section", "#stepping-section", "#seeds-section", "#start-section")
                .forEach(
                    id ->
                        robot
                            .lookup(id)
                            .queryAs(TitledPane.class)
                            .setExpanded(id.contains("start"))));
    type("#bicrystal", "21.79");
    robot.clickOn("#apply-start");
    await(() -> model.run().scenario().get().settings().has(Parameter.BICRYSTAL));
    assertThat(read(model.run()::grid).length(1))
        .isCloseTo(3 * 7.27206 / 2 * Math.sqrt(28), within(1e-3));
    assertThat(read(this::patches)).isEmpty();
  }
}
