package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.analysis.Crystal;
import pfclab.analysis.Phase;
import pfclab.analysis.Place;
import pfclab.analysis.Structure;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Colormap;
import pfclab.render.Viewport;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

class MarksTest {
  private static final Grid GRID = Fixtures.square(50);

  private final int[] pixels = new int[200 * 200];

  private void paint(ViewSettings view, List<Crystal.Dislocation> pairs, Crystal.Atom... atoms) {
    Optional<Marks.Disks> disks =
        LayerPainter.of(view.layer(), GRID) instanceof AtomsLayer layer
            ? Optional.of(layer.disks(view))
            : Optional.empty();
    new Marks(
            GRID,
            Deformation.NONE,
            Viewport.whole(GRID, 200, 200),
            view,
            Marks.Ground.ofLiquid(false, disks))
        .paint(
            new Crystal(Phase.LIQUID, Lattice.TRIANGULAR, 1, 7, List.of(atoms), pairs, List.of()),
            pixels);
  }

  private int at(double x, double y) {
    int row = (int) (200 - 4 * y);
    return pixels[row * 200 + (int) (4 * x)];
  }

  @Test
  void anAtomAtACornerShowsAtAllFourInTheColourOfItsAngle() {
    paint(
        ViewSettings.DEFAULT.withLayer(Layer.ATOMS),
        List.of(),
        new Crystal.Atom(new Place(0, 0), Lattice.TRIANGULAR, Structure.OTHER, 15, 0, List.of()));
    assertThat(List.of(at(1, 1), at(49, 1), at(1, 49), at(49, 49)))
        .containsOnly(Colormap.ofAngles().argb(0.75f));
    double radius = 4 * 0.4 * 4 * Math.PI / Math.sqrt(3);
    assertThat(IntStream.of(pixels).map(pixel -> pixel >>> 24).sum() / 255.0)
        .isCloseTo(Math.PI * radius * radius, within(5.0));
  }

  @Test
  void defectsHaveTheirColoursAndTheArrowPointsAlongTheBurgersVector() {
    Place five = new Place(20, 20);
    Place seven = new Place(28, 20);
    paint(
        ViewSettings.DEFAULT.withLayer(Layer.DEFECTS),
        List.of(new Crystal.Dislocation(Lattice.TRIANGULAR, five, seven, new Place(0, 7))),
        new Crystal.Atom(five, Lattice.TRIANGULAR, Structure.OTHER, 0, -1, List.of()),
        new Crystal.Atom(seven, Lattice.TRIANGULAR, Structure.OTHER, 0, 1, List.of()),
        new Crystal.Atom(new Place(40, 10), Lattice.TRIANGULAR, Structure.OTHER, 0, 0, List.of()));
    assertThat(List.of(at(20, 20), at(28, 20), at(40, 10), at(24, 26), at(24, 14)))
        .containsExactly(
            Marks.FIVE.getRGB(), Marks.SEVEN.getRGB(), Marks.PLAIN.getRGB(), Marks.INK.getRGB(), 0);
  }

  @Test
  void aMeltedCoreHasADiskAndAnArrow() {
    Place core = new Place(20, 20);
    paint(
        ViewSettings.DEFAULT.withLayer(Layer.DEFECTS),
        List.of(new Crystal.Dislocation(Lattice.TRIANGULAR, core, core, new Place(0, 7))));
    assertThat(List.of(at(20, 18), at(20, 26)))
        .containsExactly(Marks.MELTED.getRGB(), Marks.INK.getRGB());
  }

  @Test
  void anOverlayOfDefectsLeavesOrdinaryAtomsUnmarked() {
    Crystal.Atom atom =
        new Crystal.Atom(new Place(10, 10), Lattice.TRIANGULAR, Structure.OTHER, 0, 0, List.of());
    paint(ViewSettings.DEFAULT.withOverlay(Overlay.DEFECTS), List.of(), atom);
    assertThat(pixels).containsOnly(0);
    paint(ViewSettings.DEFAULT.withOverlay(Overlay.BOTH), List.of(), atom);
    assertThat(at(10, 10)).isEqualTo(Marks.INK.getRGB());
  }

  @Test
  void aSevenIsFarFromTheColourOfEveryAngle() {
    for (double degrees = -30; degrees <= 30; degrees += 0.5) {
      Color grain = new Color(Colormap.ofAngles().ofAngle(degrees, Lattice.TRIANGULAR));
      assertThat(grain.getGreen() - Marks.SEVEN.getGreen()).isGreaterThan(100);
    }
  }

  @Test
  void inACloseViewMarksKeepTheirSizeOnScreen() {
    List<Long> sizes =
        Stream.of(4, 8)
            .map(
                zoom -> {
                  int[] close = new int[200 * 200];
                  new Marks(
                          GRID,
                          Deformation.NONE,
                          Viewport.fitted(GRID, 200, 200, zoom, 20, 20),
                          ViewSettings.DEFAULT.withOverlay(Overlay.DEFECTS),
                          Marks.Ground.COLOR_MAP)
                      .paint(
                          new Crystal(
                              Phase.TRIANGLES,
                              Lattice.TRIANGULAR,
                              1,
                              7,
                              List.of(
                                  new Crystal.Atom(
                                      new Place(20, 20),
                                      Lattice.TRIANGULAR,
                                      Structure.OTHER,
                                      0,
                                      1,
                                      List.of())),
                              List.of(),
                              List.of()),
                          close);
                  return IntStream.of(close).filter(pixel -> pixel != 0).count();
                })
            .toList();
    assertThat(sizes.get(1)).isPositive().isEqualTo(sizes.get(0));
  }
}
