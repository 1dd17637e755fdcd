package pfclab.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;

/**
 * The perfect triangular crystal with no stress, at one ε and mean density.
 *
 * @param spacing between neighbouring atoms
 * @param energyDensity f
 */
public record RelaxedCrystal(double spacing, double energyDensity) {
  /** One rectangular cell, which holds two atoms. Its wavenumbers are scaled as it relaxes. */
  private static final Grid CELL =
      new Grid(List.of(Lattice.SPACING, Lattice.ROW_PERIOD), List.of(16, 32));

  private static final int MOST_ITERATIONS = 3000;
  private static final double SETTLED = 1e-10;

  /** A crystal with less variance than this has melted. */
  private static final double LEAST_VARIANCE = 1e-7;

  private static final int MOST_REMEMBERED = 4096;
  private static final Map<List<Double>, Optional<RelaxedCrystal>> KNOWN =
      new ConcurrentHashMap<>();

  /** Empty where such a crystal melts, or turns into stripes. */
  public static Optional<RelaxedCrystal> at(double epsilon, double mean) {
    if (KNOWN.size() > MOST_REMEMBERED) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(List.of(epsilon, mean), key -> relax(epsilon, mean));
  }

  /** The stress-free spacing, or that of waves with |k| = 1 where there is no crystal. */
  public static double spacingAt(double epsilon, double mean) {
    return at(epsilon, mean).map(RelaxedCrystal::spacing).orElse(Lattice.SPACING);
  }

  /** Takes turns at lowering the energy by the field, and by the cell's size. */
  private static Optional<RelaxedCrystal> relax(double epsilon, double mean) {
    FreeEnergy energy = new PfcEnergy(epsilon);
    FourierTransform transform = new FourierTransform(CELL);
    Wavenumbers wavenumbers = new Wavenumbers(CELL);
    SpectralField field = oneMode(epsilon, mean);
    double[] values = field.values();
    double[] spectrum = field.spectrum();
    double[] next = new double[values.length];
    double squaredScale = 1;
    double move = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS && move > SETTLED; iteration++) {
      double shift = Math.max(0, epsilon) + 2 * SquareRange.of(values).greatest() + 0.01;
      double scale = squaredScale;
      Arrays.setAll(next, cell -> -energy.nonlinearTerm(values[cell], shift));
      transform.forward(next, spectrum);
      wavenumbers.scale(spectrum, k2 -> k2 == 0 ? 0 : 1 / energy.linearSymbol(scale * k2, shift));
      spectrum[0] = mean * CELL.cells();
      if (wavenumbers.sum(spectrum, k2 -> 1) < LEAST_VARIANCE * CELL.volume()) {
        return Optional.empty();
      }
      // This minimises the sum of (1 − q²k²)² over the modes.
      squaredScale = wavenumbers.sum(spectrum, k2 -> k2) / wavenumbers.sum(spectrum, k2 -> k2 * k2);
      transform.inverse(spectrum, next);
      move = 0;
      for (int cell = 0; cell < values.length; cell++) {
        move = Math.max(move, Math.abs(next[cell] - values[cell]));
        values[cell] = next[cell];
      }
    }
    transform.forward(values, spectrum);
    if (move > SETTLED || !isTriangular(spectrum)) {
      return Optional.empty();
    }
    double spacing = Lattice.SPACING / Math.sqrt(squaredScale);
    Grid relaxed = new Grid(List.of(spacing, spacing * Math.sqrt(3)), CELL.points());
    Integrals integrals = Integrals.of(field, energy, mean, relaxed, new Wavenumbers(relaxed));
    return Optional.of(new RelaxedCrystal(spacing, energy.energy(integrals) / relaxed.volume()));
  }

  private static SpectralField oneMode(double epsilon, double mean) {
    OneMode crystal = OneMode.TRIANGULAR;
    double coefficient = crystal.coefficient(crystal.amplitude(epsilon, mean), mean);
    SpectralField field = new SpectralField(CELL);
    Arrays.setAll(
        field.values(),
        cell -> {
          int column = cell % CELL.count(0);
          int row = cell / CELL.count(0);
          return mean
              + coefficient * crystal.sum(column * CELL.spacing(0), row * CELL.spacing(1), 0);
        });
    return field;
  }

  /** The wave across the rows is mode (0, 2), and a slanting one is (1, 1). They must be alike. */
  private static boolean isTriangular(double[] spectrum) {
    double across = spectrum[2 * 2];
    double slanting = spectrum[2 * (CELL.count(1) + 1)];
    return Math.abs(across - slanting) < 0.01 * Math.abs(across);
  }
}
