package pfclab.storage.files;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes tables whose text stays text in a spreadsheet. Many spreadsheets also split cells at a
 * semicolon or a tab, which Commons CSV does not quote.
 */
public final class Csv {
  private Csv() {}

  public static String of(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows)
        .map(cells -> cells.stream().map(Csv::quoted).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  /** A spreadsheet would run text that starts like a formula, so that gets an apostrophe. */
  private static String quoted(String cell) {
    String number = cell.replace('−', '-');
    if (number.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")) {
      return number;
    }
    String text = cell.matches("(?s)\\s*[-+=@].*") ? "'" + cell : cell;
    return text.matches("(?s).*[\",;\\r\\n\\t].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
