package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pfclab.Fixtures.disk;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Timeline;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class PatchTest {
  private static Field painted(double mean, Patch... patches) {
    return Fixtures.start(
        Fixtures.liquid(Fixtures.square(64), Map.of(Parameter.MEAN, mean))
            .withTimeline(new Timeline(List.of(patches))));
  }

  private static Patch raw(int id, Patch.Kind kind, Region region, double angle) {
    return new Patch(id, 0, Edit.Origin.SCRIPT, kind, region, angle, OptionalDouble.of(0.4), false);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.285, 0, -0.3})
  void aCrystalIsTheOneModeLatticeBlendedInAndWrapped(double mean) {
    Field field =
        painted(mean, raw(1, Patch.Kind.CRYSTAL, Region.disk(new Point(3, 60, 0), 20), 15));
    for (int cell = 0; cell < 64 * 64; cell++) {
      int row = cell / 64;
      double x = Math.IEEEremainder(cell % 64 - 3, 64);
      double y = Math.IEEEremainder(row - 60, 64);
      double waves =
          DoubleStream.of(105, 225, 345)
              .map(Math::toRadians)
              .map(turn -> Math.cos(x * Math.cos(turn) + y * Math.sin(turn)))
              .sum();
      double weight = 0.5 * (1 - Math.tanh((Math.hypot(x, y) - 10) / 2));
      assertThat(field.get(cell))
          .isCloseTo(mean + weight * (mean >= 0 ? -0.2 : 0.2) * waves, within(1e-9));
    }
  }

  @Test
  void noiseHasASharpEdgeAndTheDocumentedNumbers() {
    Patch square =
        raw(
            7,
            Patch.Kind.NOISE,
            new Region(Region.Shape.SQUARE, new Point(0, 0, 0), List.of(10.0), List.of()),
            0);
    Field field = painted(0, square);
    assertThat(IntStream.range(0, 64 * 64).filter(cell -> field.get(cell) != 0).count())
        .isEqualTo(121);
    // The JDK's SplittableRandom is another implementation of SplitMix64.
    long stream = new SplittableRandom(new SplittableRandom(1).nextLong()).longs(8).toArray()[7];
    assertThat(field.get(2))
        .isEqualTo(0.4 * (2 * new SplittableRandom(stream).doubles(3).toArray()[2] - 1));
    assertThat(painted(0, disk(2, 0, Patch.Kind.NOISE, 30, 30, 9), square).get(2))
        .isEqualTo(field.get(2));
  }

  @Test
  void aStrokeCoversItsPathAcrossTheEdge() {
    Field field =
        painted(
            0,
            raw(
                1,
                Patch.Kind.NOISE,
                Region.stroke(List.of(new Point(58, 10, 0), new Point(70, 10, 0)), 1),
                0));
    assertThat(
            IntStream.range(0, 64 * 64)
                .filter(cell -> field.get(cell) != 0)
                .map(cell -> cell - 640))
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 58, 59, 60, 61, 62, 63);
  }

  @Test
  void meltReturnsToTheMeanAndABandHasNoSeam() {
    Region band =
        new Region(Region.Shape.RECTANGLE, new Point(32, 32, 0), List.of(64.0, 40.0), List.of());
    Field stripes = painted(0.1, raw(1, Patch.Kind.STRIPES, band, 0));
    assertThat(stripes.get(32 * 64))
        .isEqualTo(stripes.get(32 * 64 + 32))
        .isCloseTo(0.1 - 0.4, within(1e-8));
    Field melted =
        painted(0.1, raw(1, Patch.Kind.STRIPES, band, 0), raw(2, Patch.Kind.LIQUID, band, 0));
    assertThat(melted.get(32 * 64)).isCloseTo(stripes.mean(), within(1e-8));
  }

  @Property(tries = 60, seed = "5")
  void keepMassKeepsItInAnyDimension(@ForAll long seed) {
    Random random = new Random(seed);
    int dimension = 1 + random.nextInt(3);
    Grid grid =
        new Grid(
            List.of(30.0, 17.0, 11.0).subList(0, dimension),
            List.of(24, 18, 10).subList(0, dimension));
    Patch any = RandomEdits.patch(random, grid);
    Patch kept =
        new Patch(1, 0, any.origin(), any.kind(), any.region(), any.angle(), any.amplitude(), true);
    assertThat(
            Fixtures.start(
                    Fixtures.liquid(grid, Map.of()).withTimeline(new Timeline(List.of(kept))))
                .mean())
        .isCloseTo(0.285, within(1e-15));
  }
}
