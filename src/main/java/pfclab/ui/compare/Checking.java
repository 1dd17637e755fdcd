package pfclab.ui.compare;

import java.util.concurrent.Future;
import pfclab.experiments.RunCheck;
import pfclab.live.Notice;
import pfclab.spectral.Field;
import pfclab.storage.runs.Source;
import pfclab.ui.controls.Jobs;
import pfclab.ui.state.Notices;
import pfclab.ui.state.RunViewModel;

/** Check this run: repeats it more finely up to the time on screen, in the background. */
public record Checking(RunViewModel lab, Jobs jobs) {
  public void start(RunCheck check) {
    lab.setPlaying(false);
    Future<Field> field = lab.worker().field();
    Future<Source> run = lab.worker().wholeRun();
    jobs.start(
        "The check",
        Jobs.Lane.SWEEPS,
        monitor ->
            check.run(
                run.get().document().scenario(),
                run.get().past().orElseThrow().shown(),
                field.get(),
                lab.budget(),
                monitor),
        result ->
            lab.notices()
                .tell(Notice.information(result.text()), new Notices.Choice("Close", () -> {})));
  }
}
