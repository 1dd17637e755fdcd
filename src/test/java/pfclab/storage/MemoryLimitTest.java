package pfclab.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.scenario.Scenario;
import pfclab.simulation.MemoryBudget;

class MemoryLimitTest {
  private static final MemoryBudget SMALL = new MemoryBudget(290L << 20);

  private static Scenario read(MemoryBudget budget, int side, String keys) {
    List<String> overrides =
        Stream.concat(
                Stream.of("domain.points=" + side + "," + side), Stream.of(keys.split(" ", -1)))
            .toList();
    return new ScenarioReader(budget)
        .readPreset("critical-nucleus", overrides)
        .document()
        .scenario();
  }

  @ParameterizedTest
  @CsvSource({
    "zone.1.kind=wall, with zones",
    "model.thermal_noise=1e-4, with thermal noise",
    "change.1.at=5 change.1.thermal_noise=1e-4 zone.1.at=9, with zones and thermal noise"
  })
  void aGridThatOnlyFitsThePlainEquationIsRefusedWithTheLargestThatFits(String keys, String words) {
    assertThat(read(SMALL, 1024, "model.shear=0.1").grid().count(0)).isEqualTo(1024);
    assertThatThrownBy(() -> read(SMALL, 1024, keys))
        .hasMessageContaining(words + ", the largest grid")
        .satisfies(
            refusal -> {
              int side =
                  Integer.parseInt(String.valueOf(refusal.getMessage()).replaceAll(".* x ", ""));
              assertThat(read(SMALL, side, keys).grid().count(0)).isEqualTo(side);
              assertThatThrownBy(() -> read(SMALL, side + 2, keys))
                  .hasMessageContaining("too large");
            });
  }

  @Test
  void comparedRunsLeaveLessForAMovie() {
    Scenario run = read(SMALL, 1024, "model.shear=0");
    MemoryBudget budget = new MemoryBudget(370L << 20);
    assertThat(budget.forRun(run).spareBytes(run.grid())).isPositive();
    assertThat(budget.forRuns(List.of(run, run, run)).spareBytes(run.grid())).isZero();
  }

  @Test
  void theTermsOfAnOpenRunDoNotCountAgainstTheNextOne() {
    MemoryBudget taken = SMALL.forRun(read(SMALL, 64, "zone.1.kind=wall"));
    assertThat(taken.fits(List.of(1024L, 1024L))).isFalse();
    assertThat(read(taken, 1024, "model.shear=0").grid().count(0)).isEqualTo(1024);
  }
}
