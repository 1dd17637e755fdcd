package pfclab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class PhaseDiagramTest {
  /** The values come from an independent common-tangent program, to four decimals. */
  @ParameterizedTest
  @CsvSource({
    "0.10, 0.0653, 0.0753, 0.1955, 0.2061, 0.2045, 0.2131",
    "0.25, 0.0925, 0.1294, 0.2907, 0.3388, 0.3109, 0.3468",
    "0.40, 0.1055, 0.1746, 0.3460, 0.4448, 0.3785, 0.4505"
  })
  void phasesCoexistWhereTheCommonTangentsTouch(
      double epsilon,
      double stripesEnd,
      double trianglesStart,
      double trianglesEnd,
      double liquidStart,
      double bccEnd,
      double liquidStartInSpace) {
    PhaseDiagram plane = new PhaseDiagram(2, epsilon, 1e-5);
    assertThat(
            plane.spans().stream()
                .flatMapToDouble(span -> DoubleStream.of(span.low(), span.high()))
                .toArray())
        .containsExactly(
            new double[] {0, stripesEnd, trianglesStart, trianglesEnd, liquidStart, 1},
            within(1e-4));
    assertThat(plane.stableAt(-(trianglesEnd + liquidStart) / 2))
        .containsExactly(Phase.TRIANGLES, Phase.LIQUID);
    List<PhaseDiagram.Span> space = new PhaseDiagram(3, epsilon, 1e-5).spans();
    assertThat(space)
        .extracting(PhaseDiagram.Span::phase)
        .containsExactly(Phase.STRIPES, Phase.TRIANGLES, Phase.BCC, Phase.LIQUID);
    assertThat(new double[] {space.get(2).high(), space.get(3).low()})
        .containsExactly(new double[] {bccEnd, liquidStartInSpace}, within(1e-4));
  }

  @Test
  void aFaintWaveGrowsAtTheTheorysRate() {
    Grid grid = new Grid(List.of(20 * Math.PI), List.of(64));
    Field wave =
        Field.filledBy(
            grid,
            values -> Arrays.setAll(values, i -> 0.1 + 1e-7 * Math.cos(0.9 * i * grid.spacing(0))));
    Scenario scenario =
        new Scenario(
            grid,
            Optional.of(wave),
            1,
            SchemeName.BDF2,
            new Settings(
                Map.of(
                    Parameter.EPSILON,
                    0.25,
                    Parameter.TAU,
                    0.01,
                    Parameter.END,
                    5.0,
                    Parameter.ITERATION_TOLERANCE,
                    1e-14)),
            Timeline.EMPTY);
    assertThat(Math.log((Fixtures.runToEnd(scenario).field().get(0) - 0.1) / 1e-7) / 5)
        .isCloseTo(Material.PAPER.energy(0.25, 0).growthRate(0.1, 0.9), withinPercentage(0.1));
  }
}
