package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.model.Lattice;
import pfclab.scenario.Point;
import pfclab.scenario.Turn;
import pfclab.spectral.Grid;

class GrainNumbersTest {
  private static final Grid BOX = Fixtures.square(200);

  /** A grain that fills the box between two values of x. */
  private static SampledGrain band(int from, int to) {
    Stream<Vector3D> atoms =
        IntStream.range(from, to)
            .boxed()
            .flatMap(x -> IntStream.range(0, 40).mapToObj(row -> new Vector3D(x, 5 * row, 0)));
    return new SampledGrain(
        0,
        Lattice.TRIANGULAR,
        200.0 * (to - from),
        Turn.by(0),
        new Point(0, 0, 0),
        new Footprint(BOX, atoms));
  }

  private static List<Integer> numbersOf(List<SampledGrain> grains) {
    return grains.stream().map(SampledGrain::number).toList();
  }

  @Test
  void theLargerOfTwoThatMergeKeepsItsNumberAndBothHaveTheirOwnIfTheyPart() {
    GrainTracker tracker = new GrainTracker(0);
    assertThat(numbersOf(tracker.number(List.of(band(0, 100), band(100, 180)))))
        .containsExactly(1, 2);
    for (int sample = 0; sample < 5; sample++) {
      assertThat(numbersOf(tracker.number(List.of(band(0, 180))))).containsExactly(1);
    }
    assertThat(numbersOf(tracker.number(List.of(band(80, 180), band(0, 80)))))
        .containsExactly(2, 1);
  }

  /** Five bands that last from a random time on, and five that come and go. */
  private static Map<Double, List<SampledGrain>> numbered(long seed, double interval) {
    double[] births = new Random(seed).doubles(10, 0, 300).toArray();
    TreeSet<Double> times = new TreeSet<>(GrainNumbers.keyTimes(BOX, 600));
    DoubleStream.iterate(0, time -> time <= 600, time -> time + interval).forEach(times::add);
    GrainNumbers numbers = new GrainNumbers(UnaryOperator.identity());
    for (double time : times) {
      numbers.add(
          time,
          IntStream.range(0, 10)
              .filter(i -> time > births[i] && (i % 2 == 0 || time < births[i] + i))
              .mapToObj(i -> band(20 * i, 20 * i + 10))
              .toList());
    }
    return numbers.byTime();
  }

  @Test
  void theNumbersDoNotDependOnHowOftenARunIsSampled() {
    for (long seed = 1; seed <= 10; seed++) {
      Map<Double, List<SampledGrain>> often = numbered(seed, 2.5);
      Map<Double, List<SampledGrain>> seldom = numbered(seed, 150);
      assertThat(numbersOf(seldom.getOrDefault(450.0, List.of())))
          .hasSize(5)
          .isEqualTo(numbersOf(often.getOrDefault(450.0, List.of())));
      assertThat(often.values())
          .allSatisfy(
              grains -> assertThat(numbersOf(grains)).doesNotHaveDuplicates().doesNotContain(0));
    }
  }
}
