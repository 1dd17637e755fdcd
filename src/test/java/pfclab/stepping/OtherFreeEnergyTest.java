package pfclab.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.experiments.MeshRun;
import pfclab.model.Forcing;
import pfclab.model.FreeEnergy;
import pfclab.model.Material;
import pfclab.model.Model;
import pfclab.scenario.SchemeName;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** The schemes take any free energy. This one adds gφ² to μ. */
class OtherFreeEnergyTest {
  private static final double G = 0.7;
  private static final double EPSILON = 0.25;
  private static final double MEAN = 0.1;
  private static final double AMPLITUDE = 0.4;
  private static final Grid LINE = new Grid(List.of(2 * Math.PI), List.of(16));

  private record Quadratic(FreeEnergy plain, double g) implements FreeEnergy {
    @Override
    public double epsilon() {
      return plain.epsilon();
    }

    @Override
    public double stiffness(double k2) {
      return plain.stiffness(k2);
    }

    @Override
    public double stiffnessSlope(double k2) {
      return plain.stiffnessSlope(k2);
    }

    @Override
    public List<DoubleUnaryOperator> stiffnessRoots() {
      return plain.stiffnessRoots();
    }

    @Override
    public List<Double> rings() {
      return plain.rings();
    }

    @Override
    public boolean isLatticeWave(double k2) {
      return plain.isLatticeWave(k2);
    }

    @Override
    public double convexifyingSymbol(double k2) {
      return plain.convexifyingSymbol(k2);
    }

    @Override
    public double nonlinearEnergy(double phi) {
      return plain.nonlinearEnergy(phi) + g * phi * phi * phi / 3;
    }

    @Override
    public double nonlinearTerm(double phi, double shift) {
      return plain.nonlinearTerm(phi, shift) + g * phi * phi;
    }

    @Override
    public double nonlinearSecant(double phi, double v) {
      return plain.nonlinearSecant(phi, v) + g * (phi * phi + phi * v + v * v) / 3;
    }
  }

  /** φ = p + a·cos x, with a = A·cos t. */
  private static Field exact(double time) {
    return Field.filledBy(
        LINE,
        values ->
            Arrays.setAll(
                values, i -> MEAN + AMPLITUDE * Math.cos(time) * Math.cos(i * LINE.spacing(0))));
  }

  /** The forcing φ_t − Δμ that makes it a solution, from the three cosines in μ. */
  private static void force(double time, double weight, double[] spectrum) {
    double a = AMPLITUDE * Math.cos(time);
    double first = a * (3 * MEAN * MEAN + 2 * G * MEAN - EPSILON) + 0.75 * a * a * a;
    double half = weight * LINE.cells() / 2;
    spectrum[2] += half * (first - AMPLITUDE * Math.sin(time));
    spectrum[4] += half * 4 * (1.5 * MEAN + 0.5 * G) * a * a;
    spectrum[6] += half * 9 * 0.25 * a * a * a;
  }

  private static MeshRun run(SchemeName scheme, double g) {
    Model model =
        new Model() {
          @Override
          public FreeEnergy freeEnergyAt(double time) {
            return new Quadratic(Material.PAPER.energy(EPSILON, 0), g);
          }

          @Override
          public double meanAt(double time) {
            return MEAN;
          }

          @Override
          public Forcing forcing() {
            return OtherFreeEnergyTest::force;
          }
        };
    return new MeshRun(exact(0), model, scheme, NonlinearSolver.Method.STABILISED, () -> false);
  }

  private static double error(SchemeName scheme, double g, int steps) {
    TimeMesh uneven =
        new TimeMesh(
            IntStream.range(0, steps).mapToObj(i -> (i % 2 == 0 ? 1.2 : 0.8) / steps).toList());
    return Fixtures.distance(run(scheme, g).along(uneven), exact(1));
  }

  @ParameterizedTest
  @EnumSource(SchemeName.class)
  void itIsSolvedToTheSchemesOrder(SchemeName scheme) {
    assertThat(Math.log(error(scheme, G, 160) / error(scheme, G, 320)) / Math.log(2))
        .isCloseTo(scheme.order(), within(0.1));
    assertThat(error(scheme, 0, 320))
        .as("without the term")
        .isGreaterThan(100 * error(scheme, G, 320));
  }

  @Test
  void itsEnergyHasTheCubicTerm() {
    MeshRun run = run(SchemeName.BDF2, G);
    assertThat(run.energy()).isCloseTo(energyAt(AMPLITUDE), within(1e-14));
    run.along(TimeMesh.uniform(1, 400));
    assertThat(run.energy()).isCloseTo(energyAt(AMPLITUDE * Math.cos(1)), within(1e-6));
  }

  private static double energyAt(double a) {
    double p = MEAN;
    double squares = p * p + a * a / 2;
    double cubes = p * p * p + 1.5 * p * a * a;
    double fourths = p * p * p * p + 3 * p * p * a * a + 0.375 * a * a * a * a;
    return LINE.volume() * (p * p / 2 - EPSILON * squares / 2 + G * cubes / 3 + fourths / 4);
  }
}
