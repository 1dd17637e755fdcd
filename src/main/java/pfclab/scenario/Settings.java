package pfclab.scenario;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import pfclab.model.FreeEnergy;
import pfclab.model.Material;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** The values that a run starts with. One that is not given has its parameter's default. */
public record Settings(Material material, Map<Parameter, Double> values) {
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
    checkSuits(
        material,
        Parameter.MODE_PENALTY,
        Objects.requireNonNull(checked.get(Parameter.MODE_PENALTY)));
    Schedule.checkStepBounds(
        Objects.requireNonNull(checked.get(Parameter.TAU_MIN)),
        Objects.requireNonNull(checked.get(Parameter.TAU_MAX)),
        "");
  }

  /** Settings of the paper's material. */
  public Settings(Map<Parameter, Double> values) {
    this(Material.PAPER, values);
  }

  /** The free energy at the start. */
  public FreeEnergy freeEnergy() {
    return material.energy(get(Parameter.EPSILON), get(Parameter.MODE_PENALTY));
  }

  /** The same values for another material. One that has no mode penalty drops it. */
  public Settings with(Material other) {
    return new Settings(
        other, other.hasAModePenalty() ? values : without(Parameter.MODE_PENALTY).values);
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
    return new Settings(material, changed);
  }

  public Settings without(Parameter parameter) {
    Map<Parameter, Double> changed = new EnumMap<>(values);
    changed.remove(parameter);
    return new Settings(material, changed);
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

  /** Throws {@link InvalidValueException} if a parameter cannot have this value in a material. */
  public static void checkSuits(Material material, Parameter parameter, double value) {
    if (value != 0 && !parameter.suits(material)) {
      throw new InvalidValueException(
          parameter.path(),
          Decimal.exact(value),
          "must be 0 for the material "
              + Spelling.of(material)
              + ", which has only one wavelength");
    }
  }
}
