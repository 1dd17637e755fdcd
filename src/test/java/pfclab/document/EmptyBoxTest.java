package pfclab.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.spectral.Field;

class EmptyBoxTest {
  @Slow
  @ParameterizedTest
  @EnumSource
  void aSeedOfTheUsualSizeGrows(EmptyBox box) {
    Scenario empty = box.document().scenario();
    Patch seed =
        Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 0, 0, 1)
            .withRegion(Region.disk(Point.middleOf(empty.grid()), empty.recipe().seedSize()));
    Scenario seeded =
        StepChoice.FAST.applyTo(empty).withTimeline(new Timeline(List.of(seed))).withEnd(60);
    assertThat(orderedCells(Fixtures.runToEnd(seeded).field(), empty))
        .isGreaterThan(2 * orderedCells(Fixtures.start(seeded), empty));
  }

  private static long orderedCells(Field field, Scenario liquid) {
    return IntStream.range(0, field.grid().cells())
        .mapToDouble(field::get)
        .filter(value -> Math.abs(value - liquid.settings().get(Parameter.MEAN)) > 0.1)
        .count();
  }
}
