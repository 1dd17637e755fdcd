package pfclab.ui.state;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.live.BackgroundSampler;
import pfclab.live.RenderWorker;
import pfclab.live.SimulationWorker;

/**
 * What a {@link BackgroundSampler} has found along the run. It works only while something shows
 * that.
 */
public final class Samples<T> implements AutoCloseable {
  private final ShownRun run;
  private final BackgroundSampler<T> sampler;
  private final ObjectProperty<List<T>> latest = new SimpleObjectProperty<>(List.of());
  private final List<ObservableValue<Boolean>> demands = new ArrayList<>();

  Samples(
      ShownRun run,
      BackgroundSampler.Plan<T> plan,
      RenderWorker renderer,
      SimulationWorker solver,
      Notices notices) {
    this.run = run;
    sampler =
        new BackgroundSampler<>(
            plan, renderer, solver, all -> Platform.runLater(() -> latest.set(all)), notices::post);
    run.frame().subscribe((before, after) -> follow());
  }

  public void keepWhile(ObservableValue<Boolean> shown) {
    demands.add(shown);
    shown.subscribe(now -> follow());
  }

  private void follow() {
    sampler.follow(
        demands.stream().anyMatch(ObservableValue::getValue) ? run.scenario().get() : null);
  }

  public ReadOnlyObjectProperty<List<T>> latest() {
    return latest;
  }

  @Override
  public void close() {
    sampler.close();
  }
}
