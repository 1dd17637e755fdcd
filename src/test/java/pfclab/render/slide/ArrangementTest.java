package pfclab.render.slide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.document.SlidePart;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Variant;
import pfclab.spectral.Grid;

class ArrangementTest {
  @Test
  void aFieldWithNoLabelsFillsThePicture() {
    SlideContent content = Slides.content(Slides.liquid(Fixtures.square(8)), 0, 1);
    assertThat(Arrangement.of(Slides.layout("", Set.of()), content, 0).field())
        .isEqualTo(new Rectangle(210, 0, 540, 540));
  }

  @Test
  void labelsGoBesideASquareFieldAndAboveAWideOne() {
    Layout layout = Slides.layout("Title", SlidePart.USUAL);
    Arrangement square =
        Arrangement.of(layout, Slides.content(Slides.liquid(Fixtures.square(8)), 0, 1), 0);
    assertThat(square.headingArea().getMinX()).isGreaterThan(square.field().getMaxX());
    Arrangement wide =
        Arrangement.of(
            layout,
            Slides.content(Slides.liquid(new Grid(List.of(40.0, 10.0), List.of(8, 8))), 0, 1),
            0);
    assertThat(wide.headingArea().getMaxY()).isLessThanOrEqualTo(wide.field().getMinY());
  }

  @Property(tries = 300, seed = "9")
  void partsNeverOverlapOrLeaveThePage(
      @ForAll long seed, @ForAll @IntRange(max = 2) int variants, @ForAll boolean captioned) {
    Random random = new Random(seed);
    Layout layout = Slides.randomLayout(random);
    Variant variant =
        new Variant(Optional.of(SchemeName.CN), OptionalLong.empty(), false, Map.of());
    Document document =
        Slides.liquid(Slides.randomGrid(random))
            .withVariants(Collections.nCopies(variants, variant));
    int captionRoom = captioned ? (int) (3.4 * layout.style().em()) : 0;
    Arrangement places = Arrangement.of(layout, Slides.content(document, 0, 100), captionRoom);

    Rectangle fieldAndBar = new Rectangle(places.field());
    fieldAndBar.width += FieldPainter.colorBarRoom(layout);
    Rectangle page = new Rectangle(layout.size().width(), layout.size().height());
    List<Rectangle> taken = new ArrayList<>();
    taken.add(
        new Rectangle(0, (int) layout.page().getMaxY() - captionRoom, page.width, captionRoom));
    for (Rectangle part :
        List.of(
            fieldAndBar,
            places.headingArea(),
            layout.charts().isEmpty() ? new Rectangle() : places.charts())) {
      assertThat(part.isEmpty() || page.contains(part)).as("%s in %s", part, layout).isTrue();
      assertThat(taken).as("%s in %s", part, layout).noneMatch(part::intersects);
      taken.add(part);
    }
    assertThat(places.heading().width()).isLessThanOrEqualTo(places.headingArea().width);
    assertThat(layout.charts().isEmpty() || !places.charts().isEmpty())
        .as("room for charts")
        .isTrue();
  }
}
