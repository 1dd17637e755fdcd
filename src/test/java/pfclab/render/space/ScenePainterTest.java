package pfclab.render.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import pfclab.document.ViewSettings;

class ScenePainterTest {
  private static final Vector3D MIDDLE = new Vector3D(20, 15, 25);
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;

  @Property(tries = 100, seed = "1")
  void aPlaceIsSeenWhereTheFormulaOfAParallelProjectionPutsIt(@ForAll long seed) {
    Random random = new Random(seed);
    ViewSettings view = Scenes.randomView(random);
    Eye eye = Scenes.eye(view);
    double x = random.nextDouble(-20, 20);
    double y = random.nextDouble(-15, 15);
    double z = random.nextDouble(-25, 25);
    double a = Math.toRadians(view.view3d().azimuth());
    double e = Math.toRadians(view.view3d().elevation());
    double away = x * Math.sin(a) + y * Math.cos(a);
    Vector3D expected =
        new Vector3D(eye.width() / 2.0, eye.height() / 2.0, 0)
            .add(
                eye.scale(),
                new Vector3D(
                    x * Math.cos(a) - y * Math.sin(a),
                    -away * Math.sin(e) - z * Math.cos(e),
                    z * Math.sin(e) - away * Math.cos(e)));
    Vector3D seen = eye.see(MIDDLE.add(new Vector3D(x, y, z)));
    assertThat(seen.distance(expected)).isLessThan(1e-9);
    assertThat(seen.getX()).as("the whole box fits").isBetween(0.0, (double) eye.width());
    assertThat(seen.getY()).isBetween(0.0, (double) eye.height());
  }

  @Property(tries = 20, seed = "2")
  void theNearerOfTwoBallsHidesTheOtherInWhateverOrderTheyAreListed(@ForAll long seed) {
    Eye eye = Scenes.eye(Scenes.randomView(new Random(seed)));
    Solid near = Solid.ball(MIDDLE.add(6, eye.toward()), 5, RED);
    Solid far = Solid.ball(MIDDLE.add(-6, eye.toward()), 4, BLUE);
    int[] pixels = Scenes.paint(List.of(far, near), eye);
    assertThat(pixels).isEqualTo(Scenes.paint(List.of(near, far), eye));
    assertThat(countBlue(pixels)).isZero();
    assertThat(countBlue(Scenes.paint(List.of(far), eye)))
        .isCloseTo(Math.round(Math.PI * Math.pow(4 * eye.scale(), 2)), withinPercentage(30));
  }

  private static long countBlue(int[] pixels) {
    return Arrays.stream(pixels)
        .filter(pixel -> (pixel & 0xFF) > ((pixel >> 16) & 0xFF) + 35)
        .count();
  }

  @Test
  void aFarEdgeOfTheBoxLiesBehindABallAndANearOneInFront() {
    Eye eye = Scenes.eye(Scenes.viewFrom(25, 20));
    // The eye is on the side of small x and y, and no lamp glints on the shaded side of a ball.
    Vector3D onAFarEdge = new Vector3D(40, 30, 25);
    Vector3D onANearEdge = new Vector3D(0, 0, 25);
    for (Vector3D place : List.of(onAFarEdge, onANearEdge)) {
      boolean far = place.equals(onAFarEdge);
      Vector3D middle = place.add(far ? 12 : -12, eye.toward()).add(3, eye.up());
      assertThat(greenestNear(Scenes.paint(List.of(), eye), eye, place))
          .isGreaterThan(((Scenes.GROUND >> 8) & 0xFF) + 5);
      assertThat(
              greenestNear(Scenes.paint(List.of(Solid.ball(middle, 7, RED)), eye), eye, place) == 0)
          .isEqualTo(far);
    }
  }

  private static int greenestNear(int[] pixels, Eye eye, Vector3D place) {
    return IntStream.rangeClosed(-1, 1)
        .map(
            step ->
                (Scenes.pixelAt(pixels, eye, place.add(step / eye.scale(), eye.right())) >> 8)
                    & 0xFF)
        .max()
        .orElseThrow();
  }

  @Test
  void anAtomGrowsInAsItFormsAndDoesNotPop() {
    assertGradual(share -> Scenes.picture(Scenes.viewFrom(25, 20), Scenes.atom(MIDDLE, share)));
  }

  @Test
  void aRisingCutawayUncoversAnAtomGradually() {
    ViewSettings view = Scenes.viewFrom(25, 20);
    assertGradual(
        share ->
            Scenes.picture(
                view.withView3d(view.view3d().withCeiling(0.46 + 0.03 * share)),
                Scenes.atom(MIDDLE, 1)));
  }

  /**
   * Checks that the light in a picture rises from none in small steps, as a share goes from 0 to 1.
   */
  private static void assertGradual(DoubleFunction<SpacePicture> at) {
    int steps = 50;
    long[] light =
        IntStream.rangeClosed(0, steps)
            .mapToObj(step -> at.apply(step / (double) steps))
            .mapToLong(
                picture ->
                    Arrays.stream(Scenes.paint(picture.solids(), picture.eye()))
                        .mapToLong(pixel -> pixel & 0xFF)
                        .sum())
            .toArray();
    assertThat(at.apply(0).solids()).isEmpty();
    long whole = light[steps] - light[0];
    assertThat(whole).isPositive();
    assertThat(
            IntStream.range(0, steps)
                .mapToLong(step -> Math.abs(light[step + 1] - light[step]))
                .max()
                .orElseThrow())
        .isLessThan(whole / 10);
  }
}
