package pfclab.ui.compare;

import java.util.concurrent.Future;
import pfclab.experiments.RunCheck;
import pfclab.live.WholeRun;
import pfclab.scenario.Scenario;
import pfclab.spectral.Field;
import pfclab.ui.controls.Jobs;
import pfclab.ui.state.Notices;
import pfclab.ui.state.RunViewModel;

/** Check this run: repeats it more finely up to the time on screen, in the background. */
public record Checking(RunViewModel model, Jobs jobs) {
  public void start(RunCheck check) {
    model.controls().setPlaying(false);
    Future<Field> field = model.solver().field();
    Future<WholeRun> run = model.solver().wholeRun();
    jobs.start(
        "The check",
        Jobs.Lane.SWEEPS,
        monitor -> {
          Scenario scenario = run.get().source().document().scenario();
          double time = run.get().source().past().orElseThrow().shown();
          return check.run(scenario, time, monitor.await(field), model.run().budget(), monitor);
        },
        result -> model.notices().inform(result.text(), new Notices.Choice("Close", () -> {})));
  }
}
