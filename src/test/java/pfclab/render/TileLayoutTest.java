package pfclab.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;

class TileLayoutTest {
  private static TileLayout squares(int count, int width, int height) {
    return TileLayout.of(
        count,
        10,
        20,
        width,
        height,
        (across, up) -> Viewport.whole(Fixtures.square(8), across, up));
  }

  @Test
  void theRowsSuitTheRoom() {
    assertThat(squares(3, 920, 400).place(2, 5, 7)).isEqualTo(new Rectangle(625, 7, 300, 300));
    assertThat(squares(3, 400, 980).place(2, 5, 7)).isEqualTo(new Rectangle(5, 667, 300, 300));
  }

  @Test
  void fourPicturesNeverComeAsThreeAndOne() {
    assertThat(IntStream.range(300, 1500).map(width -> squares(4, width, 500).columns()))
        .containsOnly(2, 4);
  }

  @Property(tries = 100, seed = "3")
  void picturesAndTheirCaptionsStayApartAndInTheRoom(
      @ForAll @IntRange(min = 1, max = 36) int count,
      @ForAll @IntRange(min = 300, max = 2000) int width,
      @ForAll @IntRange(min = 300, max = 2000) int height) {
    TileLayout tiles = squares(count, width, height);
    List<Rectangle> taken = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Rectangle place = tiles.place(i, 0, 0);
      place.height += 20;
      assertThat(taken).noneMatch(place::intersects);
      taken.add(place);
    }
    assertThat(taken.stream().reduce(Rectangle::union))
        .contains(new Rectangle(tiles.width(), tiles.height()));
    assertThat(tiles.width()).isLessThanOrEqualTo(width);
    assertThat(tiles.height()).isLessThanOrEqualTo(height);
  }
}
