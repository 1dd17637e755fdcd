package pfclab.storage.fields;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

  /** MATLAB ends each row of a matrix with a semicolon, whatever separates its cells. */
  private static final Pattern END_OF_A_ROW = Pattern.compile("^([^;]*+);\\h*+$");

  /** With Fortran's forms: D for E, and no letter before an exponent of three digits. */
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++))(?:[eEdDqQ]([+-]?\\d++)|([+-]\\d{3}))?");

  /** What programs write in place of a number, and numbers with a sign that cannot be read. */
  private static final Pattern FAILED_NUMBER =
      Pattern.compile(
          "(?i)[+-]?(nan(\\W.*|[qs])?|inf(inity)?|na|#n/a|#\\w+[!?]|#div/0!|\\*+)"
              + "|\\P{ASCII}+\\d*[.,]\\d+|\\(\\d*+[.,][\\de+-]++\\)|\\d*+[.,][\\de]++-");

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

  boolean splits(String line) {
    return separator.matcher(line.strip()).find();
  }

  /** A line's cells. Where spaces separate them, none is empty. */
  List<String> split(String line) {
    String unquoted =
        line.indexOf('"') < 0
            ? line
            : QUOTED
                .matcher(line)
                .replaceAll(cell -> Matcher.quoteReplacement(DecimalComma.toPoint(cell.group(1))));
    String plain = END_OF_A_ROW.matcher(unquoted.replace('\u00A0', ' ')).replaceFirst("$1");
    return Stream.of(separator.split(this == SPACES ? plain.strip() : plain, -1))
        .map(String::strip)
        .toList();
  }

  /**
   * A cell's number. It is infinite if the cell stands for a number but is none, and NaN for text.
   */
  static double number(String cell) {
    Matcher parts = NUMBER.matcher(DecimalComma.toPoint(cell).replace('−', '-').replace('–', '-'));
    if (!parts.matches()) {
      return FAILED_NUMBER.matcher(cell).matches() ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
    return Double.parseDouble(exponent == null ? parts.group(1) : parts.group(1) + "e" + exponent);
  }
}
