package pfclab.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.field.LayerPainter;

class ColormapTest {
  @Test
  void viridisHasItsPublishedEndsAndHoldsThemBeyondTheRange() {
    Colormap viridis = new Colormap(ViewSettings.Palette.VIRIDIS, false);
    assertThat(List.of(viridis.argb(-5), viridis.argb(0), viridis.argb(1), viridis.argb(5)))
        .containsExactly(0xFF440154, 0xFF440154, 0xFFFDE725, 0xFFFDE725);
  }

  @Test
  void everyPaletteIsOpaqueAndReversesEndForEnd() {
    for (ViewSettings.Palette palette : ViewSettings.Palette.values()) {
      Colormap forwards = new Colormap(palette, false);
      Colormap backwards = new Colormap(palette, true);
      for (float fraction : new float[] {0, 0.1234f, 0.4321f, 1}) {
        assertThat(forwards.argb(fraction) >>> 24).isEqualTo(255);
        assertThat(backwards.argb(1 - fraction)).isEqualTo(forwards.argb(fraction));
      }
    }
  }

  @Test
  void anglesSixtyDegreesApartHaveNearlyOneColour() {
    Colormap wheel = colorsOf(ViewSettings.DEFAULT.withLayer(Layer.ORIENTATION));
    assertThat(new Color(wheel.ofAngle(-30, Lattice.TRIANGULAR)).getRGBColorComponents(null))
        .containsExactly(
            new Color(wheel.ofAngle(30, Lattice.TRIANGULAR)).getRGBColorComponents(null),
            within(0.03f));
    assertThat(wheel.ofAngle(0, Lattice.TRIANGULAR))
        .isNotEqualTo(wheel.ofAngle(30, Lattice.TRIANGULAR));
  }

  @Test
  void onlyTheDensityIsReversed() {
    ViewSettings reversed = ViewSettings.DEFAULT.withColors(ViewSettings.Palette.VIRIDIS, true);
    assertThat(colorsOf(reversed).argb(0)).isEqualTo(0xFFFDE725);
    assertThat(colorsOf(reversed.withLayer(Layer.ENERGY)).argb(0)).isEqualTo(0xFF440154);
  }

  @Test
  void mixingTakesEachChannelOnItsOwn() {
    assertThat(Colormap.mix(0x00FF10, 0x80FF00, 0.25)).isEqualTo(0xFF20FF0C);
  }

  private static Colormap colorsOf(ViewSettings view) {
    return LayerPainter.of(view.layer(), Fixtures.square(8)).colors(view);
  }
}
