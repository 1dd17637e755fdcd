package pfclab.render.slide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Overlay;
import pfclab.document.ShotTrack;
import pfclab.document.SlidePart;
import pfclab.document.ViewSettings;
import pfclab.render.Drawing;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class MovieRendererTest {
  private final Grid grid = Fixtures.square(8);
  private final Layout layout = Slides.layout("", Set.of(SlidePart.COLOR_BAR));
  private final MovieRenderer renderer =
      new MovieRenderer(layout, Slides.content(Slides.liquid(grid), 0, 1));
  private final Snapshot liquid =
      Snapshot.of(Field.copyOf(grid, new double[grid.cells()]), 0, 0.25);

  /** Returns the width of all that is drawn, which is the square picture and any legend. */
  private int inkedWidth(ViewSettings to, double share) {
    BufferedImage frame = Drawing.newImage(layout.size());
    renderer.render(liquid, new ShotTrack.Blend(ViewSettings.DEFAULT, to, share), frame);
    return Slides.boundsOf(frame, pixel -> pixel != layout.style().ground().getRGB()).width;
  }

  @Test
  void oneLegendHasGoneBeforeADifferentOneComes() {
    ViewSettings marked = ViewSettings.DEFAULT.withOverlay(Overlay.DEFECTS);
    int halfWay = inkedWidth(marked, 0.5);
    assertThat(List.of(inkedWidth(marked, 0.25), inkedWidth(marked, 0.75)))
        .allMatch(width -> width > halfWay + 20);
    assertThat(inkedWidth(ViewSettings.DEFAULT.withSpeed(3), 0.5))
        .as("an unchanged legend stays")
        .isGreaterThan(halfWay + 20);
  }
}
