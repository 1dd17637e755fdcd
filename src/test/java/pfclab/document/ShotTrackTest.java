package pfclab.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;

class ShotTrackTest {
  private static final Grid BOX = Fixtures.square(100);
  private static final ViewSettings WHOLE = ViewSettings.DEFAULT;
  private static final Set<ViewPart> CAMERA = Set.of(ViewPart.ZOOM, ViewPart.CENTER);

  private static ViewSettings at(double zoom, double x) {
    return WHOLE.withCamera(new Camera(zoom, new Point(x, 50, 0)));
  }

  @Test
  void aGlideIsEvenInLogZoomAndStartsAndEndsAtRest() {
    ShotTrack track = new ShotTrack(List.of(new Shot(10, 20, 0, at(16, 50), CAMERA)), WHOLE, BOX);
    assertThat(track.at(10, 0).to().camera().zoom()).isEqualTo(1);
    assertThat(track.at(20, 0).to().camera().zoom()).isCloseTo(4, within(1e-12));
    assertThat(track.at(30, 0).to().camera().zoom()).isEqualTo(16);
    assertThat(track.at(10.02, 0).to().camera().zoom()).isCloseTo(1, within(1e-4));
    assertThat(track.at(29.98, 0).to().camera().zoom()).isCloseTo(16, within(1e-3));
  }

  @Test
  void theCameraTakesTheShortWayRoundTheBox() {
    ShotTrack track = new ShotTrack(List.of(new Shot(0, 10, 0, at(2, 10), CAMERA)), at(2, 90), BOX);
    assertThat(track.at(5, 0).to().camera().centerIn(BOX).x()).isCloseTo(100, within(1e-9));
  }

  @Test
  void aHeldShotGlidesInSecondsAndLeavesTheRestOfTheView() {
    ViewSettings other = ViewSettings.DEFAULT.withLayer(Layer.DEFECTS);
    ShotTrack track =
        new ShotTrack(List.of(new Shot(5, 0, 2, other, Set.of(ViewPart.LAYER))), at(3, 20), BOX);
    ShotTrack.Blend halfway = track.at(5, 1);
    assertThat(halfway.isFading()).isTrue();
    assertThat(halfway.share()).isEqualTo(0.5);
    assertThat(track.at(6, 0).to())
        .isEqualTo(other.withCamera(new Camera(3, new Point(20, 50, 0))));
    assertThat(track.holds()).containsExactly(Map.entry(5.0, 2.0));
  }
}
