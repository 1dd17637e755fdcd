package pfclab.render.slide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.document.SlidePart;

class CaptionBandTest {
  private static final Layout LAYOUT = Slides.layout("", SlidePart.USUAL);
  private static final Document LESSON =
      Fixtures.withLesson(
          Slides.liquid(Fixtures.square(8)),
          new Caption(10, 20, "A seed grows.", false, 0),
          new Caption(30, 40, "Grains meet at a boundary. ".repeat(6), false, 0));

  private static CaptionBand band(Layout layout, double from, double to) {
    return new CaptionBand(layout, Slides.content(LESSON, from, to));
  }

  @Test
  void itIsAsHighAsTheLongestCaptionOfItsSpan() {
    // With text of 15 pixels, a line takes 21.6 and the gap 7.5.
    assertThat(band(LAYOUT, 0, 9).room()).isZero();
    assertThat(band(LAYOUT, 15, 25).room()).isEqualTo(29);
    assertThat(band(LAYOUT, 0, 30).room()).isEqualTo(50);
    assertThat(band(Slides.layout("", Set.of()), 0, 50).room()).isZero();
  }

  @Test
  void aCaptionIsCentredAtTheFootOnlyDuringItsTime() {
    CaptionBand band = band(LAYOUT, 0, 50);
    for (double time : new double[] {10, 35}) {
      Rectangle ink = Slides.inked(graphics -> band.paint(graphics, time));
      assertThat(ink.getCenterX()).isCloseTo(480, within(2.0));
      assertThat(ink.getMinY()).isGreaterThan(LAYOUT.page().getMaxY() - band.room());
      assertThat(ink.getMaxY()).isLessThan(540);
    }
    assertThat(Slides.inked(graphics -> band.paint(graphics, 20)).isEmpty()).isTrue();
  }
}
