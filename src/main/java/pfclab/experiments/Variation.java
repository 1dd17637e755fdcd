package pfclab.experiments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.NumberKey;
import pfclab.scenario.Parameter;
import pfclab.storage.ScenarioKeys;
import pfclab.text.Decimal;
import pfclab.text.DecimalComma;
import pfclab.text.Spelling;

/** A key of a scenario, and the values that a sweep gives it, as {@code --set} would take them. */
public record Variation(String key, List<String> values) {
  /** A comma inside brackets belongs to one value. */
  private static final Pattern BETWEEN_VALUES =
      Pattern.compile("(?:\\h*[,;]\\h*|\\h+)(?![^\\[]*])");

  private static final String WHOLE_NUMBER = "[-+]?\\d{1,19}";
  private static final int FEWEST_DIGITS = 4;

  private static final String RANGE_FORM = "must be first:last:count, such as 0.1:0.4:4";
  private static final Pattern RANGE = Pattern.compile("([^:]+):([^:]+):\\h*(\\d{1,9})");

  /** Reads {@code model.epsilon=0.1,0.2,0.3}. */
  public static Variation parse(String typed) {
    int equals = typed.indexOf('=');
    if (equals < 1) {
      throw invalid(typed, "must look like model.epsilon=0.1,0.2,0.3");
    }
    return of(typed.substring(0, equals), typed.substring(equals + 1));
  }

  /** The values are a list, or {@code first:last:count} for evenly spaced ones. */
  public static Variation of(String key, String typed) {
    Matcher range = RANGE.matcher(typed.strip());
    String whole = key + "=" + typed;
    if (!range.matches() && typed.matches("[-−+\\d.eE\\h]+(:[-−+\\d.eE\\h]+)+")) {
      throw invalid(whole, RANGE_FORM);
    }
    List<String> values = range.matches() ? spread(whole, range) : listed(typed.strip());
    if (values.stream().distinct().count() < values.size()) {
      throw invalid(whole, "must not repeat a value; write decimals with a point");
    }
    if (values.isEmpty()) {
      throw invalid(whole, "must list at least one value");
    }
    return new Variation(key.strip().toLowerCase(Locale.ROOT), values);
  }

  /** Commas separate the values, unless they are decimal ones. */
  private static List<String> listed(String typed) {
    return DecimalComma.spacedList(typed)
        .orElseGet(
            () -> BETWEEN_VALUES.splitAsStream(typed).filter(value -> !value.isEmpty()).toList());
  }

  private static List<String> spread(String typed, Matcher range) {
    int count = Integer.parseInt(range.group(3));
    if (count < 2 || count > Sweep.MOST_CASES) {
      throw invalid(typed, "must end in a count from 2 to " + Sweep.MOST_CASES);
    }
    try {
      BigDecimal first = endOfARange(range.group(1));
      BigDecimal span = endOfARange(range.group(2)).subtract(first);
      return IntStream.range(0, count)
          .mapToObj(i -> span.multiply(BigDecimal.valueOf(i)))
          .map(part -> part.divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128))
          .map(offset -> textOf(first.add(offset)))
          .toList();
    } catch (NumberFormatException notNumbers) {
      throw invalid(typed, RANGE_FORM);
    }
  }

  /**
   * A whole number is read as it is typed, since a random seed may have more digits than a double.
   */
  private static BigDecimal endOfARange(String typed) {
    String plain = typed.strip().replace('−', '-');
    return plain.matches(WHOLE_NUMBER)
        ? new BigDecimal(plain)
        : BigDecimal.valueOf(Decimal.parse(typed));
  }

  private static String textOf(BigDecimal value) {
    String plain = value.stripTrailingZeros().toPlainString();
    return plain.matches(WHOLE_NUMBER) ? plain : Decimal.exact(value.doubleValue());
  }

  /** A short label for one of the values, as in {@code ε = 0.25}. No other value has the same. */
  String label(int index) {
    String name = key.equals(Parameter.EPSILON.path()) ? "ε" : name().toLowerCase(Locale.ROOT);
    return name + " = " + shortValues().get(index);
  }

  /**
   * The values for labels. Long decimals are cut, to as few digits as still tell them all apart.
   */
  List<String> shortValues() {
    for (int digits = FEWEST_DIGITS; ; digits++) {
      Pattern tail =
          Pattern.compile("^([-+−]?(?:0?\\.0*+|[1-9]\\d*\\.)\\d{" + digits + "})\\d{2,}(?=$|[eE])");
      List<String> cut =
          values.stream().map(value -> tail.matcher(value).replaceFirst("$1…")).toList();
      if (cut.equals(values) || Set.copyOf(cut).size() == cut.size()) {
        return cut.stream()
            .map(value -> value.replaceFirst("^-", "−").replaceAll("\\p{Cc}", " "))
            .toList();
      }
    }
  }

  /** The key as its control is labelled, as in "Seed 2: size". */
  public String name() {
    String[] parts = key.split("\\.", -1);
    String last = parts[parts.length - 1];
    String label =
        ScenarioKeys.NUMBERS.stream()
            .filter(number -> number.path().equals(parts[0] + "." + last))
            .map(NumberKey::label)
            .findAny()
            .orElse(Spelling.capitalised(last.replace('_', ' ')));
    return parts.length < 3
        ? label
        : Spelling.capitalised(parts[0].replace("patch", "seed"))
            + " "
            + parts[1]
            + ": "
            + label.toLowerCase(Locale.ROOT);
  }

  private static InvalidValueException invalid(String typed, String reason) {
    return new InvalidValueException("vary", typed, reason);
  }
}
