package pfclab.experiments;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import pfclab.model.Integrals;
import pfclab.model.Model;
import pfclab.scenario.SchemeName;
import pfclab.simulation.SolverFailure;
import pfclab.spectral.Field;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;
import pfclab.spectral.Wavenumbers;
import pfclab.stepping.Convergence;
import pfclab.stepping.Levels;
import pfclab.stepping.NonlinearSolver;
import pfclab.stepping.Scheme;
import pfclab.stepping.TimeMesh;
import pfclab.stepping.Trial;

/** A run on a prescribed mesh, with any forcing. A step that does not converge stops it. */
public final class MeshRun {
  /** The paper iterates until no point moves by 1e-12. */
  private static final Convergence CONVERGENCE = new Convergence.ByMove(1e-12);

  private final Grid grid;
  private final Scheme scheme;
  private final Model model;

  private final List<SpectralField> buffers;
  private Levels levels;
  private Integrals integrals;
  private long iterations;

  /** Starts at t = 0. A step is abandoned once {@code interrupted} is true. */
  public MeshRun(
      Field start,
      Model model,
      SchemeName name,
      NonlinearSolver.Method iteration,
      BooleanSupplier interrupted) {
    this.model = model;
    grid = start.grid();
    FourierTransform transform = new FourierTransform(grid);
    Wavenumbers wavenumbers = new Wavenumbers(grid);
    scheme = name.create(new NonlinearSolver(grid, transform, wavenumbers, iteration, interrupted));

    buffers =
        Stream.generate(() -> new SpectralField(start.grid())).limit(Levels.DEPTH + 1).toList();
    start.copyTo(0, buffers.get(0).values());
    transform.forward(buffers.get(0).values(), buffers.get(0).spectrum());
    levels = Levels.startingAt(0, buffers.get(0));
    integrals =
        Integrals.of(buffers.get(0), model.freeEnergyAt(0), start.mean(), grid, wavenumbers);
  }

  public void step(double tau) {
    SpectralField next =
        buffers.stream().filter(buffer -> !levels.holds(buffer)).findFirst().orElseThrow();
    Trial trial = scheme.attempt(levels, tau, model, CONVERGENCE, next);
    if (!trial.converged()) {
      throw SolverFailure.unconverged(tau, time(), "");
    }
    iterations += trial.iterations();
    levels = levels.then(levels.time() + tau, tau, next, trial);
    integrals = trial.integrals();
  }

  /** Takes every step, and returns the last field. */
  public Field along(TimeMesh mesh) {
    mesh.steps().forEach(this::step);
    return field();
  }

  public Field field() {
    return Field.copyOf(grid, levels.field().values());
  }

  public double time() {
    return levels.time();
  }

  public long iterations() {
    return iterations;
  }

  public double energy() {
    return model.freeEnergyAt(time()).energy(integrals);
  }
}
