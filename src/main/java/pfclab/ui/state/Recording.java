package pfclab.ui.state;

import java.math.RoundingMode;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import pfclab.live.RunStatus;
import pfclab.render.slide.TimeSpan;
import pfclab.text.Decimal;

/** The stretch of the run that is marked on the timeline for a movie. */
public final class Recording {
  private final RunControls controls;
  private final ShownRun run;
  private final ObjectProperty<Optional<TimeSpan>> marked =
      new SimpleObjectProperty<>(Optional.empty());
  private final BooleanProperty active = new SimpleBooleanProperty();
  private final BooleanProperty adjustable = new SimpleBooleanProperty();
  private boolean chosen;

  public Recording(RunControls controls) {
    this.controls = controls;
    run = controls.run();
    run.frame()
        .subscribe(
            frame -> {
              if (active.get()) {
                // Rewinding to before the recording's start moves that start back too.
                mark(Math.min(from(), run.screenTime()), run.screenTime());
              } else if (adjustable.get() && !chosen) {
                forget();
              }
            });
    run.onOpened(
        () -> {
          active.set(false);
          forget();
        });
  }

  public void start() {
    mark(run.screenTime(), run.screenTime());
    active.set(true);
    controls.setPlaying(true);
  }

  /** Tells whether any time was recorded. */
  public boolean stop() {
    active.set(false);
    mark(
        Decimal.round(from(), 4, RoundingMode.DOWN),
        to() > from() ? Decimal.round(to(), 4, RoundingMode.UP) : 0);
    if (to() <= from()) {
      forget();
    }
    return chosen;
  }

  public void mark(double from, double to) {
    chosen = true;
    marked.set(Optional.of(new TimeSpan(from, to, false)));
  }

  /** Lets its ends be dragged. If the user has marked nothing, the whole run so far is marked. */
  public void setAdjustable(boolean adjust) {
    adjustable.set(adjust);
    if (!chosen) {
      forget();
    }
  }

  private void forget() {
    chosen = false;
    // Just after another run is opened, the status is still that of the old one.
    boolean current = run.status().map(RunStatus::origin).equals(Optional.of(run.origin().get()));
    double reached = current ? run.reached() : 0;
    double to = reached > 0 ? reached : run.document().get().scenario().end();
    marked.set(adjustable.get() ? Optional.of(new TimeSpan(0, to, false)) : Optional.empty());
  }

  /** Whether the user has marked a stretch. */
  public boolean isChosen() {
    return chosen;
  }

  public double from() {
    return marked.get().map(TimeSpan::from).orElse(0.0);
  }

  public double to() {
    return marked.get().map(TimeSpan::to).orElse(0.0);
  }

  public ReadOnlyObjectProperty<Optional<TimeSpan>> marked() {
    return marked;
  }

  public ReadOnlyBooleanProperty active() {
    return active;
  }

  public ReadOnlyBooleanProperty adjustable() {
    return adjustable;
  }
}
