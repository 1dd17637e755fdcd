package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

class LineSampleTest {
  @Test
  void aShortLineIsCopied() {
    Snapshot snapshot = Snapshots.of(new Grid(List.of(4.0), List.of(4)), 7, (x, y) -> x / 4);
    LineSample sample = new LineSample(snapshot);
    Arrays.fill(snapshot.values(), 9);
    assertThat(sample.time()).isEqualTo(7);
    assertThat(sample.values()).containsExactly(0, 0.25, 0.5, 0.75);
  }

  @Test
  void aLongLineKeepsItsSpikesInTheirPlaces() {
    double[] kept =
        new LineSample(
                Snapshots.of(
                    new Grid(List.of(32_768.0), List.of(32_768)),
                    0,
                    (x, y) -> x == 401 ? -1 : x == 32_767 ? 2 : 0.25))
            .values();
    assertThat(kept).hasSize(8192);
    assertThat(List.of(kept[99], kept[100], kept[101], kept[8191]))
        .containsExactly(0.25, -1.0, 0.25, 2.0);
  }
}
