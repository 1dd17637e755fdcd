package pfclab.ui.heatmap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import javafx.geometry.Point2D;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Camera;
import pfclab.document.ViewSettings;
import pfclab.render.space.Scenes;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Turn;

class SeedInSpaceTest {
  private static SeedInSpace randomSeed(Random random) {
    Patch seed =
        Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 0, 0, 1)
            .withRegion(Region.disk(new Point(20, 15, 25), 20))
            .withTurn(new Turn(random.nextInt(360), random.nextInt(180), random.nextInt(360)));
    ViewSettings view = Scenes.randomView(random).withCamera(new Camera(6, Optional.empty()));
    return new SeedInSpace(seed, new SpaceProjection(Scenes.picture(view), 2));
  }

  @Property(tries = 100, seed = "6")
  void aSeedFollowsThePointerFromAnyAngle(@ForAll long seed) {
    Random random = new Random(seed);
    SeedInSpace before = randomSeed(random);
    Point2D step = new Point2D(random.nextDouble(-30, 30), random.nextDouble(-30, 30));
    SeedInSpace after = new SeedInSpace(before.moved(step), before.projection());
    assertThat(after.middle().distance(before.middle().add(step))).isLessThan(1);
  }

  @Property(tries = 100, seed = "7")
  void aRoundHandleBringsAnAxisOfTheLatticeUnderThePointer(@ForAll long seed) {
    Random random = new Random(seed);
    SeedInSpace before = randomSeed(random);
    Point2D to =
        before
            .middle()
            .add(
                new Point2D(random.nextDouble(-0.7, 0.7), random.nextDouble(-0.7, 0.7))
                    .multiply(before.ballRadius()));
    Point2D tip = before.tipOf(before.axes().get(random.nextInt(3)));
    SeedInSpace after =
        new SeedInSpace(before.handleAt(tip).orElseThrow().apply(to), before.projection());
    assertThat(after.axes())
        .anyMatch(axis -> after.tipOf(axis).distance(to) < 0.03 * before.ballRadius());
    assertThat(after.seed().region()).isEqualTo(before.seed().region());
  }

  @Test
  void theSquareHandleFollowsThePointer() {
    SeedInSpace before = randomSeed(new Random(1));
    Point2D handle = before.sizeHandle().orElseThrow();
    Point2D to = handle.add(4, 4);
    SeedInSpace after =
        new SeedInSpace(before.handleAt(handle).orElseThrow().apply(to), before.projection());
    assertThat(after.sizeHandle().orElseThrow().distance(to)).isLessThan(0.5);
  }
}
