package pfclab.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.analysis.Series;
import pfclab.document.Camera;
import pfclab.document.Layer;
import pfclab.document.Lesson;
import pfclab.document.Shot;
import pfclab.document.ViewPart;
import pfclab.document.ViewSettings;
import pfclab.live.RunStatus;
import pfclab.scenario.Point;

class ShotsOnScreenTest {
  private static final ViewSettings CLOSE =
      ViewSettings.DEFAULT
          .withLayer(Layer.ATOMS)
          .withCamera(new Camera(4, new Point(4, 4, 0)))
          .withCharts(List.of(Series.SOLID));

  private final NoWindow window = new NoWindow();
  private final Display display = window.display;
  private final BooleanProperty presenting = new SimpleBooleanProperty(true);

  @AfterEach
  void close() {
    window.close();
  }

  private void present(Shot... shots) {
    window.open(NoWindow.LESSON.with(Lesson.NONE.withShots(List.of(shots))));
    window.model.shots().followWhile(presenting);
  }

  private ViewSettings at(double time) {
    window.solver.seek(time);
    window.settle();
    return display.view().get();
  }

  @Test
  void theScreenFollowsTheTimeBothWaysAndTheDocumentStaysAsItWas() {
    present(new Shot(1, 2, 0, CLOSE, ViewPart.ALL));
    assertThat(at(2).camera().zoom()).isCloseTo(2, within(1e-12));
    assertThat(at(3)).isEqualTo(CLOSE);
    assertThat(window.model.charts().presented().get()).containsExactly(Series.SOLID);
    assertThat(window.work().isEdited()).isFalse();
    assertThat(at(0)).isEqualTo(ViewSettings.DEFAULT);
    assertThat(window.model.charts().presented().get()).containsExactly(Series.ENERGY);
  }

  @Test
  void aGlanceLastsUntilTheNextShotAndIsNoEdit() {
    present(
        new Shot(0, 0, 0, CLOSE, ViewPart.ALL), new Shot(2, 0, 0, CLOSE, Set.of(ViewPart.ZOOM)));
    at(0);
    display.changeView(view -> view.withLayer(Layer.ENERGY));
    display.zoom(0.5, 0, 0);
    assertThat(at(1).layer()).isEqualTo(Layer.ENERGY);
    assertThat(at(1).camera().zoom()).isEqualTo(2);
    assertThat(at(2)).isEqualTo(CLOSE);
    assertThat(at(1)).isEqualTo(CLOSE);

    display.changeView(view -> view.withSpeed(3));
    assertThat(window.model.shots().isTakenOver()).isFalse();
    presenting.set(false);
    assertThat(display.view().get()).isEqualTo(ViewSettings.DEFAULT.withSpeed(3));
  }

  @Test
  void aShotHoldsTheRunForItsSecondsAndThenPlaysOn() {
    present(new Shot(1, 0, 2, CLOSE, ViewPart.ALL));
    window.model.controls().setPlaying(true);
    window.await(RunStatus::playing);
    window.await(status -> !status.playing());
    assertThat(window.run.screenTime()).isEqualTo(1);
    assertThat(display.view().get().camera().zoom()).isEqualTo(1);

    window.model.pulse(1);
    assertThat(display.view().get().camera().zoom()).isCloseTo(2, within(1e-12));
    assertThat(window.model.controls().playing().get()).isFalse();
    window.model.pulse(1);
    assertThat(display.view().get()).isEqualTo(CLOSE);
    assertThat(window.model.controls().playing().get()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNewShotRevealsItsLayerAndTheLessonStillStartsAsItOpened(boolean hasAShot) {
    presenting.set(false);
    present(hasAShot ? new Shot[] {new Shot(0, 0, 0, CLOSE, Set.of(ViewPart.CHART))} : new Shot[0]);
    at(2);
    display.changeView(view -> view.withLayer(Layer.ORIENTATION));
    display.zoom(2, 0, 0);
    window.model.editor().addShot();
    window.settle();

    presenting.set(true);
    assertThat(at(1).layer()).isEqualTo(Layer.DENSITY);
    assertThat(at(1).camera().zoom()).isEqualTo(1);
    assertThat(at(2 + window.run.lesson().shots().get(1).over()).layer())
        .isEqualTo(Layer.ORIENTATION);
  }

  @Test
  void aLookAroundLeavesTheStartOfALessonsShotsAlone() {
    presenting.set(false);
    present(new Shot(2, 0, 0, CLOSE, ViewPart.ALL));
    display.zoom(3, 0, 0);
    assertThat(window.work().isEdited()).isFalse();
    presenting.set(true);
    assertThat(at(1).camera()).isEqualTo(Camera.WHOLE);
  }

  @Test
  void onlyANewSpeedMakesTheSolverSendItsFieldAgain() {
    long sent = window.solver.commandsSent();
    display.changeView(
        view -> view.withLayer(Layer.DEFECTS).withColors(ViewSettings.Palette.GREY, true));
    display.zoom(2, 0, 0);
    assertThat(window.solver.commandsSent()).isEqualTo(sent);
    display.changeView(view -> view.withSpeed(3));
    assertThat(window.solver.commandsSent()).isEqualTo(sent + 1);
  }
}
