package pfclab.storage;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;

/**
 * The declaration of one section of a scenario file, which holds a {@code T}. Each key is declared
 * once, with its type and the part of the {@code T} that it holds. The list of known keys and the
 * writer follow from that, and the section's reader builds its {@code T} from the same keys.
 */
final class Form<T> {
  private final String name;
  private final boolean repeats;
  private final Map<String, BiFunction<T, Scenario, Optional<String>>> writers =
      new LinkedHashMap<>();

  private Form(String name, boolean repeats) {
    this.name = name;
    this.repeats = repeats;
  }

  /** A section such as [view]. The keys at the top of the file have the empty name. */
  static <T> Form<T> single(String name) {
    return new Form<>(name, false);
  }

  /** A section such as [[patch]]. */
  static <T> Form<T> repeated(String name) {
    return new Form<>(name, true);
  }

  /** Declares a key that is written wherever the {@code T} has a value for it. */
  <V> Key<V> optional(String key, ValueType<V> type, Function<T, Optional<V>> part) {
    writers.put(
        key,
        (whole, scenario) -> part.apply(whole).map(value -> type.writer().apply(value, scenario)));
    return new Key<>(key, type);
  }

  /** Declares a key that is always written. */
  <V> Key<V> key(String key, ValueType<V> type, Function<T, V> part) {
    return optional(key, type, whole -> Optional.of(part.apply(whole)));
  }

  /** Declares a key that is written only for a {@code T} that needs it. */
  <V> Key<V> key(String key, ValueType<V> type, Function<T, V> part, Predicate<T> needed) {
    return optional(key, type, whole -> Optional.of(whole).filter(needed).map(part));
  }

  Key<Double> number(NumberKey key, Function<T, Double> part) {
    return key(key.key(), ValueType.number(key), part);
  }

  Key<Double> number(NumberKey key, Function<T, Double> part, Predicate<T> needed) {
    return key(key.key(), ValueType.number(key), part, needed);
  }

  /** Declares a number that has no value unless the section gives one. */
  Key<Double> optionalNumber(String key, NumberKey range, Function<T, OptionalDouble> part) {
    return optional(
        key, ValueType.givenNumber(range), whole -> part.apply(whole).stream().boxed().findAny());
  }

  /** Declares a flag that is off unless it is given, and is written only when it is on. */
  Key<Boolean> flag(String key, Predicate<T> on) {
    return key(key, ValueType.FLAG.orElse(false), whole -> true, on);
  }

  /** Declares a key that people may write, for something that the other keys also hold. */
  <V> Key<V> shorthand(String key, ValueType<V> type) {
    return optional(key, type, whole -> Optional.empty());
  }

  /** Declares a key for each of some parameters. */
  Map<Parameter, Key<Double>> parameters(
      List<Parameter> parameters,
      Function<NumberKey, ValueType<Double>> type,
      Function<T, Map<Parameter, Double>> part) {
    Map<Parameter, Key<Double>> keys = new EnumMap<>(Parameter.class);
    for (Parameter each : parameters) {
      keys.put(
          each,
          optional(
              each.key(),
              type.apply(each),
              whole -> Optional.ofNullable(part.apply(whole).get(each))));
    }
    return keys;
  }

  String name() {
    return name;
  }

  boolean repeats() {
    return repeats;
  }

  List<String> keys() {
    return List.copyOf(writers.keySet());
  }

  String header() {
    return repeats ? "[[" + name + "]]" : "[" + name + "]";
  }

  /** The section as TOML. */
  String write(T whole, Scenario scenario) {
    StringBuilder text = new StringBuilder(name.isEmpty() ? "" : "\n" + header() + "\n");
    writers.forEach(
        (key, writer) ->
            writer
                .apply(whole, scenario)
                .ifPresent(value -> text.append(key + " = " + value + "\n")));
    return text.toString();
  }
}
