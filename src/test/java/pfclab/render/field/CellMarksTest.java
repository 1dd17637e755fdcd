package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.analysis.Analyser;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Viewport;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

class CellMarksTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void theCellCoversTheRoomOfOneAtom(int fold) {
    Lattice lattice = fold == 6 ? Lattice.TRIANGULAR : Lattice.SQUARE;
    Grid grid = new Grid(List.of(8 * lattice.spacing(), 16 * Math.PI), List.of(64, 64));
    Snapshot crystal =
        Snapshots.of(
            grid,
            0,
            (x, y) ->
                -0.3
                    + 0.25
                        * (fold == 6
                            ? 2 * Math.cos(Math.sqrt(3) / 2 * x) * Math.cos(y / 2) + Math.cos(y)
                            : Math.cos(x) + Math.cos(y)));
    Viewport viewport = Viewport.fitted(grid, 400, 400, 3, 24, 24);
    int[] pixels = new int[viewport.width() * viewport.height()];
    Arrays.fill(pixels, 0xFF000000);
    new Marks(
            grid,
            Deformation.NONE,
            viewport,
            ViewSettings.DEFAULT.withOverlay(Overlay.CELL),
            Marks.Ground.COLOR_MAP)
        .paint(new Analyser().of(crystal).crystal(), pixels);
    // The outline straddles the cell's edge, so the cell lies half way between the wash and all
    // that is inked.
    long inked = Arrays.stream(pixels).filter(pixel -> (pixel & 0xFFFFFF) != 0).count();
    long washed = Arrays.stream(pixels).filter(pixel -> Math.abs((pixel & 0xFF) - 70) <= 2).count();
    assertThat((inked + washed) / 2.0 / Math.pow(viewport.scale(), 2))
        .isCloseTo(lattice.cell().orElseThrow().roomOfAnAtom(), within(2.0));
  }
}
