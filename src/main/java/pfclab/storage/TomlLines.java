package pfclab.storage;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tomlj.Toml;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Point;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** A scenario file's text, as it is written line by line. */
final class TomlLines {
  private final StringBuilder text = new StringBuilder();
  private final int dimension;

  TomlLines(int dimension) {
    this.dimension = dimension;
  }

  /** Letters such as ε stay as they are, so that the file is easy to edit. */
  static String quoted(String value) {
    return value
        .codePoints()
        .mapToObj(Character::toString)
        .map(
            letter ->
                letter.matches("[\\p{L}\\p{N}°±×²³–—−→]")
                    ? letter
                    : Toml.tomlEscape(letter).toString())
        .collect(Collectors.joining("", "\"", "\""));
  }

  static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  String point(Point point) {
    return list(IntStream.range(0, dimension).mapToObj(axis -> Decimal.exact(point.along(axis))));
  }

  void header(String header) {
    text.append('\n').append(header).append('\n');
  }

  void number(NumberKey key, double value) {
    key(key.key(), Decimal.exact(value));
  }

  void word(String key, Enum<?> value) {
    key(key, quoted(Spelling.of(value)));
  }

  /** A flag that is off is left out. */
  void flag(String key, boolean on) {
    if (on) {
      key(key, "true");
    }
  }

  void key(String key, String value) {
    text.append(key).append(" = ").append(value).append('\n');
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
