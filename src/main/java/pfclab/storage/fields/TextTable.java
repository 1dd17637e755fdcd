package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pfclab.storage.files.BadInputException;
import pfclab.text.Decimal;

/** The numbers of a text file, in rows of equal length, without its comments, title and header. */
final class TextTable {
  private static final Pattern COMMENT =
      Pattern.compile("(^\\h*+\"?|\\h)(#(?![A-Z/0]+[!?]|N/A)|%|!|//).*");
  private static final Pattern REPEAT = Pattern.compile("(\\d{1,6})\\*(.+)");
  private static final Pattern NOTHING = Pattern.compile("[\\h,;|\"\\x1A]*+|[-=\\h|:]{3,}+");

  /** A number whose typographic minus was decoded in the wrong encoding. */
  private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}−–]+\\d*[.,]\\d+");

  private final String source;
  private final long mostValues;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private @Nullable Dialect dialect;
  private String header = "";
  private List<String> lastCaption = List.of();
  private int lastCaptionLine;
  private long values;
  private final List<String> headings = new ArrayList<>();
  private List<Integer> counts = List.of();

  /** With {@code forced}, the dialect is not guessed. */
  TextTable(String source, String text, long mostValues, Optional<Dialect> forced) {
    this.source = source;
    this.mostValues = mostValues;
    int number = 0;
    for (Iterator<String> all = text.lines().iterator(); all.hasNext(); ) {
      take(all.next(), ++number, forced);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(source + ": holds no rows of numbers");
    }
    completeTheTopMargin();
    refuseACaptionThatMayBeARow();
    if (takeCounts()) {
      return;
    }
    dropCountsAndIndices();
    for (int row = 1; row < rows.size(); row++) {
      if (rows.get(row).length != columns()) {
        throw invalid(
            row,
            "has %s values, but line %s has %s"
                .formatted(rows.get(row).length, lines.get(0), columns()));
      }
    }
  }

  /** The rows of a binary array with two axes. They stand for the lines, counted from 1. */
  TextTable(String source, int columns, double[] cells) {
    this.source = source;
    mostValues = cells.length;
    for (int start = 0; start < cells.length; start += columns) {
      rows.add(Arrays.copyOfRange(cells, start, start + columns));
      lines.add(rows.size());
    }
  }

  /** The field, if a header gives its point counts and the values follow as one list. */
  Optional<Matrix> counted() {
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            CountedValues.shaped(
                counts,
                IntStream.range(0, rows())
                    .boxed()
                    .flatMapToDouble(
                        row ->
                            IntStream.range(0, rows.get(row).length)
                                .mapToDouble(column -> density(row, column)))
                    .toArray()));
  }

  int rows() {
    return rows.size();
  }

  int columns() {
    return rows.get(0).length;
  }

  double get(int row, int column) {
    return rows.get(row)[column];
  }

  /** A column's values in order, each once. Adding zero turns −0 into 0. */
  double[] distinct(int column) {
    return rows.stream().mapToDouble(row -> row[column] + 0.0).sorted().distinct().toArray();
  }

  int firstRowWith(int column, double value) {
    return IntStream.range(0, rows()).filter(row -> get(row, column) == value).min().orElseThrow();
  }

  double density(int row, int column) {
    if (Math.abs(get(row, column)) > Matrix.MAX_VALUE) {
      throw invalid(
          row, "value " + (column + 1) + " = " + Matrix.badValue(Decimal.exact(get(row, column))));
    }
    return get(row, column);
  }

  /** The words of the last line above the numbers, in lower case. */
  List<String> header() {
    return Pattern.compile("[\\h,;|\"#%]+")
        .splitAsStream(header.toLowerCase(Locale.ROOT))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Whether a column counts its rows, from 0 or from 1. */
  boolean countsRows(int column) {
    return isCounting(rows(), row -> get(row, column));
  }

  BadInputException invalid(int row, String reason) {
    return new BadInputException(source + ":" + lines.get(row) + ": " + reason);
  }

  private void take(String whole, int line, Optional<Dialect> forced) {
    String text = COMMENT.matcher(whole).replaceFirst("");
    if (NOTHING.matcher(text).matches()) {
      if (rows.isEmpty() && !text.equals(whole)) {
        header = whole;
        headings.add(whole);
      }
      return;
    }
    // The first row may be only the counts, written in another way than the data.
    Dialect guess =
        forced.orElseGet(() -> dialect != null && rows.size() > 1 ? dialect : Dialect.of(text));
    List<String> cells = guess.split(text);
    if (rows.isEmpty() && isCaption(cells)) {
      header = text;
      headings.add(text);
      lastCaption = cells;
      lastCaptionLine = line;
      return;
    }
    dialect = guess;
    DoubleStream.Builder row = DoubleStream.builder();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      // Fortran's list output writes three equal values as 3*0.25.
      Matcher repeat = REPEAT.matcher(cell);
      boolean repeated = cell.indexOf('*') > 0 && repeat.matches();
      double value = Dialect.number(repeated ? repeat.group(2) : cell);
      if (!Double.isFinite(value)) {
        String fault =
            cell.isEmpty() ? " is empty" : " = " + shortened(cell) + " is not a finite number";
        throw new BadInputException(source + ":" + line + ": value " + (column + 1) + fault);
      }
      int count = repeated ? Integer.parseInt(repeat.group(1)) : 1;
      values += count;
      if (values > mostValues) {
        throw new BadInputException(
            "%s: has more than %s numbers, too many for the memory that Java may use"
                .formatted(source, mostValues));
      }
      for (int copy = 0; copy < count; copy++) {
        row.add(value);
      }
    }
    rows.add(row.build().toArray());
    lines.add(line);
  }

  /** A row with one mistyped cell is still a row, and gets its own message. */
  private static boolean isCaption(List<String> cells) {
    long words =
        cells.stream()
            .filter(
                cell -> !cell.isEmpty() && !Dialect.isData(cell) && !REPEAT.matcher(cell).matches())
            .count();
    if (words == 1
        && cells.size() > 8
        && Axis.step(cells.size() - 1, i -> Dialect.number(cells.get(i + 1))).isPresent()) {
      return true;
    }
    return 2 * words >= cells.size()
        || (cells.size() <= 8 && cells.get(0).matches("\\p{L}.*") && !Dialect.isData(cells.get(0)));
  }

  /** The corner above a column of y and beside a row of x is often empty, or a label. */
  private void completeTheTopMargin() {
    // Unless the first column is an axis and the next row is none, the corner is a missing value.
    if (rows.size() < 5
        || rows.stream().anyMatch(row -> row.length < 4)
        || Axis.step(rows.size() - 1, j -> get(j + 1, 0)).isEmpty()
        || Axis.step(rows.size() - 1, j -> get(j + 1, 1)).isPresent()
        || Axis.step(rows.get(1).length - 1, i -> get(1, i + 1)).isPresent()) {
      return;
    }
    double[] first = rows.get(0);
    if (first.length == rows.get(1).length - 1
        && Axis.step(first.length, i -> first[i]).isPresent()
        && !isCounting(first.length, i -> first[i])) {
      rows.set(0, DoubleStream.concat(DoubleStream.of(0), Arrays.stream(first)).toArray());
    } else if (first.length > 4 && lastCaption.size() == first.length) {
      double[] labelled = lastCaption.stream().mapToDouble(Dialect::number).toArray();
      if (Axis.step(first.length - 1, i -> labelled[i + 1]).isPresent()
          && !isCounting(first.length - 1, i -> labelled[i + 1])) {
        labelled[0] = 0;
        rows.add(0, labelled);
        lines.add(0, lastCaptionLine);
        lastCaption = List.of();
      }
    }
  }

  /** Whether the values are one list, below a line that gives their counts among other things. */
  private boolean takeCounts() {
    double[] first = rows.get(0);
    if (rows.size() < 2 || rows.stream().skip(1).anyMatch(row -> row.length != 1)) {
      return false;
    }
    if (first.length > 1 || first[0] >= 2) {
      counts =
          CountedValues.countsIn(
              Arrays.stream(first).mapToObj(Decimal::exact).collect(Collectors.joining(" ")),
              rows.size() - 1);
      if (!counts.isEmpty()) {
        rows.remove(0);
        lines.remove(0);
        return true;
      }
    }
    if (first.length == 1) {
      counts = CountedValues.countsIn(String.join(" ", headings), rows.size());
    }
    return !counts.isEmpty();
  }

  private void refuseACaptionThatMayBeARow() {
    if (lastCaption.size() == columns()
        && lastCaption.stream().anyMatch(GARBLED.asMatchPredicate())) {
      throw new BadInputException(
          "%s:%s: a number has a sign that cannot be read. Save the file as UTF-8"
              .formatted(source, lastCaptionLine));
    }
    if (columns() > 2
        && lastCaption.size() == columns()
        && lastCaption.stream().skip(1).allMatch(Dialect::isData)
        && !isCounting(columns() - 1, column -> Dialect.number(lastCaption.get(column + 1)))) {
      throw new BadInputException(
          "%s:%s: value 1 = %s is not a finite number. If the line is a title, start it with #"
              .formatted(source, lastCaptionLine, shortened(lastCaption.get(0))));
    }
  }

  private static String shortened(String cell) {
    return cell.substring(0, Math.min(30, cell.length()));
  }

  /** Drops a first row that gives the point counts, or that numbers the columns as pandas does. */
  private void dropCountsAndIndices() {
    double[] first = rows.get(0);
    if (rows.size() < 2) {
      return;
    }
    boolean onlyCounts =
        first.length <= 3
            && first.length != rows.get(1).length
            && Arrays.stream(first).allMatch(count -> count >= 2 && count % 1 == 0);
    if (onlyCounts) {
      double claimed = Arrays.stream(first).reduce(1, (a, b) -> a * b);
      long held = values - first.length;
      // One count may be the side of a square, and a point may have a row to itself.
      if (claimed != held && claimed != rows.size() - 1 && claimed * claimed != rows.size() - 1) {
        throw invalid(
            0,
            "reads as the counts of %s points, but %s values follow in %s rows"
                .formatted(Decimal.exact(claimed), held, rows.size() - 1));
      }
    }
    if (onlyCounts || (first.length > 3 && isCounting(first.length, column -> first[column]))) {
      rows.remove(0);
      lines.remove(0);
    }
  }

  private static boolean isCounting(int count, IntToDoubleFunction value) {
    double first = value.applyAsDouble(0);
    return count > 1
        && (first == 0 || first == 1)
        && IntStream.range(0, count).allMatch(i -> value.applyAsDouble(i) == first + i);
  }
}
