package pfclab.experiments.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import pfclab.experiments.Distance;
import pfclab.experiments.MeshRun;
import pfclab.model.Material;
import pfclab.model.PfcEquation;
import pfclab.scenario.SchemeName;
import pfclab.spectral.Field;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.stepping.NonlinearSolver;
import pfclab.stepping.TimeMesh;

/**
 * The paper's accuracy test: Φ = cos t·sin(πx/2)·sin(πy/2), with the forcing that makes it exact.
 */
public final class ForcedExample {
  public static final double END = 1;

  private static final double EPSILON = 0.02;
  private static final double Q = Math.PI / 2;

  private final Grid grid;
  private final double[] shapeSpectrum;
  private final double[] cubeSpectrum;

  public ForcedExample(int points) {
    grid = new Grid(List.of(8.0, 8.0), List.of(points, points));
    shapeSpectrum = spectrumOf((a, b) -> a * b);
    // Δ(a³b³), where a = sin qx and b = sin qy.
    cubeSpectrum =
        spectrumOf(
            (a, b) ->
                Q
                    * Q
                    * ((6 * a - 9 * a * a * a) * b * b * b + (6 * b - 9 * b * b * b) * a * a * a));
  }

  private void fill(double[] values, DoubleBinaryOperator ofSines) {
    int points = grid.count(0);
    double[] sines =
        IntStream.range(0, points)
            .mapToDouble(i -> StrictMath.sin(Q * i * grid.spacing(0)))
            .toArray();
    Arrays.setAll(
        values, cell -> ofSines.applyAsDouble(sines[cell % points], sines[cell / points]));
  }

  private double[] spectrumOf(DoubleBinaryOperator ofSines) {
    SpectralField field = new SpectralField(grid);
    fill(field.values(), ofSines);
    new FourierTransform(grid).forward(field.values(), field.spectrum());
    return field.spectrum();
  }

  private Field exact(double time) {
    return Field.filledBy(grid, values -> fill(values, (a, b) -> StrictMath.cos(time) * a * b));
  }

  private void addForcing(double time, double weight, double[] spectrum) {
    double k2 = 2 * Q * Q;
    double cosine = StrictMath.cos(time);
    double linear =
        weight
            * (k2 * (Material.PAPER.energy(EPSILON, 0).stiffness(k2) - EPSILON) * cosine
                - StrictMath.sin(time));
    double cubic = weight * cosine * cosine * cosine;
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] += linear * shapeSpectrum[i] - cubic * cubeSpectrum[i];
    }
  }

  /** The discrete L² error at the end of a mesh that runs to {@link #END}. */
  public double error(SchemeName scheme, TimeMesh mesh, BooleanSupplier interrupted) {
    MeshRun run =
        new MeshRun(
            exact(0),
            new PfcEquation(time -> EPSILON, time -> 0, this::addForcing),
            scheme,
            NonlinearSolver.Method.STABILISED,
            interrupted);
    return Distance.between(run.along(mesh), exact(END)).norm();
  }
}
