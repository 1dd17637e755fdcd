package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.Scale;
import pfclab.render.Viewport;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.text.Typeset;

class FrameRendererTest {
  private static final ViewSettings GREY =
      ViewSettings.DEFAULT
          .withColors(ViewSettings.Palette.GREY, false)
          .withRange(new ColorRange.Fixed(-1, 1));

  private static Snapshot snapshotOf(Grid grid, DoubleBinaryOperator density) {
    Field field =
        Field.filledBy(
            grid,
            values ->
                Arrays.setAll(
                    values,
                    cell -> {
                      int row = cell / grid.count(0);
                      return density.applyAsDouble(
                          (cell % grid.count(0)) * grid.spacing(0), row * grid.spacing(1));
                    }));
    Snapshot snapshot = new Snapshot(grid);
    snapshot.capture(
        new Simulation(
            new Scenario(
                grid,
                Optional.of(field),
                1,
                SchemeName.BDF2,
                new Settings(Map.of(Parameter.EPSILON, 0.25)),
                Timeline.EMPTY),
            row -> {}),
        0);
    return snapshot;
  }

  @Test
  void aMagnifiedPannedViewShowsTheFieldItselfWithYUp() {
    Grid grid = new Grid(List.of(8 * Math.PI, 4 * Math.PI), List.of(32, 24));
    DoubleBinaryOperator density = (x, y) -> 0.5 * Math.sin(x) + 0.4 * Math.sin(y + 1);
    Snapshot snapshot = snapshotOf(grid, density);
    Viewport viewport = Viewport.fitted(grid, 300, 200, 3, 0.5, -1);
    BufferedImage image = new FrameRenderer().toImage(snapshot, GREY, viewport);
    Colormap grey = new Colormap(ViewSettings.Palette.GREY, false);
    for (int row = 0; row < 200; row += 7) {
      for (int column = 0; column < 300; column += 7) {
        double x = 0.5 + (column - 149.5) / viewport.scale();
        double y = -1 - (row - 99.5) / viewport.scale();
        assertThat(image.getRGB(column, row) & 255)
            .isCloseTo(grey.argb((float) (density.applyAsDouble(x, y) + 1) / 2) & 255, within(2));
        assertThat(snapshot.valueAt(x, y, 0)).isCloseTo(density.applyAsDouble(x, y), within(0.01));
      }
    }
  }

  @Test
  void aLatticeTooFineForThePixelsFadesAndDoesNotAlias() {
    Grid grid = new Grid(List.of(200 * Math.PI, 200 * Math.PI), List.of(640, 4));
    BufferedImage image =
        new FrameRenderer()
            .toImage(snapshotOf(grid, (x, y) -> Math.cos(x)), GREY, Viewport.whole(grid, 104, 104));
    IntSummaryStatistics greys =
        IntStream.range(0, 104).map(column -> image.getRGB(column, 50) & 255).summaryStatistics();
    // Sampling alone would show four waves from black to white.
    assertThat(greys.getMax() - greys.getMin()).isLessThan(5);
  }

  @Test
  void theSteadyRangeHoldsTheRelaxedCrystal() {
    Snapshot snapshot = snapshotOf(Fixtures.square(8), (x, y) -> 0.285);
    ColorRange.Fixed range = new FrameRenderer().rangeOf(snapshot, ViewSettings.DEFAULT);
    assertThat(range.low()).isCloseTo(-0.453, within(0.02));
    assertThat(range.high()).isBetween(0.619, 0.7);
    assertThat(
            new FrameRenderer()
                .rangeOf(snapshot, ViewSettings.DEFAULT.withRange(ColorRange.Fitted.AUTO))
                .low())
        .isCloseTo(0.285, within(1e-5));
  }

  @Test
  void ticksAreRoundAndTypeset() {
    assertThat(new Scale(-0.45, 0.67, false).ticks(3))
        .map(Scale.Tick::label)
        .containsExactly("0", "0.5");
    assertThat(new Scale(-0.45, 0.3, false).ticks(4))
        .map(Scale.Tick::label)
        .containsExactly("−0.4", "−0.2", "0", "0.2");
    assertThat(new Scale(4e-5, 1.2, true).ticks(2))
        .map(Scale.Tick::label)
        .containsExactly("10⁻⁴", "10⁻²", "1");
    assertThat(Typeset.number(-3.21e-13, 2)).isEqualTo("−3.2×10⁻¹³");
  }
}
