package pfclab.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;
import pfclab.storage.Presets;
import pfclab.storage.runs.Source;

/** What a lesson opens with depends on that lesson alone. */
class OpeningTest {
  /** Returns all that the view models give the panels before the first frame comes. */
  private static List<Object> panelsOf(RunViewModel model) {
    WindowState state = model.state().get();
    return List.of(
        state.work().document(),
        state.work().isEdited(),
        state.frame(),
        state.controls(),
        state.following(),
        state.choices(),
        model.display().blend().get(),
        model.charts().tab().get(),
        model.charts().shown().get(),
        model.charts().presented().get(),
        model.seeds().tool().get(),
        model.seeds().shape().get(),
        model.seeds().strength().get(),
        model.seeds().line().get(),
        model.seeds().selected().getValue(),
        model.editor().selected().get(),
        model.recording().active().getValue(),
        model.recording().marked().getValue(),
        model.controls().playing().get(),
        model.controls().value(Parameter.EPSILON).get());
  }

  private static void meddleWith(RunViewModel model) {
    model.display().changeView(view -> view.withLayer(Layer.ENERGY).withSpeed(1));
    model.display().zoom(2, 10, 10);
    model.display().setCharts(List.of(Series.SOLID));
    model.charts().shown().set(List.of(Series.ENERGY));
    model.charts().tab().set(SideTab.THEORY);
    model.charts().presented().set(List.of(Series.GRAIN_AREA));
    model.seeds().tool().set(Tool.TORCH);
    model.seeds().shape().set(Seeds.Shape.SLAB);
    model.editor().select(model.editor().items().getValue().stream().findFirst());
    model.recording().start();
    model.controls().steer(Map.of(Parameter.EPSILON, 0.123), false);
  }

  /** The solver is stopped, since an opening's state is made before the solver hears of it. */
  private static RunViewModel idle(Document first, boolean presenting) {
    try (NoWindow window = new NoWindow(first)) {
      window.model.shots().followWhile(new SimpleBooleanProperty(presenting));
      return window.model;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Slow
  void everyLessonOpensAfterEveryOtherAsItDoesFirst(boolean presenting) {
    List<Document> lessons = Presets.NAMES.stream().map(Fixtures::preset).toList();
    for (Document lesson : lessons) {
      RunViewModel model = idle(lesson, presenting);
      List<Object> first = panelsOf(model);
      for (Document before : lessons) {
        model.open(Source.of(before));
        meddleWith(model);
        model.open(Source.of(lesson));
        assertThat(panelsOf(model))
            .as("%s after %s", lesson.title(), before.title())
            .isEqualTo(first);
      }
    }
  }

  @Test
  void pullingACrystalChartsItsStressAndTheNextLessonDoesNot() {
    RunViewModel model = idle(Fixtures.preset("three-grains"), true);
    model.open(Source.of(Fixtures.preset("tensile-test")));
    assertThat(model.charts().presented().get()).containsExactly(Series.STRESS_STRAIN);
    assertThat(model.charts().shown().get()).startsWith(Series.STRESS_STRAIN);

    model.open(Source.of(NoWindow.LESSON));
    assertThat(model.charts().presented().get()).containsExactly(Series.ENERGY);
    assertThat(model.charts().shown().get()).isEqualTo(Series.USUAL);
  }
}
