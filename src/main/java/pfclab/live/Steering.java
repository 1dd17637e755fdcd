package pfclab.live;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.StepChoice;
import pfclab.text.Decimal;

/**
 * A move of the controls.
 *
 * @param screenTime the time that was on screen
 * @param choice the named choice that the values are from, if they are
 * @param drag the same number for every move of one drag; empty for a typed value
 */
public record Steering(
    Map<Parameter, Double> values,
    double screenTime,
    OptionalLong drag,
    Optional<StepChoice> choice) {
  public Steering(Map<Parameter, Double> values, double screenTime, OptionalLong drag) {
    this(values, screenTime, drag, Optional.empty());
  }

  /** A drag's ramps last about this long on screen, so each overlaps the next. */
  private static final double RAMP_SECONDS = 0.15;

  /** At least two steps, since a shorter ramp would be a jump that the scheme did not expect. */
  static double rampTime(double speed, double step) {
    return Decimal.round(Math.max(RAMP_SECONDS * speed, 2 * Math.max(step, 1e-3)), 3);
  }

  /** Only the equation's parameters ramp. A step control takes its value at once. */
  List<Change> toChanges(double at, double over, boolean continues) {
    return values.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(
            entry ->
                new Change(
                    at,
                    Edit.Origin.HAND,
                    entry.getKey(),
                    entry.getValue(),
                    entry.getKey().role() == Parameter.Role.EQUATION ? over : 0,
                    continues,
                    false))
        .toList();
  }

  String action() {
    return choice.isPresent()
        ? "choosing " + choice.get().label()
        : "change of "
            + values.keySet().stream()
                .sorted()
                .map(parameter -> parameter.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" and "));
  }
}
