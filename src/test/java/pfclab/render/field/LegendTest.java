package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.render.Scale;
import pfclab.render.Viewport;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class LegendTest {
  private static final int WIDTH = (int) (20 * Legend.WIDTH_IN_EMS);

  /** With room to the right and below, which should stay empty. */
  private static BufferedImage paint(ViewSettings view, double low, double high) {
    BufferedImage image = new BufferedImage(2 * WIDTH, 700, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = Drawing.on(image);
    Grid grid = Fixtures.square(8);
    LayerPainter.of(view.layer(), grid)
        .legend(view, grid, new ColorRange.Fixed(low, high))
        .marking(List.of(new Legend.Landmark("liquid", 1e9), new Legend.Landmark("atoms", -1e9)))
        .paint(graphics, 600, new ChartStyle(true, 20));
    graphics.dispose();
    return image;
  }

  private static int[] column(BufferedImage image, int x) {
    return image.getRGB(x, 0, 1, image.getHeight(), null, 0, 1);
  }

  @Test
  void theBarRisesFromTheLowColourAndItsTicksStandAtTheirValues() {
    BufferedImage image = paint(ViewSettings.DEFAULT, -0.25, 0.75);
    // The bar fills rows 34 to 589.
    assertThat(List.of(image.getRGB(5, 34), image.getRGB(5, 589), image.getRGB(5, 590)))
        .containsExactly(0xFFFDE725, 0xFF440154, 0);
    assertThat(image.getRGB(20, 34 + 556 * 3 / 4)).as("the tick at 0").isNotZero();
    assertThat(image.getRGB(20, 34 + 556 * 65 / 100)).as("no tick at 0.1").isZero();
  }

  @Test
  void defectsHaveKeysAndDifferencesHaveASecondBar() {
    assertThat(column(paint(ViewSettings.DEFAULT.withLayer(Layer.DEFECTS), -30, 30), 9))
        .containsSubsequence(
            Marks.LIQUID.getRGB(), Marks.PLAIN.getRGB(), Marks.FIVE.getRGB(), Marks.SEVEN.getRGB());
    Colormap diverging = new Colormap(ViewSettings.Palette.COOLWARM, false);
    assertThat(column(paint(ViewSettings.DEFAULT.withDifference(true), 0, 1), 9))
        .containsSubsequence(0xFFFDE725, 0xFF440154, diverging.argb(1), diverging.argb(0));
  }

  @Property(tries = 80, seed = "8")
  void itStaysInItsRoom(
      @ForAll Layer layer,
      @ForAll Overlay overlay,
      @ForAll boolean difference,
      @ForAll @IntRange(min = -6, max = 8) int power,
      @ForAll @IntRange(min = -3, max = 3) int offset) {
    double size = Math.pow(10, power);
    ViewSettings view =
        ViewSettings.DEFAULT.withLayer(layer).withOverlay(overlay).withDifference(difference);
    BufferedImage image = paint(view, offset * size, (offset + 1) * size);
    assertThat(IntStream.of(column(image, WIDTH)).allMatch(pixel -> pixel == 0))
        .as("to the right")
        .isTrue();
    assertThat(IntStream.range(0, WIDTH).allMatch(x -> image.getRGB(x, 601) == 0))
        .as("below")
        .isTrue();
  }

  /**
   * Returns the legend of the one-mode lattice round a mean, whose atoms lie on the side of zero.
   */
  private static Legend ofALattice(double mean, double amplitude, ViewSettings view) {
    Grid grid = new Grid(List.of(8 * Lattice.TYPICAL_SPACING, 16 * Math.PI), List.of(64, 64));
    double[] values = new double[grid.cells()];
    for (int cell = 0; cell < values.length; cell++) {
      double x = cell % 64 * grid.length(0) / 64;
      double y = Math.floorDiv(cell, 64) * grid.length(1) / 64;
      double waves = Math.cos(y) + 2 * Math.cos(Math.sqrt(3) * x / 2) * Math.cos(y / 2);
      values[cell] = mean - Math.copySign(2 * amplitude, mean) * waves;
    }
    return new FrameRenderer()
        .render(
            Snapshot.of(Field.copyOf(grid, values), 0, 0.25),
            view,
            SpaceTime.NONE,
            Viewport.whole(grid, 32, 32),
            new int[32 * 32]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.285, -0.285})
  void theDensityNamesTheLiquidAtTheMeanAndTheAtomsAtTheFarExtreme(double mean) {
    double amplitude = (0.285 + Math.sqrt(15 * 0.25 - 36 * mean * mean) / 3) / 5;
    List<Legend.Landmark> named = ofALattice(mean, amplitude, ViewSettings.DEFAULT).landmarks();
    assertThat(named).extracting(Legend.Landmark::name).containsExactly("liquid", "atoms");
    assertThat(named.get(0).value()).isEqualTo(mean);
    // A NumPy program that relaxes one cell gives this depth.
    assertThat(named.get(1).value()).isCloseTo(-Math.copySign(0.4529, mean), within(1e-3));
  }

  @Test
  void stripesHaveNoAtomsAndRunsOfOppositeMeansShareNoLandmarks() {
    assertThat(ofALattice(0.01, 0, ViewSettings.DEFAULT).landmarks())
        .extracting(Legend.Landmark::name)
        .containsExactly("liquid");
    Legend positive = ofALattice(0.285, 0.1, ViewSettings.DEFAULT);
    assertThat(positive.sharedWith(ofALattice(-0.285, 0.1, ViewSettings.DEFAULT)).landmarks())
        .isEmpty();
    assertThat(positive.sharedWith(ofALattice(0.3, 0.1, ViewSettings.DEFAULT)).landmarks())
        .hasSize(2);
  }

  @Test
  void anAudienceSeesKeysOnlyForWhatIsThere() {
    ViewSettings defects = ViewSettings.DEFAULT.withLayer(Layer.DEFECTS);
    Legend crystal = ofALattice(0.285, 0.11, defects);
    Legend liquid = ofALattice(0.285, 0, defects);
    assertThat(crystal.keysForAudience()).containsExactly(LegendKey.SIXFOLD);
    assertThat(liquid.keysForAudience()).containsExactly(LegendKey.LIQUID);
    assertThat(liquid.sharedWith(crystal).keysForAudience())
        .containsExactly(LegendKey.SIXFOLD, LegendKey.LIQUID);
    ViewSettings angles =
        ViewSettings.DEFAULT.withLayer(Layer.ORIENTATION).withOverlay(Overlay.BOTH);
    assertThat(ofALattice(0.285, 0.11, angles).keysForAudience()).containsExactly(LegendKey.ATOM);
    assertThat(ofALattice(0.285, 0, angles).keysForAudience()).containsExactly(LegendKey.LIQUID);
  }

  @Property(tries = 200, seed = "9")
  void wordsPointAtTheirColoursAndStayClearOfEachOtherInAnyRange(
      @ForAll @IntRange(min = -30, max = 10) int lowTenths,
      @ForAll @IntRange(min = 1, max = 60) int tenths) {
    Scale scale = new Scale(lowTenths / 10.0, (lowTenths + tenths) / 10.0, false);
    List<BarWord> words =
        BarWord.placed(
            List.of(new Legend.Landmark("liquid", 0.25), new Legend.Landmark("atoms", -0.45)),
            scale,
            0.1);
    for (BarWord word : words) {
      double value = word.name().equals("atoms") ? -0.45 : 0.25;
      assertThat(scale.valueAt(word.at()))
          .isCloseTo(Math.max(scale.low(), Math.min(scale.high(), value)), within(1e-9));
    }
    if (scale.low() > -0.45 || scale.high() < 0.25) {
      assertThat(words).extracting(BarWord::at).doesNotHaveDuplicates();
      return;
    }
    assertThat(words).extracting(BarWord::name).containsExactly("atoms", "liquid");
    double lower = words.get(0).labelAt();
    double upper = words.get(1).labelAt();
    assertThat(List.of(lower, upper - lower, 1 - upper)).allMatch(gap -> gap > 0.1 - 1e-9);
  }

  @Test
  void aRangeThatHoldsOnlyRipplesNamesNoAtoms() {
    List<Legend.Landmark> both =
        List.of(new Legend.Landmark("liquid", 0.25), new Legend.Landmark("atoms", -0.45));
    assertThat(BarWord.placed(both, new Scale(0.2, 0.3, false), 0.1))
        .extracting(BarWord::name)
        .containsExactly("liquid");
    assertThat(BarWord.placed(both, new Scale(-0.3, 0.3, false), 0.1)).hasSize(2);
  }

  @Test
  void anglesAndDefectsAreWordedForTheLatticesInThePicture() {
    Legend plain = Legend.of(AngleBar.of(Colormap.ofAngles(), Set.of()));
    List<LegendKey> keys = List.of(LegendKey.SIXFOLD, LegendKey.FIVEFOLD, LegendKey.BURGERS);
    Legend squares = plain.holding(Set.of(Lattice.SQUARE));
    assertThat(squares.range()).isEqualTo(new ColorRange.Fixed(-45, 45));
    assertThat(squares.worded(keys)).extracting(LegendKey::words).startsWith("4-fold", "3-fold");
    Legend quasicrystal = plain.holding(Set.of(Lattice.TWELVEFOLD));
    assertThat(quasicrystal.range()).isEqualTo(new ColorRange.Fixed(-15, 15));
    assertThat(quasicrystal.worded(keys)).extracting(LegendKey::words).containsExactly("atom");
    Legend compared = squares.sharedWith(plain.holding(Set.of(Lattice.TRIANGULAR)));
    assertThat(compared.bar().orElseThrow().heading()).isEqualTo("% period");
    assertThat(compared.worded(keys)).extracting(LegendKey::words).startsWith("regular", "too few");
  }
}
