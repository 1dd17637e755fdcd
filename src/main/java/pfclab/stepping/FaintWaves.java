package pfclab.stepping;

import java.util.Arrays;
import pfclab.model.FreeEnergy;
import pfclab.model.SquareRange;
import pfclab.spectral.Wavenumbers;

/**
 * Measures a step's error in the waves that can grow into a crystal, relative to their own size.
 *
 * <p>An absolute bound on the error does not control waves that are fainter than the bound, and yet
 * they decide when a liquid freezes. So while their root mean square s is below {@link #FAINT},
 * their error and their move in an iteration are magnified by {@code FAINT}/s.
 */
final class FaintWaves {
  private static final double FAINT = 0.01;
  private static final double FAINTEST = 1e-12;

  /** Differences within this many units in the last place of φ are round-off, and not error. */
  private static final int ROUND_OFF_ULPS = 16;

  /** Visits one real or imaginary part of the spectrum, with its weight in the mean square. */
  private interface Visitor {
    void visit(int part, double weight);
  }

  private final double[] along;

  /** The last iterate's distance from the predictor, for each part in the order of visits. */
  private double[] distances = new double[64];

  private int visited;
  private double squares;
  private double squaredMoves;
  private double magnification;
  private double roundOff;

  FaintWaves(Wavenumbers wavenumbers) {
    along = new double[wavenumbers.parts()];
  }

  /** Begins a trial from this level, and tells whether the waves are faint enough to measure. */
  boolean begin(Levels past, SquareRange range, ImplicitPart implicit) {
    double[] spectrum = past.field().spectrum();
    squares = 0;
    for (int line = 0; line < implicit.wavenumbers().lines(); line++) {
      visit(line, implicit, (part, weight) -> squares += weight * spectrum[part] * spectrum[part]);
      if (squares >= FAINT * FAINT) {
        return false;
      }
    }
    magnification = FAINT / Math.max(Math.sqrt(squares), FAINTEST);
    roundOff = ROUND_OFF_ULPS * Math.ulp(Math.sqrt(range.greatest()));
    Arrays.fill(distances, 0);
    return true;
  }

  /**
   * Compares an iterate with the predictor and the last iterate. The first moves from the
   * predictor.
   */
  void measure(double[] spectrum, Interpolant predictor, ImplicitPart implicit) {
    Interpolant predicted = predictor.ofSpectra();
    visited = 0;
    squares = 0;
    squaredMoves = 0;
    for (int line = 0; line < implicit.wavenumbers().lines(); line++) {
      visit(line, implicit, (part, weight) -> add(spectrum[part] - predicted.at(part), weight));
    }
  }

  private void add(double distance, double weight) {
    if (visited == distances.length) {
      distances = Arrays.copyOf(distances, 2 * visited);
    }
    double move = distance - distances[visited];
    distances[visited++] = distance;
    squares += weight * distance * distance;
    squaredMoves += weight * move * move;
  }

  /** The magnified root mean square distance of the last iterate from the predictor. */
  double distance() {
    return magnified(squares);
  }

  /** The magnified root mean square move of the last iteration. */
  double move() {
    return magnified(squaredMoves);
  }

  private double magnified(double meanSquare) {
    return magnification * Math.max(0, Math.sqrt(meanSquare) - roundOff);
  }

  private void visit(int line, ImplicitPart implicit, Visitor visitor) {
    Wavenumbers wavenumbers = implicit.wavenumbers();
    FreeEnergy energy = implicit.energy();
    double across = wavenumbers.across(line);
    double[] rest = wavenumbers.along(line, along);
    double[] weights = wavenumbers.weights(line);
    double volume = wavenumbers.grid().volume();
    for (int i = 0; i < rest.length; i++) {
      if (energy.isLatticeWave(across + rest[i])) {
        visitor.visit(line * rest.length + i, weights[i] / volume);
      }
    }
  }
}
