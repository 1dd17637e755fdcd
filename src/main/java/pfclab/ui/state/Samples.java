package pfclab.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.analysis.Sampled;
import pfclab.live.BackgroundSampler;
import pfclab.live.RenderWorker;
import pfclab.live.SimulationWorker;
import pfclab.simulation.MemoryBudget;

/**
 * What a {@link BackgroundSampler} has found along the run. It works only while something shows
 * that.
 */
public final class Samples<T> implements AutoCloseable {
  private final ShownRun run;
  private final Notices notices;
  private final BackgroundSampler<T> sampler;
  private final ObjectProperty<Sampled<T>> latest =
      new SimpleObjectProperty<>(Sampled.of(List.of()));
  private final List<ObservableValue<Boolean>> demands = new ArrayList<>();
  private final List<ObservableValue<Boolean>> numbersShown = new ArrayList<>();
  private boolean declined;

  /** {@code complete} adds what needs the whole list, on the sampler's thread. */
  Samples(
      ShownRun run,
      BackgroundSampler.Plan<T> plan,
      UnaryOperator<List<T>> complete,
      RenderWorker renderer,
      SimulationWorker solver,
      Notices notices) {
    this.run = run;
    this.notices = notices;
    sampler =
        new BackgroundSampler<>(
            plan,
            renderer,
            solver,
            all -> {
              Sampled<T> completed = all.map(complete);
              notices.toolkit().execute(() -> latest.set(completed));
            },
            notices::post);
    run.frame().subscribe((before, after) -> follow());
  }

  public void keepWhile(ObservableValue<Boolean> shown) {
    demands.add(shown);
    shown.subscribe(now -> follow());
  }

  /** While this holds, the grains are numbered exactly as tables and movies number them. */
  public void numberGrainsWhile(ObservableValue<Boolean> shown) {
    numbersShown.add(shown);
    keepWhile(shown);
  }

  private void follow() {
    boolean wanted = demands.stream().anyMatch(ObservableValue::getValue);
    Optional<String> reason = wanted ? run.whyNot(MemoryBudget.Analysis.CHARTS) : Optional.empty();
    if (reason.isPresent() && !declined) {
      notices.warn("The crystal is not charted: " + reason.get());
    }
    declined = reason.isPresent();
    if (declined && !latest.get().present().isEmpty()) {
      latest.set(Sampled.of(List.of()));
    }
    sampler.numberGrains(numbersShown.stream().anyMatch(ObservableValue::getValue));
    sampler.follow(wanted && !declined ? run.scenario().get() : null);
  }

  public ReadOnlyObjectProperty<Sampled<T>> latest() {
    return latest;
  }

  @Override
  public void close() {
    sampler.close();
  }
}
