package pfclab.movie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.render.slide.Layout;

class MissingLettersTest {
  /** Unicode has assigned nothing to this code, so no typeface has it. */
  private static final String UNDRAWABLE = Character.toString(0x50000);

  private final Document lesson =
      Fixtures.withLesson(
          Fixtures.preset("stripes"),
          new Caption(0, 5, "ε grows", false, 0),
          new Caption(5, 20, UNDRAWABLE, false, 0));
  private final Layout layout = Layout.of(lesson);

  @Test
  void aCaptionThatIsShownAndCannotBeDrawnGetsANote() {
    assertThat(movieTo(10).notes(lesson)).singleElement().asString().contains("caption at t = 5");
    assertThat(stillAt(6).notes(lesson)).singleElement().asString().contains("caption at t = 5");
    assertThat(movieTo(4).notes(lesson)).isEmpty();
    assertThat(stillAt(4).notes(lesson)).isEmpty();
  }

  private Movie movieTo(double end) {
    return new Movie(MovieFormat.MP4, layout, MovieFixtures.clock(0, end, 10, 1, 0));
  }

  private Still stillAt(double time) {
    return new Still(Still.Kind.FIELD, layout, List.of(time), false, false);
  }
}
