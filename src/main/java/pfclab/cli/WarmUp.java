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
 * Takes a few steps of a throwaway run on an idle core, while the command is still being read. Java
 * compiles the solver meanwhile, which the first hundreds of real steps would otherwise wait for.
 */
final class WarmUp {
  private static final int SIDE = 256;
  private static final int STEPS = 120;

  private WarmUp() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(WarmUp::step, "pfclab-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void step() {
    Grid grid = new Grid(List.of((double) SIDE, (double) SIDE), List.of(SIDE, SIDE));
    Settings liquid =
        new Settings(Map.of(Parameter.EPSILON, 0.25, Parameter.MEAN, 0.285, Parameter.NOISE, 1e-6));
    Simulation run =
        new Simulation(Scenario.of(grid, liquid), row -> {}, new Execution(1, () -> false));
    for (int step = 0; step < STEPS; step++) {
      run.step();
    }
  }
}
