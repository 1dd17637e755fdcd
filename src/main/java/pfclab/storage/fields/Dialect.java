package pfclab.storage.fields;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pfclab.text.DecimalComma;

/** How a text file separates its numbers. Anywhere but between cells, a comma is a decimal one. */
enum Dialect {
  SEMICOLONS(";"),
  TABS("\t"),
  SPACES("\\h+"),
  COMMAS(","),
  BARS("\\|");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final Pattern BLANK_BETWEEN_NUMBERS =
      Pattern.compile("[\\d.]\"?\\h++\"?[-+−.\\d]");

  /** With Fortran's forms: D for E, and no letter before an exponent of three digits. */
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[eEdDqQ]([+-]?\\d++)|([+-]\\d{3}))?");

  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan.*|inf(inity)?|na|#n/a|#\\w+[!?]|#div/0!|\\*+)");

  private final Pattern separator;

  Dialect(String separator) {
    this.separator = Pattern.compile(separator);
  }

  static Dialect of(String line) {
    if (line.indexOf(';') >= 0
        && line.stripTrailing().indexOf(';') < line.stripTrailing().length() - 1) {
      return SEMICOLONS;
    }
    if (line.indexOf('|') >= 0) {
      return BARS;
    }
    if (BLANK_BETWEEN_NUMBERS.matcher(line).find() || line.indexOf(',') < 0) {
      return line.strip().indexOf('\t') >= 0 && line.indexOf(' ') < 0 ? TABS : SPACES;
    }
    return COMMAS;
  }

  /** A line's cells, less the empty ones at its two ends. */
  List<String> split(String line) {
    String unquoted =
        line.indexOf('"') < 0
            ? line
            : QUOTED
                .matcher(line)
                .replaceAll(cell -> Matcher.quoteReplacement(DecimalComma.toPoint(cell.group(1))));
    String trimmed = unquoted.replace('\u00A0', ' ').replaceFirst(";\\h*$", "");
    List<String> cells =
        separator.splitAsStream(trimmed).map(String::strip).dropWhile(String::isEmpty).toList();
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  /** NaN if the cell is not a finite number. */
  static double number(String cell) {
    Matcher parts = NUMBER.matcher(DecimalComma.toPoint(cell).replace('−', '-').replace('–', '-'));
    if (!parts.matches()) {
      return Double.NaN;
    }
    String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
    return Double.parseDouble(exponent == null ? parts.group(1) : parts.group(1) + "e" + exponent);
  }

  /** Whether a cell stands where a number would, even if it is NaN or an overflow. */
  static boolean isData(String cell) {
    return !Double.isNaN(number(cell)) || NOT_FINITE.matcher(cell).matches();
  }
}
