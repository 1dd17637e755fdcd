package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pfclab.Fixtures;
import pfclab.model.Conditions;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.text.Spelling;

class HintTest {
  private static final double A = Lattice.TRIANGULAR.spacing();

  private static Conditions paperAt(double mean) {
    return new Conditions(Material.PAPER, 2, 0.25, 0, mean);
  }

  private static Optional<Hint.Kind> kindOf(Conditions conditions, double spread, String... seed) {
    String[] keys =
        Stream.concat(
                Stream.of(
                    "domain.size=[32,32]",
                    "domain.points=[64,64]",
                    "model.material=" + Spelling.of(conditions.material())),
                Stream.of(seed))
            .toArray(String[]::new);
    return Hint.at(Fixtures.preset("critical-nucleus", keys).scenario(), 9, conditions, spread, 0)
        .map(Hint::kind);
  }

  @Test
  void eachPuzzleGetsItsHint() {
    Scenario fine = Fixtures.seeded(Map.of());
    assertThat(Hint.at(fine, 9, paperAt(0.35), 0.5, 0.01).orElseThrow().kind())
        .isEqualTo(Hint.Kind.NO_CRYSTAL);
    assertThat(Hint.at(fine, 0, paperAt(-0.32), 0.01, 1e-5).orElseThrow().kind())
        .isEqualTo(Hint.Kind.STABLE_LIQUID);
    Scenario seeded =
        fine.withTimeline(
            fine.timeline().with(List.of(Fixtures.disk(7, 5, Patch.Kind.CRYSTAL, 8, 8, 9))));
    assertThat(Hint.at(seeded, 9, paperAt(-0.32), 0.01, 1e-5).orElseThrow().kind())
        .isEqualTo(Hint.Kind.MELTED_SEEDS);
    assertThat(Hint.at(fine, 9, paperAt(0.2), 0, 0).orElseThrow().kind())
        .isEqualTo(Hint.Kind.FLAT_FIELD);
    assertThat(Hint.at(fine, 9, paperAt(0.285), 0.7, 0.01)).isEmpty();
    assertThat(
            Hint.at(
                    fine.withGrid(new Grid(List.of(64.0, 64.0), List.of(32, 32))),
                    9,
                    paperAt(0.285),
                    0.7,
                    0.01)
                .orElseThrow()
                .kind())
        .isEqualTo(Hint.Kind.COARSE_GRID);
    Scenario strained =
        fine.withGrid(new Grid(List.of(1.02 * 5 * A, 3 * Math.sqrt(3) * A), List.of(40, 40)));
    assertThat(Hint.at(strained, 9, paperAt(0.285), 0.7, 0.08).orElseThrow().text())
        .contains("by 1.8%");
    assertThat(
            Hint.at(
                strained.withGrid(
                    BoxFit.of(strained, Material.PAPER.energy(0.25, 0), 0.285)
                        .orElseThrow()
                        .fitted()),
                9,
                paperAt(0.285),
                0.7,
                0.08))
        .isEmpty();
  }

  /** A seed grows at the first mean, and the liquid alone is stable at the second. */
  @ParameterizedTest
  @CsvSource({
    "SQUARE, 0.3, 0, 0.375, 0.385",
    "SQUARE, 0.3, 0.2, 0.35, 0.365",
    "TWELVEFOLD, 0.5, 0, 0.475, 0.52"
  })
  void eachMaterialHasItsOwnMeltingPoint(
      Material material, double epsilon, double penalty, double solid, double liquid) {
    assertThat(kindOf(new Conditions(material, 2, epsilon, penalty, -solid), 0.5)).isEmpty();
    assertThat(kindOf(new Conditions(material, 2, epsilon, penalty, -liquid), 0.5))
        .contains(Hint.Kind.NO_CRYSTAL);
  }

  @Test
  void aLargerSeedIsNotAdvisedWhereItsLatticeCannotGrow() {
    String[] squares = {
      "patch.1.lattice=square", "patch.2.lattice=square", "patch.3.lattice=square"
    };
    assertThat(kindOf(paperAt(0.32), 0.01, squares)).contains(Hint.Kind.WRONG_LATTICE);
    assertThat(kindOf(paperAt(0.32), 0.01, squares[0])).contains(Hint.Kind.MELTED_SEEDS);
  }
}
