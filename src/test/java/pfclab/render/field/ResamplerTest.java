package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pfclab.document.ColorRange;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

class ResamplerTest {
  @Test
  void eachPixelIsTheFieldAtItsMiddleAsAFractionOfTheRange() {
    Resampler resampler = new Resampler();
    DoubleBinaryOperator density = (x, y) -> Math.sin(x) * Math.cos(y + 1);
    // One resampler serves them all, so its buffers must follow the grid and the picture.
    for (int points : new int[] {32, 48, 32}) {
      Grid grid = new Grid(List.of(2 * Math.PI, 4 * Math.PI), List.of(points, 2 * points));
      Viewport viewport = new Viewport(points + 5, 20, -1, 12, 10);
      List<Integer> rows = new ArrayList<>();
      resampler.resample(
          grid,
          Snapshots.of(grid, 0, density).values(),
          new ColorRange.Fixed(-1, 3),
          viewport,
          (row, line) -> {
            rows.add(row);
            assertThat(line).hasSize(points + 5);
            for (int column = 0; column < line.length; column++) {
              double exact =
                  density.applyAsDouble(
                      -1 + (column + 0.5 - line.length / 2.0) / 10, 12 + (9.5 - row) / 10);
              assertThat((double) line[column]).isCloseTo((exact + 1) / 4, within(1e-4));
            }
          });
      assertThat(rows).isEqualTo(IntStream.range(0, 20).boxed().toList());
    }
  }
}
