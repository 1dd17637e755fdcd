package pfclab.storage.files;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes tables whose text stays text in a spreadsheet. Many spreadsheets also split cells at a
 * semicolon or a tab, which Commons CSV does not quote.
 */
public final class Csv {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]+([eE][-+]?\\d+)?");
  private static final Pattern FORMULA = Pattern.compile("\\s*[-+=@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n\\t]");

  private Csv() {}

  public static String of(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows)
        .map(cells -> cells.stream().map(Csv::quoted).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  /** A spreadsheet would run text that starts like a formula, so that gets an apostrophe. */
  private static String quoted(String cell) {
    String number = cell.replace('−', '-');
    if (NUMBER.matcher(number).matches()) {
      return number;
    }
    String text = FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
