package pfclab.ui.state;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import pfclab.live.SimulationWorker;
import pfclab.live.Steering;
import pfclab.model.Conditions;
import pfclab.model.FreeEnergy;
import pfclab.model.Material;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Edit;
import pfclab.scenario.GridChoice;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.MaterialChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Timeline;
import pfclab.scenario.Zone;
import pfclab.text.Typeset;

/** The view model of Play, Restart and the steerable parameters. */
public final class RunControls {
  /**
   * Changes to the start that have been typed, and wait for a restart.
   *
   * @param over the scenario when they were last edited
   */
  private record Waiting(UnaryOperator<Scenario> change, Runnable takeBack, Scenario over) {}

  private final ShownRun run;
  private final SimulationWorker solver;
  private final Notices notices;
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final Map<Parameter, DoubleProperty> values = new EnumMap<>(Parameter.class);
  private final ReadOnlyObjectProperty<SchemeName> scheme;
  private long gesture;
  private Optional<Waiting> waiting = Optional.empty();
  private Optional<Notices.Shown> noticeOfTheRestart = Optional.empty();

  RunControls(ShownRun run, SimulationWorker solver, Notices notices) {
    this.run = run;
    this.solver = solver;
    this.notices = notices;
    scheme = run.state().part(now -> now.controls().scheme());
    playing.bind(run.state().part(now -> now.controls().playing()));
    for (Parameter parameter : Parameter.steerable()) {
      DoubleProperty value = new SimpleDoubleProperty();
      value.bind(
          run.state().part(now -> Objects.requireNonNull(now.controls().values().get(parameter))));
      values.put(parameter, value);
    }
  }

  /** Moves the controls at once, ahead of the solver's answer. */
  private void move(UnaryOperator<Controls> change) {
    run.state().change(now -> now.with(change.apply(now.controls())));
  }

  public ShownRun run() {
    return run;
  }

  public ReadOnlyBooleanProperty playing() {
    return playing;
  }

  public void setPlaying(boolean play) {
    move(now -> now.withPlaying(play));
    solver.setPlaying(play);
    if (play) {
      notices.dismissOutdated();
    }
  }

  /** Plays on quickly to a later time. */
  public void hurryTo(double time) {
    solver.hurryTo(time);
  }

  public void togglePlaying() {
    setPlaying(!playing.get());
  }

  public void stepOnce() {
    move(now -> now.withPlaying(false));
    solver.stepOnce();
  }

  /** Starts again from the starting seeds, with the controls as they are now. */
  public void restart() {
    restartIfAllowed(UnaryOperator.identity());
  }

  /** Restarts with a change to the start, or else says why that is not allowed. */
  public void restartIfAllowed(UnaryOperator<Scenario> change) {
    try {
      restartWith(change);
    } catch (InvalidValueException refused) {
      notices.warn("The run was not restarted: " + refused.getMessage() + ".");
    }
  }

  /** Has the next restart make a change to the start. Undo calls {@code takeBack} to drop it. */
  public void changeAtRestart(UnaryOperator<Scenario> change, Runnable takeBack) {
    waiting = Optional.of(new Waiting(change, takeBack, run.scenario().get()));
  }

  private UnaryOperator<Scenario> waitingChange() {
    return waiting.map(Waiting::change).orElse(UnaryOperator.identity());
  }

  public void changeNothingAtRestart() {
    waiting = Optional.empty();
  }

  /** Takes back the last action, which may be a change that still waits for a restart. */
  void undo() {
    notices.dismissOutdated();
    if (notices.shown().get().equals(noticeOfTheRestart)) {
      notices.dismiss();
    }
    waiting
        .filter(typed -> typed.over().equals(run.scenario().get()))
        .ifPresentOrElse(
            typed -> {
              typed.takeBack().run();
              notices.inform("The changes that waited for a restart were taken back.");
            },
            solver::undo);
  }

  /** Restarts in another material, at settings where it grows, and says which those are. */
  public void choose(Material material) {
    try {
      Scenario before = waitingChange().apply(run.present().afresh());
      if (before.startField().isEmpty()) {
        run.budget().check(GridChoice.pointsFor(material, before.grid().size()));
      }
      Scenario next = Bicrystal.fitted(MaterialChoice.of(before, material));
      run.budget().check(next);
      restartWith(old -> MaterialChoice.of(old, material));
      notices.preface(MaterialChoice.describe(before, next));
      noticeOfTheRestart = notices.shown().get();
    } catch (InvalidValueException refused) {
      notices.warn("The material was not changed: " + refused.getMessage() + ".");
    }
  }

  public ObservableValue<Material> material() {
    return run.scenario().map(Scenario::material);
  }

  private void offerToKeep(List<Placed> dropped) {
    String what =
        dropped.size() == 1
            ? dropped.get(0).name() + " was"
            : dropped.size()
                + (dropped.stream().allMatch(Patch.class::isInstance)
                    ? " seeds were"
                    : " seeds or zones were");
    notices.inform(
        what + " placed after the start, and so left out.",
        new Notices.Choice(
            dropped.size() == 1 ? "Start with it" : "Start with them",
            () ->
                restartIfAllowed(
                    present -> {
                      Timeline timeline = present.timeline();
                      for (Placed each : dropped) {
                        timeline = timeline.with(List.of(each.placed(timeline.nextIdFor(each), 0)));
                      }
                      return present.withTimeline(timeline);
                    })));
  }

  /**
   * Restarts with a change to the start, which is made after any that waits for a restart.
   *
   * @throws InvalidValueException if the change is not allowed; the run then goes on
   */
  public void restartWith(UnaryOperator<Scenario> last) {
    Function<Scenario, Scenario> change = waitingChange().andThen(last);
    Scenario asked = change.apply(run.present().afresh());
    Scenario next = Bicrystal.fitted(asked);
    notices.warnAbout(run.document().get().with(next));
    if (notices.shown().get().isEmpty()
        && next.settings().has(Parameter.BICRYSTAL)
        && !next.grid().equals(run.grid())) {
      notices.inform(
          "So that both lattices fit, the box is now "
              + Typeset.number(next.grid().length(1), 5)
              + " high, and the angle is "
              + Typeset.fixed(next.settings().get(Parameter.BICRYSTAL), 2)
              + "°.");
    }
    List<Placed> dropped =
        run.scenario().get().timeline().placed().stream()
            .filter(seed -> seed.at() > 0 && seed.origin() == Edit.Origin.HAND)
            // A stroke of the torch is over, and would not do the same at the start.
            .filter(
                seed ->
                    !(seed instanceof Zone zone
                        && Double.isFinite(run.scenario().get().timeline().lifeOf(zone).until())))
            .toList();
    if (notices.shown().get().isEmpty() && !dropped.isEmpty()) {
      offerToKeep(dropped);
    }
    noticeOfTheRestart = notices.shown().get();
    if (run.document().get().lessonFor(next).pausesAt(0)) {
      setPlaying(false);
    }
    solver.restart(present -> Bicrystal.fitted(change.apply(present.afresh())));
  }

  public ReadOnlyDoubleProperty value(Parameter parameter) {
    return Objects.requireNonNull(values.get(parameter));
  }

  /** What the controls now describe, for the theory. */
  public Conditions conditions() {
    return new Conditions(
        run.scenario().get().material(),
        run.grid().dimension(),
        value(Parameter.EPSILON).get(),
        value(Parameter.MODE_PENALTY).get(),
        value(Parameter.MEAN).get());
  }

  /** The free energy that the controls now describe. */
  public FreeEnergy freeEnergy() {
    return conditions().energy();
  }

  public void steer(Map<Parameter, Double> moved, boolean dragging) {
    move(now -> now.with(moved));
    moved.keySet().forEach(this::warnIfItErasesTheDifference);
    OptionalLong drag = dragging ? OptionalLong.of(gesture) : OptionalLong.empty();
    solver.steer(new Steering(moved, run.screenTime(), drag));
  }

  /** A new try makes the refusal of the last one stale. */
  void dismissOutdatedNotice() {
    notices.dismissOutdated();
  }

  private void warnIfItErasesTheDifference(Parameter parameter) {
    double now = run.screenTime();
    boolean differs =
        run.document().get().with(run.scenario().get()).runs().stream()
                .map(each -> Optional.ofNullable(each.valuesAt(now).get(parameter)))
                .distinct()
                .count()
            > 1;
    if (differs && notices.shown().get().isEmpty()) {
      notices.warn(
          "The runs differed in "
              + parameter.label().toLowerCase(Locale.ROOT)
              + ", and now all take the new value. Undo brings the difference back.");
    }
  }

  /** The one in force at the time on screen. */
  public ReadOnlyObjectProperty<SchemeName> scheme() {
    return scheme;
  }

  public void choose(StepChoice choice) {
    move(now -> now.with(choice.controls()));
    solver.steer(
        new Steering(
            choice.controls(), run.screenTime(), OptionalLong.empty(), Optional.of(choice)));
    if (choice == StepChoice.FAST && !run.document().get().variants().isEmpty()) {
      notices.inform("Every compared run now uses BDF3, whichever scheme it started with.");
    }
  }

  /** Ends a drag, so that Undo treats the next one as a separate action. */
  public void endGesture() {
    gesture++;
  }
}
