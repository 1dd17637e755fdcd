package pfclab.render.slide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.SlidePart;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;

class PrintedValueTest {
  private final Layout plain = Slides.layout("", SlidePart.USUAL);
  private final Document steered = steered();

  private static Document steered() {
    Scenario run = Fixtures.seeded(Map.of());
    Change tighter = new Change(5, Edit.Origin.HAND, Parameter.TOLERANCE, 1e-4, 0, false, false);
    return Fixtures.untitled(run.withTimeline(run.timeline().with(List.of(tighter))));
  }

  private static List<String> names(Layout layout, Document document) {
    return PrintedValue.parameters(layout, document).stream().map(PrintedValue::name).toList();
  }

  @Test
  void aMovieOfTheCrystalLeavesOutTheStepControls() {
    assertThat(names(plain, steered)).containsExactly("ε", "mean φ");
  }

  @Test
  void aMovieThatChartsTheStepsPrintsTheControlThatChanged() {
    assertThat(names(plain.withCharts(List.of(Series.STEP)), steered))
        .containsExactly("ε", "mean φ", "Tolerance");
  }
}
