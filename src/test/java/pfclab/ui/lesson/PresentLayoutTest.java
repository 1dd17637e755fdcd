package pfclab.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.analysis.Series;
import pfclab.document.Document;

/** A screen of 1280 by 720 pixels has text of 17 pixels in Present. */
class PresentLayoutTest {
  private static PresentLayout at720(Document document) {
    return PresentLayout.of(document, 1280 / 17.0, 720 / 17.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tensile-test", "dislocation-pair", "three-schemes", "substrate"})
  void picturesSideBySideGetTheWholeWidth(String preset) {
    assertThat(at720(Fixtures.preset(preset)).under()).isTrue();
  }

  @Test
  void onlyTheChartsThatPresentShowsCount() {
    Document pulled = Fixtures.preset("tensile-test");
    assertThat(pulled.presentedCharts(0)).containsExactly(Series.STRESS_STRAIN);
    assertThat(at720(pulled.with(pulled.lesson().withShots(List.of()))).under()).isFalse();
    assertThat(at720(Fixtures.preset("dislocation-pair", "movie.chart=energy,tau")).under())
        .isFalse();
  }

  @Test
  void theColumnTakesWhatOnePictureCannotUse() {
    PresentLayout square = at720(Fixtures.preset("three-grains"));
    PresentLayout wide = at720(Fixtures.preset("wall"));
    assertThat(square.under()).isFalse();
    assertThat(wide.under()).isFalse();
    assertThat(wide.columnEms()).isLessThan(square.columnEms());
  }

  @Test
  void severalChartsOrANarrowScreenKeepTheColumn() {
    assertThat(at720(Fixtures.preset("dislocation-pair", "lesson.charts=energy,tau")).under())
        .isFalse();
    assertThat(
            PresentLayout.of(Fixtures.preset("dislocation-pair"), 1024 / 17.0, 768 / 17.0).under())
        .isFalse();
  }
}
