package pfclab.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.document.Document;
import pfclab.replay.ProgressMonitor;

class SweepTileTest {
  @Test
  void stripesShowThoughTheLayerIsOfAtoms() throws InterruptedException {
    Document stripes =
        Fixtures.preset(
            "stripes",
            "domain.size=32,32",
            "domain.points=32,32",
            "stepping.end=150",
            "view.layer=defects");
    Sweep sweep =
        Sweep.of(List.of(new Variation("initial.mean", List.of("0"))), stripes, Fixtures.BUDGET);
    sweep.run(ProgressMonitor.silent(() -> false), index -> {});
    Outcome.Finished outcome = (Outcome.Finished) sweep.outcomeOf(0).orElseThrow();
    assertThat(outcome.summary()).isEqualTo("stripes");
    assertThat(
            IntStream.range(0, Sweep.TILE)
                .map(i -> outcome.picture().orElseThrow().getRGB(i, i))
                .distinct()
                .count())
        .isGreaterThan(20);
  }
}
