package pfclab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.model.Forcing;
import pfclab.model.PfcEquation;
import pfclab.scenario.SchemeName;
import pfclab.simulation.SolverFailure;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.stepping.NonlinearSolver.Method;
import pfclab.stepping.TimeMesh;

/** Checks what docs/library.md describes against the linear theory of a faint wave. */
class MeshRunTest {
  private static final Grid LINE = new Grid(List.of(2 * Math.PI), List.of(16));
  private static final double FAINT = 1e-4;

  private static MeshRun wave(double height, SchemeName scheme, Method method) {
    Field start =
        Field.filledBy(
            LINE, phi -> Arrays.setAll(phi, i -> height * Math.cos(i * LINE.spacing(0))));
    return new MeshRun(
        start, new PfcEquation(t -> 0.25, t -> 0, Forcing.NONE), scheme, method, () -> false);
  }

  @ParameterizedTest
  @EnumSource(SchemeName.class)
  void singleStepsGiveTheTheorysFieldAndEnergy(SchemeName scheme) {
    MeshRun run = wave(FAINT, scheme, Method.STABILISED);
    for (int n = 0; n < 256; n++) {
      run.step(1.0 / 128);
    }
    double height = FAINT * Math.exp(0.25 * 2);
    assertThat(run.time()).isEqualTo(2);
    assertThat(run.field().get(0)).isCloseTo(height, withinPercentage(0.01));
    assertThat(run.energy())
        .isCloseTo(-0.25 * height * height / 4 * LINE.volume(), withinPercentage(0.02));
    assertThat(run.iterations()).isGreaterThanOrEqualTo(256);
    assertThat(wave(FAINT, scheme, Method.STABILISED).along(TimeMesh.uniform(2, 256)))
        .isEqualTo(run.field());
  }

  @Test
  void aStepThatDoesNotConvergeThrows() {
    assertThatThrownBy(() -> wave(3, SchemeName.BDF2, Method.PLAIN).step(2))
        .isInstanceOf(SolverFailure.class);
  }

  @Test
  void aForcingDrivesTheWaveAtTheDocumentedIndexAndLeavesTheMean() {
    int nx = 4;
    int ny = 6;
    int nz = 8;
    // The wave with indices (1, 2, 3) has k = 1 in this box, so it decays at the rate −ε.
    double side = 2 * Math.PI * Math.sqrt(1 + 4 + 9);
    Grid box = new Grid(List.of(side, side, side), List.of(nx, ny, nz));
    Forcing sine =
        (time, weight, spectrum) -> {
          spectrum[0] += weight;
          spectrum[2 * ((nz + 3) * ny + 2) + 1] -= weight * FAINT * time * box.cells() / 2;
        };
    Field end =
        new MeshRun(
                Field.filledBy(box, phi -> {}),
                new PfcEquation(t -> -1, t -> 0, sine),
                SchemeName.BDF2,
                Method.STABILISED,
                () -> false)
            .along(TimeMesh.uniform(1, 200));
    // A′ = a·t − A has the solution A = a·(t − 1 + exp(−t)).
    double height = FAINT * Math.exp(-1);
    for (int cell = 0; cell < box.cells(); cell++) {
      int x = cell % nx;
      int y = cell / nx % ny;
      int z = cell / (nx * ny);
      double phase = 2 * Math.PI * (1.0 * x / nx + 2.0 * y / ny + 3.0 * z / nz);
      assertThat(end.get(cell)).isCloseTo(height * Math.sin(phase), within(1e-4 * height));
    }
  }
}
