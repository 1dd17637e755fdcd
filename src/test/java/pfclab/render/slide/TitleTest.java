package pfclab.render.slide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Typeface;

class TitleTest {
  @Test
  void aShortTitleKeepsItsSizeAndAnEmptyOneTakesNoRoom() {
    Title title = new Title("Three grains", true, 30, 500, 2);
    assertThat(title.height()).isEqualTo(36);
    assertThat(title.width()).isEqualTo(Drawing.widthOf("Three grains", Typeface.font(30, true)));
    assertThat(new Title("", true, 30, 500, 2).height()).isZero();
  }

  @Test
  void aWordThatIsALittleTooWideShrinksAndIsNotBroken() {
    double width = Drawing.widthOf("Crystallisation", Typeface.font(30, true));
    assertThat(new Title("Crystallisation", true, 30, 0.8 * width, 2).height())
        .isBetween(0.7 * 36, 0.8 * 36);
  }

  @Property(tries = 25, seed = "10")
  void aLongTitleIsPaintedInsideItsRoom(
      @ForAll @IntRange(min = 1, max = 25) int repeats,
      @ForAll @IntRange(min = 150, max = 800) int width,
      @ForAll @IntRange(min = 1, max = 5) int lines) {
    Title title = new Title("Big crystal ".repeat(repeats).strip(), true, 30, width, lines);
    Rectangle ink =
        Slides.inked(graphics -> title.paint(graphics, 50, 50, new ChartStyle(true, 10)));
    assertThat(new Rectangle(49, 49, width + 2, 36 * lines + 2).contains(ink))
        .as("%s", ink)
        .isTrue();
    assertThat(ink.getWidth()).isCloseTo(title.width(), within(4.0));
  }
}
