package pfclab.scenario;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The values that a run starts with. One that is not given has its parameter's default. */
public record Settings(Map<Parameter, Double> values) {
  public Settings {
    Map<Parameter, Double> checked = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      parameter.defaultValue().ifPresent(value -> checked.put(parameter, value));
    }
    values.forEach((parameter, value) -> checked.put(parameter, parameter.check(value)));
    if (!checked.containsKey(Parameter.EPSILON)) {
      throw new IllegalArgumentException("not the settings of a scenario: " + values);
    }
    values = Collections.unmodifiableMap(checked);
    Schedule.checkStepBounds(
        Objects.requireNonNull(checked.get(Parameter.TAU_MIN)),
        Objects.requireNonNull(checked.get(Parameter.TAU_MAX)),
        "");
  }

  public boolean has(Parameter parameter) {
    return values.containsKey(parameter);
  }

  public double get(Parameter parameter) {
    return Objects.requireNonNull(values.get(parameter));
  }

  public Settings with(Map<Parameter, Double> changes) {
    Map<Parameter, Double> changed = new EnumMap<>(values);
    changed.putAll(changes);
    return new Settings(changed);
  }

  public Settings without(Parameter parameter) {
    Map<Parameter, Double> changed = new EnumMap<>(values);
    changed.remove(parameter);
    return new Settings(changed);
  }

  public boolean uniformSteps() {
    return has(Parameter.TAU);
  }

  /** How exactly to solve a step that is not chosen by its error, given the tolerance in force. */
  public double iterationTolerance(double tolerance) {
    if (has(Parameter.ITERATION_TOLERANCE)) {
      return get(Parameter.ITERATION_TOLERANCE);
    }
    return uniformSteps() ? 1e-10 : Math.max(1e-12, 1e-4 * tolerance);
  }
}
