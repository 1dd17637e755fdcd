package pfclab.ui.state;

import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import pfclab.document.MovieChoices;
import pfclab.render.slide.TimeSpan;
import pfclab.text.Decimal;

/**
 * The stretch of the run that is marked on the timeline for a movie. The movie's timing holds it.
 */
public final class Recording {
  private final RunControls controls;
  private final Display display;
  private final ShownRun run;
  private final ObjectProperty<Boolean> active;
  private final BooleanProperty adjustable = new SimpleBooleanProperty();
  private final ObservableValue<Optional<TimeSpan>> marked;

  Recording(RunControls controls, Display display) {
    this.controls = controls;
    this.display = display;
    run = controls.run();
    marked =
        Bindings.createObjectBinding(
            this::span, run.state().part(now -> now.work().movie()), run.frame(), adjustable);
    active = run.state().choice(work -> false);
    run.onStatus(
        status -> {
          if (active.get()) {
            // Rewinding to before the recording's start moves that start back too.
            mark(Math.min(from(), status.time()), status.time());
          }
        });
  }

  private Optional<TimeSpan> span() {
    MovieChoices.Timing timing = display.movie().timing();
    double end = run.scenario().get().end();
    if (timing.from() > 0 || timing.to().isPresent()) {
      return Optional.of(new TimeSpan(timing.from(), timing.to().orElse(end), false));
    }
    return adjustable.get()
        ? Optional.of(new TimeSpan(0, run.reached() > 0 ? run.reached() : end, false))
        : Optional.empty();
  }

  public void start() {
    mark(run.screenTime(), run.screenTime());
    active.set(true);
    controls.setPlaying(true);
  }

  /** Tells whether any time was recorded. */
  public boolean stop() {
    active.set(false);
    boolean recorded = to() > from();
    if (recorded) {
      mark(Decimal.round(from(), 4, RoundingMode.DOWN), Decimal.round(to(), 4, RoundingMode.UP));
    } else {
      setSpan(0, OptionalDouble.empty());
    }
    return recorded;
  }

  public void mark(double from, double to) {
    setSpan(from, OptionalDouble.of(to));
  }

  private void setSpan(double from, OptionalDouble to) {
    display.changeMovie(movie -> movie.withTiming(timing -> timing.withSpan(from, to)));
  }

  /** Lets its ends be dragged. If the user has marked nothing, the whole run so far is marked. */
  public void setAdjustable(boolean adjust) {
    adjustable.set(adjust);
  }

  public double from() {
    return span().map(TimeSpan::from).orElse(0.0);
  }

  public double to() {
    return span().map(TimeSpan::to).orElse(0.0);
  }

  public ObservableValue<Optional<TimeSpan>> marked() {
    return marked;
  }

  public ObservableValue<Boolean> active() {
    return active;
  }

  public ReadOnlyBooleanProperty adjustable() {
    return adjustable;
  }
}
