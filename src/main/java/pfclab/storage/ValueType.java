package pfclab.storage;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * How one kind of value is read from a scenario file, and written to one.
 *
 * @param reader takes the entry, and the box whose dimension a place must have
 * @param writer gives TOML for a value of a scenario
 * @param fallback the value of a key that a section leaves out, if the type has one
 */
record ValueType<V>(
    BiFunction<Entry, Grid, V> reader,
    BiFunction<V, Scenario, String> writer,
    Function<Section, Optional<V>> fallback) {
  static final ValueType<Boolean> FLAG = plain(Entry::flag, String::valueOf);
  static final ValueType<String> TEXT = plain(Entry::text, TomlLines::quoted);
  static final ValueType<Long> WHOLE =
      plain(entry -> entry.integer(Long.MIN_VALUE, Long.MAX_VALUE), String::valueOf);
  static final ValueType<Integer> ID =
      plain(entry -> (int) entry.integer(1, Patch.MAX_ID), String::valueOf);
  static final ValueType<Double> TIME = givenNumber(Quantity.AT);
  static final ValueType<Point> POINT =
      of(Entry::point, (point, scenario) -> TomlLines.numbers(coordinates(point, scenario)));

  static <V> ValueType<V> of(
      BiFunction<Entry, Grid, V> reader, BiFunction<V, Scenario, String> writer) {
    return new ValueType<>(reader, writer, section -> Optional.empty());
  }

  /** A type that needs to know nothing of the scenario. */
  static <V> ValueType<V> plain(Function<Entry, V> reader, Function<V, String> writer) {
    return of((entry, grid) -> reader.apply(entry), (value, scenario) -> writer.apply(value));
  }

  /** A number in the key's range, which has the key's default where it is left out. */
  static ValueType<Double> number(NumberKey key) {
    return new ValueType<>(
        (entry, grid) -> entry.number(key),
        (value, scenario) -> Decimal.exact(value),
        section -> section.defaultOf(key));
  }

  /** A number in the key's range, with no default. */
  static ValueType<Double> givenNumber(NumberKey key) {
    return plain(entry -> entry.number(key), Decimal::exact);
  }

  static ValueType<String> text(int longest) {
    return plain(entry -> entry.text(longest), TomlLines::quoted);
  }

  static <E extends Enum<E>> ValueType<E> choice(E[] choices) {
    return plain(entry -> entry.choice(choices), TomlLines::word);
  }

  /** A list of some of these things, each by its name. */
  static <V> ValueType<List<V>> names(List<V> known, Function<V, String> nameOf) {
    List<String> names = known.stream().map(nameOf).toList();
    return plain(
        entry ->
            entry.words().stream()
                .map(
                    word -> {
                      int place = names.indexOf(word.strip().toLowerCase(Locale.ROOT));
                      if (place < 0) {
                        throw entry.invalid(
                            "has " + word + ", which must be one of: " + String.join(", ", names));
                      }
                      return known.get(place);
                    })
                .toList(),
        things -> TomlLines.list(things.stream().map(nameOf).map(TomlLines::quoted)));
  }

  static List<Double> coordinates(Point point, Scenario scenario) {
    return IntStream.range(0, scenario.grid().dimension()).mapToObj(point::along).toList();
  }

  ValueType<V> orElse(V usual) {
    return new ValueType<>(reader, writer, section -> Optional.of(usual));
  }

  ValueType<List<V>> inAList() {
    return of(
        (entry, grid) -> entry.elements().stream().map(item -> reader.apply(item, grid)).toList(),
        (values, scenario) ->
            TomlLines.list(values.stream().map(value -> writer.apply(value, scenario))));
  }
}
