package pfclab.ui.state;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import pfclab.live.Worker;
import pfclab.model.Conditions;
import pfclab.model.PhaseMap;
import pfclab.model.Theory;

/**
 * Computes the theory of the controls' values on a thread of its own, while some figure shows it.
 * It sends one short task at a time, and chooses the next when that is done, so a drag queues up no
 * work.
 */
public final class TheoryFeed implements AutoCloseable {
  /** What is known so far. The map is empty if the material has no phase diagram. */
  public record Known(Theory theory, Optional<PhaseMap> map) {}

  private final Worker worker;
  private final ObjectProperty<Optional<Known>> known =
      new SimpleObjectProperty<>(Optional.empty());
  private Optional<Conditions> wanted = Optional.empty();

  /** It is shown as a draft, and then only once it is finished. */
  private Optional<PhaseMap> inProgress = Optional.empty();

  private boolean busy;

  TheoryFeed(Notices notices) {
    worker = notices.newWorker("theory");
  }

  /** The newest result. It may be of other conditions than those that are now wanted. */
  public ReadOnlyObjectProperty<Optional<Known>> known() {
    return known;
  }

  /** Replaces what is wanted. Nothing is computed while it is empty. */
  public void want(Optional<Conditions> conditions) {
    wanted = conditions;
    goOn(false);
  }

  /** {@code rowsTurn} puts the map first, so that a ramp of ε cannot starve it. */
  private void goOn(boolean rowsTurn) {
    if (busy || wanted.isEmpty()) {
      return;
    }
    Conditions conditions = wanted.get();
    Optional<PhaseMap> unfinished =
        inProgress.filter(map -> map.suits(conditions) && !map.isFinished());
    boolean upToDate =
        known.get().filter(old -> old.theory().conditions().equals(conditions)).isPresent();
    if (unfinished.isPresent() && (upToDate || rowsTurn)) {
      send(unfinished.get()::improved, this::takeRow, false);
    } else if (!upToDate) {
      Optional<PhaseMap> kept =
          known.get().flatMap(Known::map).filter(map -> map.suits(conditions));
      send(
          () -> new Known(Theory.at(conditions), kept.or(() -> draftFor(conditions))),
          this::takeTheory,
          true);
    }
  }

  private static Optional<PhaseMap> draftFor(Conditions conditions) {
    return Optional.of(conditions).filter(Conditions::hasAPhaseDiagram).map(PhaseMap::draft);
  }

  private void takeTheory(Known result) {
    inProgress = inProgress.filter(map -> map.suits(result.theory().conditions())).or(result::map);
    known.set(Optional.of(result));
  }

  private void takeRow(PhaseMap map) {
    inProgress = Optional.of(map);
    if (map.isFinished()) {
      known.set(known.get().map(old -> new Known(old.theory(), Optional.of(map))));
    }
  }

  private <T> void send(Callable<T> task, Consumer<T> onResult, boolean rowsTurnNext) {
    busy = true;
    worker.run(
        task,
        result -> {
          onResult.accept(result);
          busy = false;
          goOn(rowsTurnNext);
        },
        failure -> {
          busy = false;
          worker.failures().reportRecurring("The theory could not be computed", failure);
        });
  }

  @Override
  public void close() {
    worker.close();
  }
}
