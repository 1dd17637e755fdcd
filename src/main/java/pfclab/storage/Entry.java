package pfclab.storage;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Point;
import pfclab.scenario.Quantity;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.text.Decimal;
import pfclab.text.DecimalComma;
import pfclab.text.Spelling;

/**
 * One key's value, and where it was written.
 *
 * @param place the file and line, for messages
 * @param name the full key, as in {@code patch.2.size}
 * @param value as tomlj gives it, or {@link Typed} text
 * @param commaNumber two items of a list that may have been meant as one, as in {@code 0,25}
 */
record Entry(String place, String name, Object value, Optional<String> commaNumber) {
  private static final int LONGEST_QUOTE = 60;

  /** Text from the command line, whose type is decided by the key that it sets. */
  record Typed(String text) {}

  BadInputException invalid(String reason) {
    String shown = show(value).replaceAll("\\p{Cntrl}", " ");
    if (shown.length() > LONGEST_QUOTE) {
      shown = shown.substring(0, LONGEST_QUOTE) + "...";
    }
    return new BadInputException(place + ": " + name + " = " + shown + " " + reason);
  }

  /** For a list with the wrong number of items, which a decimal comma may have caused. */
  BadInputException wrongLength(String reason) {
    return invalid(
        reason
            + commaNumber
                .map(
                    pair ->
                        ". In a list, "
                            + pair
                            + " is two numbers: write "
                            + DecimalComma.bothReadings(pair))
                .orElse(""));
  }

  String text(int longest) {
    if (text().length() > longest) {
      throw invalid("must have at most " + longest + " characters");
    }
    return text();
  }

  /** Gives the place of this entry to any complaint about what is built from it. */
  <T> T locatingErrors(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (InvalidValueException problem) {
      throw invalid(problem.reason());
    }
  }

  double number(NumberKey parameter) {
    double number = asNumber(value, "must be " + parameter.allowed());
    return locatingErrors(() -> parameter.check(number));
  }

  long integer(long min, long max) {
    String reason =
        min == Long.MIN_VALUE
            ? "must be a whole number"
            : "must be a whole number from " + min + " to " + max;
    long number = asInteger(value instanceof Typed ? parsed(false) : value, reason);
    if (number < min || number > max) {
      throw invalid(reason);
    }
    return number;
  }

  boolean flag() {
    String word = value instanceof Boolean || isText() ? show(value).replace("\"", "") : "";
    if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
      throw invalid("must be true or false");
    }
    return word.equalsIgnoreCase("true");
  }

  boolean isText() {
    return value instanceof String || value instanceof Typed;
  }

  String text() {
    if (value instanceof Typed typed) {
      return typed.text().matches("\".*\"|'.*'") && parsed(false) instanceof String unquoted
          ? unquoted
          : typed.text();
    }
    if (value instanceof String text) {
      return text;
    }
    throw invalid("must be text in quotes");
  }

  /** Whether the value is a word, and not a number or a list. */
  boolean isWord() {
    return isText() && text().strip().matches("\\p{L}+");
  }

  boolean is(String word) {
    return isWord() && text().strip().equalsIgnoreCase(word);
  }

  /** A list of texts, or one text with commas between its words. */
  List<String> words() {
    return (isText()
            ? Stream.of(text().split("[\\s,\\[\\]\"']+", -1))
            : elements().stream().map(Entry::text))
        .filter(word -> !word.isBlank())
        .toList();
  }

  <E extends Enum<E>> E choice(E[] choices) {
    String word =
        isText()
            ? text()
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace("gray", "grey")
                .replace("disc", "disk")
            : "";
    for (E choice : choices) {
      if (Spelling.of(choice).equals(word)) {
        return choice;
      }
    }
    throw invalid("must be one of: " + Spelling.list(List.of(choices)));
  }

  /** A lone number counts as a list of one. */
  List<Double> numbers() {
    return items().stream()
        .map(item -> asNumber(item, "must be a list of numbers, such as [64, 32]"))
        .toList();
  }

  List<Double> numbers(NumberKey parameter) {
    try {
      return numbers().stream().map(parameter::check).toList();
    } catch (InvalidValueException problem) {
      String reason = (items().size() > 1 ? "must each be " : "must be ") + parameter.allowed();
      // The 0 of "0,5" is out of range only because it is read as an item of its own.
      throw commaNumber.filter(pair -> pair.startsWith("0,")).isPresent()
          ? wrongLength(reason)
          : invalid(reason);
    }
  }

  List<Long> integers() {
    return items().stream()
        .map(item -> asInteger(item, "must be a list of whole numbers, such as [64, 32]"))
        .toList();
  }

  Point point(Grid grid) {
    return point(grid.dimension());
  }

  Point point(int axes) {
    List<Double> coordinates = numbers(Quantity.POSITION);
    if (coordinates.size() != axes) {
      throw wrongLength("must have a coordinate for each of the box's " + axes + " axes");
    }
    return Point.of(axis -> axis < coordinates.size() ? coordinates.get(axis) : 0);
  }

  /** The list's items, each as an entry of its own. */
  List<Entry> elements() {
    return items().stream().map(item -> new Entry(place, name, item, commaNumber)).toList();
  }

  private List<Object> items() {
    Object list = value instanceof Typed ? parsed(true) : value;
    return list instanceof TomlArray array ? array.toList() : List.of(list);
  }

  /** Reads typed text as a TOML value. A list may leave out its brackets, or be "64x32". */
  private Object parsed(boolean asList) {
    String text = show(value).strip();
    if (asList && !text.startsWith("[")) {
      text = "[" + text.replaceAll("[x×]", ",") + "]";
    }
    TomlParseResult result =
        Toml.parse(
            TomlTidier.tidy(place, "value = " + text, TomlTidier.LONGEST_PIECE).get(0).text());
    return result.hasErrors() ? text : Objects.requireNonNullElse(result.get("value"), text);
  }

  private double asNumber(Object item, String reason) {
    if (item instanceof Number number) {
      return number.doubleValue();
    }
    if (item instanceof Typed typed) {
      try {
        return Decimal.parse(typed.text());
      } catch (NumberFormatException problem) {
        throw invalid(typed.text().contains(",") ? String.valueOf(problem.getMessage()) : reason);
      }
    }
    throw invalid(
        item instanceof String && value instanceof String ? reason + ", with no quotes" : reason);
  }

  private long asInteger(Object item, String reason) {
    if (item instanceof Long whole) {
      return whole;
    }
    if (item instanceof Double real && real == Math.rint(real) && Math.abs(real) < 0x1p53) {
      return real.longValue();
    }
    throw invalid(value instanceof String ? reason + ", with no quotes" : reason);
  }

  private static String show(Object item) {
    if (item instanceof Typed typed) {
      return typed.text();
    }
    if (item instanceof TomlArray array) {
      return array.toList().stream().map(Entry::show).collect(Collectors.joining(", ", "[", "]"));
    }
    if (item instanceof Double number) {
      return Decimal.exact(number);
    }
    if (item instanceof org.tomlj.TomlTable) {
      return "{...}";
    }
    return item instanceof String ? "\"" + item + "\"" : item.toString();
  }
}
