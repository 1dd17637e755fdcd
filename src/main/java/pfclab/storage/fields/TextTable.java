package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.storage.files.BadInputException;

/**
 * The rows of one field in a text file, and the lines above them.
 *
 * @param width the number of cells that most rows have
 */
record TextTable(String source, List<TextLine> headings, List<TextLine> rows, int width) {
  private static final Pattern UNITS = Pattern.compile("\\h*+(\\([^()]*+\\)|\\[[^\\[\\]]*+])");

  Matrix read(List<Integer> likely) {
    Matrix matrix =
        Optional.of(table())
            .filter(table -> ragged().isEmpty())
            .flatMap(table -> table.withPositions(likely))
            .or(this::counted)
            .orElseGet(this::plain);
    if (matrix.points().isEmpty()) {
      throw new BadInputException(source + ": holds only one number");
    }
    return matrix.size().isPresent() ? matrix : matrix.with(header().box(matrix.points()));
  }

  /** Whether the positions or the header's counts show that all the rows make one field. */
  boolean isOneField() {
    try {
      return counted().isPresent() || (ragged().isEmpty() && PointRows.read(table()).isPresent());
    } catch (BadInputException repeatedPoints) {
      return false;
    }
  }

  private Matrix plain() {
    Optional<TextLine> odd = ragged();
    if (odd.isPresent()) {
      throw new BadInputException(
          "%s:%s: has %s values, but most rows have %s"
              .formatted(source, odd.get().number(), odd.get().length(), width));
    }
    return Margins.inside(table(), 0, 0);
  }

  private Optional<TextLine> ragged() {
    return rows.stream()
        .filter(row -> row.values().length < width || row.length() > width)
        .findFirst();
  }

  /** The number of columns on the left that hold only labels, or nothing. */
  private int labels() {
    IntPredicate numeric = column -> rows.stream().anyMatch(row -> row.hasNumberIn(column));
    return IntStream.range(0, width).filter(numeric).findFirst().orElse(0);
  }

  private Table table() {
    int left = labels();
    List<String> names = names();
    return new Table(
        rows.size(),
        width - left,
        names.isEmpty() ? names : names.subList(left, width),
        (row, column) -> rows.get(row).values()[left + column],
        row -> source + ":" + rows.get(row).number(),
        (row, column) -> rows.get(row).cell(left + column));
  }

  /** The columns' names, from the last heading that has one for each and names a position. */
  private List<String> names() {
    for (TextLine heading : Matrix.reversed(headings)) {
      // ParaView calls the positions Points:0, Points:1 and Points:2.
      String text = UNITS.matcher(heading.text().toLowerCase(Locale.ROOT)).replaceAll("");
      for (int axis = 0; axis < 3; axis++) {
        text = text.replaceAll("\\bpoints[:_]" + axis, "xyz".substring(axis, axis + 1));
      }
      Dialect dialect = rows.get(0).dialect();
      List<String> names =
          new ArrayList<>((dialect.splits(text) ? dialect : Dialect.of(text)).split(text));
      if (names.size() == width - 1
          && Axis.isCounting(rows.size(), row -> rows.get(row).values()[0])) {
        names.add(0, "");
      }
      if (names.size() >= width
          && (dialect != Dialect.SPACES || names.size() <= rows.get(0).values().length)
          && PointRows.POSITION_NAMES.stream().anyMatch(known -> names.contains(known.get(0)))) {
        return names.subList(0, width);
      }
    }
    return List.of();
  }

  TextHeader header() {
    return new TextHeader(headings.stream().map(TextLine::text).collect(Collectors.joining("\n")));
  }

  long values() {
    int left = labels();
    return rows.stream().mapToLong(row -> Math.max(0, row.length() - left)).sum();
  }

  /** The field, if the header gives its point counts and the values follow as one list. */
  private Optional<Matrix> counted() {
    List<Integer> counts = header().counts(values());
    if (counts.isEmpty() || (width > 1 && counts.size() == 1)) {
      return Optional.empty();
    }
    Table table = table();
    int left = labels();
    DoubleStream.Builder list = DoubleStream.builder();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0, end = rows.get(row).length() - left; column < end; column++) {
        list.add(table.density(row, column));
      }
    }
    double[] values = list.build().toArray();
    // Headers give the counts in either order. With the right one, each row resembles the last.
    int first = counts.get(0);
    int last = counts.get(counts.size() - 1);
    boolean reversed =
        table.columns() != first
            && (table.columns() == last
                || roughness(values, last) < 0.5 * roughness(values, first));
    Matrix matrix = new Matrix(reversed ? Matrix.reversed(counts) : counts, values);
    return Optional.of(
        reversed && table.columns() != last
            ? matrix.noting(
                "the header's counts are %s, but the values run in rows of %s, which are taken to lie along x."
                    .formatted(counts, last))
            : matrix);
  }

  private static double roughness(double[] values, int row) {
    return IntStream.range(row, values.length)
        .mapToDouble(i -> Math.pow(values[i] - values[i - row], 2))
        .average()
        .orElse(0);
  }
}
