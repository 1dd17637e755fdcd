package pfclab.render.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.View3d;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;

class SpacePictureTest {
  private static final Vector3D MIDDLE = new Vector3D(20, 15, 25);

  @Property(tries = 50, seed = "3")
  void aClickFindsTheNearestAtomThatItsLinePassesThrough(@ForAll long seed) {
    ViewSettings view = Scenes.randomView(new Random(seed));
    Eye eye = Scenes.eye(view);
    Vector3D front = MIDDLE.add(8, eye.toward());
    Vector3D back = MIDDLE.add(-8, eye.toward()).add(3, eye.right());
    SpacePicture picture = Scenes.picture(view, Scenes.atom(back, 1), Scenes.atom(front, 1));
    // A ball's radius is 3.52.
    DoubleFunction<Optional<Vector3D>> at =
        right -> picture.ballAt(eye.width() / 2.0 + right * eye.scale(), eye.height() / 2.0);
    assertThat(at.apply(3.4)).contains(front);
    assertThat(at.apply(3.7)).contains(back);
    assertThat(at.apply(-3.7)).isEmpty();
    assertThat(picture.atomAt(front))
        .map(SpaceCrystal.Atom::describe)
        .contains("0 neighbours: no lattice");
    assertThat(picture.atomAt(MIDDLE)).isEmpty();
  }

  @Property(tries = 200, seed = "4")
  void aClickInTheLiquidGivesAPlaceInTheBoxThatIsSeenUnderThePointer(@ForAll long seed) {
    Random random = new Random(seed);
    // Views along the box's axes are where a formula would divide by zero.
    ViewSettings view =
        random.nextBoolean()
            ? Scenes.randomView(random)
            : Scenes.viewFrom(90 * random.nextInt(4), 90 * random.nextInt(-1, 2));
    SpacePicture picture = Scenes.picture(view);
    Vector3D aimed =
        picture
            .eye()
            .see(new Vector3D(random.nextDouble(40), random.nextDouble(30), random.nextDouble(50)));
    Vector3D place = picture.placeAt(aimed.getX(), aimed.getY()).orElseThrow();
    Vector3D seen = picture.eye().see(place);
    assertThat(Math.hypot(seen.getX() - aimed.getX(), seen.getY() - aimed.getY())).isLessThan(1e-9);
    IntStream.range(0, 3)
        .forEach(
            axis -> assertThat(place.toArray()[axis]).isBetween(0.0, Scenes.GRID.length(axis)));
    assertThat(picture.placeAt(0, 0)).isEmpty();
  }

  @Test
  void aClickOnTheCutFaceLiesOnItAndPassesTheAtomsThatAreCutAway() {
    ViewSettings above = Scenes.viewFrom(25, 80);
    Eye eye = Scenes.eye(above);
    SpacePicture picture =
        Scenes.picture(
            above.withView3d(above.view3d().withCeiling(0.5)),
            Scenes.atom(MIDDLE.add(10, eye.toward()), 1));
    assertThat(
            picture.placeAt(eye.width() / 2.0, eye.height() / 2.0).orElseThrow().distance(MIDDLE))
        .isLessThan(1e-9);
  }

  @Property(tries = 100, seed = "5")
  void lookingAlongADirectionPointsItAtTheEyeByAShortTurn(@ForAll long seed) {
    Random random = new Random(seed);
    Rotation turn =
        new Rotation(
            random.nextGaussian(),
            random.nextGaussian(),
            random.nextGaussian(),
            random.nextGaussian(),
            true);
    SpaceCrystal.Grain grain = new SpaceCrystal.Grain(Lattice.FCC, turn, 8, List.of(), 1);
    View3d from = Scenes.randomView(random).view3d();
    double[][] indices = {{0, 0, 1}, {0, 1, 1}, {1, 1, 1}};
    for (int i = 0; i < 3; i++) {
      View3d to = MainDirection.OF_A_CUBE.get(i).viewOf(grain, from);
      double[] own =
          Arrays.stream(turn.applyInverseTo(to.toward()).toArray())
              .map(Math::abs)
              .sorted()
              .toArray();
      assertThat(Vector3D.angle(new Vector3D(own), new Vector3D(indices[i]))).isLessThan(0.006);
      assertThat(Math.toDegrees(Vector3D.angle(from.toward(), to.toward()))).isLessThan(55.1);
      assertThat(Math.abs(to.azimuth() - from.azimuth())).isLessThanOrEqualTo(180);
    }
  }
}
