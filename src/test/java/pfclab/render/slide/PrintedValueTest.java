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
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;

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
  void aValueThatSetsComparedRunsApartIsPrintedForEach() {
    Document compared =
        Fixtures.seededBeside(Map.of(Parameter.EPSILON, 0.3, Parameter.SHEAR, 0.02));
    Snapshot both = new Snapshot(compared.scenario().grid());
    both.compared(1);
    for (int run = 0; run < 2; run++) {
      both.runs().get(run).capture(new Simulation(compared.runs().get(run), row -> {}), 0);
    }
    assertThat(PrintedValue.parameters(plain, compared))
        .map(printed -> printed.name() + " = " + printed.value().apply(both))
        .containsExactly("ε = 0.250 | 0.300", "mean φ = 0.285", "shear = 0.0% | 2.0%");
  }

  @Test
  void aMovieThatChartsTheStepsPrintsTheControlThatChanged() {
    assertThat(names(plain.withCharts(List.of(Series.STEP)), steered))
        .containsExactly("ε", "mean φ", "Tolerance");
  }
}
