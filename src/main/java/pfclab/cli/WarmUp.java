package pfclab.cli;

import java.util.List;
import java.util.Map;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.simulation.Execution;
import pfclab.simulation.Simulation;
import pfclab.spectral.Grid;

/**
 * Takes a few steps of a throwaway run on an idle core, while the real one is still being read.
 * Java compiles the solver meanwhile, which the first hundred real steps would otherwise wait for.
 */
final class WarmUp implements AutoCloseable {
  private static final int MOST_STEPS = 400;

  private volatile boolean ended;

  WarmUp() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(this::step, "pfclab-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void step() {
    Grid grid = new Grid(List.of(256.0, 128.0), List.of(256, 128));
    Simulation run =
        new Simulation(
            Scenario.of(
                grid,
                new Settings(
                    Map.of(Parameter.EPSILON, 0.25, Parameter.MEAN, 0.1, Parameter.NOISE, 0.01))),
            row -> {},
            new Execution(1, () -> false));
    for (int step = 0; step < MOST_STEPS && !ended; step++) {
      run.step();
    }
  }

  @Override
  public void close() {
    ended = true;
  }
}
