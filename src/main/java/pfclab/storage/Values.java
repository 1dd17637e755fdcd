package pfclab.storage;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import pfclab.scenario.Parameter;
import pfclab.spectral.Grid;

/** The values that one section of a file gives to the keys of its {@link Form}, in a box. */
record Values(Section section, Grid grid) {
  Optional<Entry> entry(Key<?> key) {
    return section.find(key.name());
  }

  boolean has(Key<?> key) {
    return entry(key).isPresent();
  }

  /** The value that is given, or else the default if there is one. */
  <V> Optional<V> find(Key<V> key) {
    return entry(key)
        .map(entry -> key.type().reader().apply(entry, grid))
        .or(() -> key.type().fallback().apply(section));
  }

  /** The value of a key that has a default. */
  <V> V get(Key<V> key) {
    return find(key).orElseThrow();
  }

  OptionalDouble findNumber(Key<Double> key) {
    return find(key).stream().mapToDouble(value -> value).findAny();
  }

  /** The parameters that have a value. */
  Map<Parameter, Double> of(Map<Parameter, Key<Double>> keys) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    keys.forEach((parameter, key) -> find(key).ifPresent(value -> values.put(parameter, value)));
    return values;
  }

  /** Refuses a key, for this reason, if the section gives it. */
  void refuse(Key<?> key, String reason) {
    if (has(key)) {
      throw entry(key).orElseThrow().invalid(reason);
    }
  }
}
