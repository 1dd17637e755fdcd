package pfclab.ui.heatmap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.scenario.Placed;

class SeedOutlinesTest {
  @Test
  void aSeedIsOutlinedOnlyWhileItIsYoung() {
    Placed seed = Fixtures.seeded(Map.of()).timeline().patches().get(0).placed(1, 200);
    assertThat(
            DoubleStream.of(199, 200, 240, 400).filter(time -> SeedOutlines.isOutlined(seed, time)))
        .containsExactly(200.0, 240.0);
  }
}
