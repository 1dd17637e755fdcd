package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pfclab.storage.files.BadInputException;
import pfclab.text.DecimalComma;

/**
 * A line of a text file that is not blank. A comment has no values.
 *
 * @param number counted from 1
 * @param text a comment's words, or else the line without its comment
 */
@SuppressWarnings("ArrayRecordComponent")
record TextLine(int number, String text, Dialect dialect, double[] values, int words) {
  private static final Pattern COMMENT =
      Pattern.compile("(^\\h*+\"?|\\h)(#(?![A-Z/0]+[!?]|N/A)|%|!|//).*");
  private static final Pattern REPEAT = Pattern.compile("(\\d{1,6})\\*(.+)");
  private static final Pattern NOTHING = Pattern.compile("[\\h,;|\"\\x1A]*+|[-=\\h|:]{3,}+");
  private static final Pattern TWO_POSITIONS =
      Pattern.compile("(?im)^[#\" ]*+[xi]\"?,[ \"]*+[yj]\\b");
  private static final int SAMPLE = 200;

  /** A line takes as much memory as this many numbers, besides its own. */
  private static final int LINE_COST = 3;

  static List<TextLine> allIn(String source, String text, long mostValues) {
    boolean decimalColumn = DecimalComma.fillsColumn(text) && !TWO_POSITIONS.matcher(text).find();
    Stream<String> filled =
        text.lines().map(TextLine::withoutComment).filter(NOTHING.asMatchPredicate().negate());
    Dialect usual = usual(filled.limit(SAMPLE), Dialect::of, Dialect.SPACES);
    List<TextLine> lines = new ArrayList<>();
    long room = mostValues;
    int number = 0;
    for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
      String whole = all.next();
      String line = withoutComment(whole);
      number++;
      if (!NOTHING.matcher(line).matches()) {
        // A title or a line of counts may be written in another way than the data.
        Dialect dialect =
            decimalColumn ? Dialect.SPACES : usual.splits(line) ? usual : Dialect.of(line);
        List<String> cells = cells(line, dialect).limit(room + 1).toList();
        double[] values = cells.stream().mapToDouble(Dialect::number).toArray();
        long words =
            Arrays.stream(values).filter(Double::isNaN).count() - Collections.frequency(cells, "");
        lines.add(new TextLine(number, line, dialect, values, (int) words));
        room -= values.length + LINE_COST;
      } else if (!line.equals(whole)) {
        lines.add(
            new TextLine(number, whole.replaceFirst("^[\\h\"#%!/]+", ""), usual, new double[0], 0));
        room -= LINE_COST;
      }
      if (room < 0) {
        throw new BadInputException(source + ": is too long for the memory that Java may use");
      }
    }
    return lines;
  }

  /** The most common value of a property. Of equally common ones, it is the latest to appear. */
  static <T, K> K usual(Stream<T> items, Function<T, K> property, K otherwise) {
    Map<K, Integer> counts = new HashMap<>();
    K best = otherwise;
    for (K next : items.map(property).toList()) {
      best = counts.merge(next, 1, Integer::sum) >= counts.getOrDefault(best, 0) ? next : best;
    }
    return best;
  }

  private static String withoutComment(String line) {
    return COMMENT.matcher(line).replaceFirst("");
  }

  private static Stream<String> cells(String line, Dialect dialect) {
    Stream<String> cells = dialect.split(line).stream();
    return line.indexOf('*') < 0 ? cells : cells.flatMap(TextLine::repeats);
  }

  /** Fortran's list output writes three equal values as 3*0.25. */
  private static Stream<String> repeats(String cell) {
    Matcher repeat = REPEAT.matcher(cell);
    return repeat.matches()
        ? Collections.nCopies(Integer.parseInt(repeat.group(1)), repeat.group(2)).stream()
        : Stream.of(cell);
  }

  /** A cell as it was written, cut short for a message. */
  String cell(int column) {
    String cell = cells(text, dialect).skip(column).findFirst().orElse("");
    return cell.substring(0, Math.min(30, cell.length()));
  }

  /** The number of cells up to the last number. */
  int length() {
    int length = values.length;
    while (length > 0 && Double.isNaN(values[length - 1])) {
      length--;
    }
    return length;
  }

  boolean hasNumberIn(int column) {
    return column < values.length && !Double.isNaN(values[column]);
  }

  /** Its values, without its words and its empty cells. */
  double[] numbers() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }
}
