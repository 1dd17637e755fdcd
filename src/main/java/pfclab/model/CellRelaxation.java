package pfclab.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * Minimises a lattice's energy density by Newton's method, at a mean of zero or less. The unknowns
 * are the amplitude aₛ of each {@link CellBasis.Star}, and last the factor q by which the cell's
 * size multiplies every k²:
 *
 * <pre>f = ½(L(0) − ε)p² + ½Σ(L(q·kₛ²) − ε)aₛ² + ⟨F(φ)⟩</pre>
 */
final class CellRelaxation {
  private static final int MOST_STEPS = 200;
  private static final double SETTLED = 1e-11;

  /** A cell whose root mean square wave is below this has melted. */
  private static final double MELTED = 3e-4;

  /** Short steps keep the search from jumping over a shallow minimum, into the liquid. */
  private static final double LONGEST_STEP = 0.2;

  private static final double LONGEST_STEP_OF_Q = 0.03;

  /** A cell whose q has changed by more than this factor has become another lattice. */
  private static final double FURTHEST_Q = 1.4;

  /** Atoms must stand above everything between them, by this share of their height. */
  private static final double DISTINCT = 0.05;

  private static final double LEAST_DAMPING = 1e-6;
  private static final double ROUND_OFF = 1e-14;

  /** The step of the differences that give L″ and N′. They only guide the search. */
  private static final double NUDGE = 1e-5;

  private final CellBasis basis;
  private final FreeEnergy energy;
  private final double mean;
  private final int stars;

  CellRelaxation(CellBasis basis, FreeEnergy energy, double mean) {
    this.basis = basis;
    this.energy = energy;
    this.mean = -Math.abs(mean);
    stars = basis.stars().size();
  }

  /** Returns the relaxation of the same waves under other conditions. */
  CellRelaxation under(FreeEnergy otherEnergy, double otherMean) {
    return new CellRelaxation(basis, otherEnergy, otherMean);
  }

  /**
   * Returns soft, round atoms at the lattice's own size, whose waves have this root mean square.
   */
  double[] roundAtoms(double strength) {
    double[] state = new double[stars + 1];
    for (int s = 0; s < stars; s++) {
      double k2 = basis.stars().get(s).k2();
      state[s] =
          basis.sites().get(0).values[s] * StrictMath.exp(-0.55 * k2) / (1 + energy.stiffness(k2));
    }
    double factor = strength / strengthOf(state);
    Arrays.setAll(state, s -> s < stars ? factor * state[s] : 1);
    return state;
  }

  /**
   * Returns the minimum below a state. It is empty if the cell melts, or becomes another lattice.
   */
  Optional<double[]> from(double[] start) {
    double[] state = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      double q = state[stars];
      if (strengthOf(state) < MELTED || Math.max(q, 1 / q) > FURTHEST_Q) {
        return Optional.empty();
      }
      double[] move = newtonMoveAt(state);
      state = descended(state, move);
      if (MathArrays.safeNorm(move) < SETTLED) {
        return Optional.of(state).filter(this::hasDistinctAtoms);
      }
    }
    return Optional.empty();
  }

  /**
   * Where two rings lie close together, a lattice has a minimum with its main waves on each, and a
   * search may end in either. Returns the lower one, given one of them.
   */
  double[] onTheBestRing(double[] minimum) {
    List<Double> rings = energy.rings().stream().filter(ring -> ring < FURTHEST_Q).toList();
    double own =
        Collections.min(rings, Comparator.comparingDouble(ring -> Math.abs(ring - minimum[stars])));
    double[] best = minimum;
    for (double ring : rings) {
      double[] start = minimum.clone();
      start[stars] = ring;
      double[] other = ring == own ? best : from(start).orElse(best);
      best = energyDensityOf(other) < energyDensityOf(best) - ROUND_OFF ? other : best;
    }
    return best;
  }

  private double[] descended(double[] state, double[] move) {
    double share =
        Math.min(
            1,
            Math.min(
                LONGEST_STEP * strengthOf(state) / strengthOf(move),
                LONGEST_STEP_OF_Q / Math.abs(move[stars])));
    double before = energyDensityOf(state);
    while (true) {
      double[] next = MathArrays.ebeAdd(state, MathArrays.scale(share, move));
      if (!(energyDensityOf(next) > before + ROUND_OFF * (1 + Math.abs(before)))) {
        return next;
      }
      share /= 2;
    }
  }

  private double[] newtonMoveAt(double[] state) {
    double[] force = new double[stars + 1];
    double[][] hessian = new double[stars + 1][stars + 1];
    for (CellBasis.Site site : basis.sites()) {
      double phi = densityAt(site, state);
      double slope =
          (energy.nonlinearTerm(phi + NUDGE, 0) - energy.nonlinearTerm(phi - NUDGE, 0))
              / (2 * NUDGE);
      for (int s = 0; s < stars; s++) {
        force[s] -= site.share * site.values[s] * energy.nonlinearTerm(phi, 0);
        double weight = site.share * slope * site.values[s];
        for (int t = 0; t <= s; t++) {
          hessian[s][t] += weight * site.values[t];
        }
      }
    }
    for (int s = 0; s < stars; s++) {
      double own = basis.stars().get(s).k2();
      double k2 = state[stars] * own;
      double bend =
          (energy.stiffnessSlope(k2 + NUDGE) - energy.stiffnessSlope(k2 - NUDGE)) / (2 * NUDGE);
      force[s] -= energy.linearSymbol(k2, 0) * state[s];
      force[stars] -= 0.5 * own * energy.stiffnessSlope(k2) * state[s] * state[s];
      hessian[s][s] += energy.linearSymbol(k2, 0);
      hessian[stars][s] = own * energy.stiffnessSlope(k2) * state[s];
      hessian[stars][stars] += 0.5 * own * own * bend * state[s] * state[s];
    }
    return solved(hessian, force);
  }

  /**
   * Takes the lower half of a matrix. Away from a minimum, its diagonal is raised until it is
   * positive.
   */
  private static double[] solved(double[][] lower, double[] right) {
    for (double damping = 0; ; damping = Math.max(LEAST_DAMPING, 4 * damping)) {
      RealMatrix matrix = new Array2DRowRealMatrix(right.length, right.length);
      for (int s = 0; s < right.length; s++) {
        for (int t = 0; t <= s; t++) {
          matrix.setEntry(s, t, lower[s][t]);
          matrix.setEntry(t, s, lower[s][t]);
        }
        matrix.addToEntry(s, s, damping);
      }
      try {
        return new CholeskyDecomposition(matrix, 0, 0)
            .getSolver()
            .solve(new ArrayRealVector(right))
            .toArray();
      } catch (NonPositiveDefiniteMatrixException saddle) {
        // The next round has more damping.
      }
    }
  }

  /** Where a lattice's own waves die out, those that remain make a simpler one with more peaks. */
  private boolean hasDistinctAtoms(double[] state) {
    double height = densityAt(basis.sites().get(0), state) - mean;
    return basis.sites().stream()
        .filter(site -> site.betweenAtoms)
        .allMatch(site -> densityAt(site, state) - mean < (1 - DISTINCT) * height);
  }

  double energyDensityOf(double[] state) {
    double sum = 0.5 * energy.linearSymbol(0, 0) * mean * mean;
    for (int s = 0; s < stars; s++) {
      double k2 = state[stars] * basis.stars().get(s).k2();
      sum += 0.5 * energy.linearSymbol(k2, 0) * state[s] * state[s];
    }
    return sum + averageOf(state, energy::nonlinearEnergy);
  }

  /** Returns μ = ∂f/∂p. */
  double potentialOf(double[] state) {
    return energy.linearSymbol(0, 0) * mean + averageOf(state, phi -> energy.nonlinearTerm(phi, 0));
  }

  DoubleSummaryStatistics densitiesOf(double[] state) {
    return basis.sites().stream().mapToDouble(site -> densityAt(site, state)).summaryStatistics();
  }

  /** Returns the waves of φ − mean, at the state's size. */
  List<Wave> wavesOf(double[] state) {
    List<Wave> waves = new ArrayList<>();
    for (int s = 0; s < stars; s++) {
      for (Wave wave : basis.stars().get(s).waves()) {
        waves.add(wave.times(state[s]).along(wave.k().scalarMultiply(1 / scaleOf(state))));
      }
    }
    return waves;
  }

  /** Returns the size of the state's cell, over that of the lattice's own. */
  double scaleOf(double[] state) {
    return 1 / Math.sqrt(state[stars]);
  }

  /** Returns the root mean square of φ − mean. */
  double strengthOf(double[] state) {
    return MathArrays.safeNorm(Arrays.copyOf(state, stars));
  }

  private double averageOf(double[] state, DoubleUnaryOperator ofDensity) {
    double sum = 0;
    for (CellBasis.Site site : basis.sites()) {
      sum += site.share * ofDensity.applyAsDouble(densityAt(site, state));
    }
    return sum;
  }

  private double densityAt(CellBasis.Site site, double[] state) {
    double phi = mean;
    for (int s = 0; s < stars; s++) {
      phi += state[s] * site.values[s];
    }
    return phi;
  }
}
