package pfclab.storage;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import pfclab.text.Decimal;
import pfclab.text.Spelling;

/** Values as a scenario file spells them. */
final class TomlLines {
  private static final Pattern MAY_NEED_ESCAPES = Pattern.compile("[^\\p{L}\\p{N}°±×²³–—−→]");

  private TomlLines() {}

  /** Letters such as ε stay as they are, so that the file is easy to edit. */
  static String quoted(String value) {
    return '"'
        + MAY_NEED_ESCAPES
            .matcher(value)
            .replaceAll(sign -> Matcher.quoteReplacement(Toml.tomlEscape(sign.group()).toString()))
        + '"';
  }

  static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  static String numbers(List<Double> values) {
    return list(values.stream().map(Decimal::exact));
  }

  static String word(Enum<?> value) {
    return quoted(Spelling.of(value));
  }
}
