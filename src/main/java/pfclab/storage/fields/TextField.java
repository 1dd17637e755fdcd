package pfclab.storage.fields;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.InputFiles;
import pfclab.text.Decimal;

/** Finds the fields in a text file. Its rows are the lines that look like most of its lines. */
final class TextField {
  /** While it is read, text takes up to this many bytes of memory for each one of its own. */
  private static final int BYTES_PER_BYTE = 12;

  /** Each number takes up to this many bytes of memory, with its text. */
  private static final int BYTES_PER_NUMBER = 60;

  /** A longer line of numbers is data, even if some of them could be point counts. */
  private static final int LONGEST_COUNTS = 8;

  private final String source;
  private final List<TextLine> lines;
  private final int width;
  private final int usualWords;

  private TextField(String source, List<TextLine> lines) {
    this.source = source;
    this.lines = lines;
    List<TextLine> numeric = lines.stream().filter(line -> line.length() > 0).toList();
    width = TextLine.usual(numeric.stream(), TextLine::length, 0);
    usualWords = TextLine.usual(numeric.stream(), TextLine::words, 0);
  }

  static List<StoredArray> arraysOf(Path file, List<Integer> likely, MemoryBudget budget) {
    int mostBytes = (int) Math.min(1 << 30, budget.heapBytes() / BYTES_PER_BYTE);
    String other = ": is not a NumPy, MATLAB or VTK file, nor " + InputFiles.KINDS_OF_TEXT;
    String text =
        InputFiles.text(file, mostBytes, "a field in text")
            .orElseThrow(() -> new BadInputException(file + other));
    List<TextLine> lines =
        TextLine.allIn(file.toString(), text, budget.heapBytes() / BYTES_PER_NUMBER);
    return new TextField(file.toString(), lines).arrays(likely);
  }

  private List<StoredArray> arrays(List<Integer> likely) {
    if (lines.stream().noneMatch(this::isRow)) {
      throw new BadInputException(source + ": holds no rows of numbers");
    }
    boolean counts = tidyTheFirstRow();
    TextTable whole = blocks(index -> false).get(0);
    List<TextTable> frames = frames();
    if (frames.size() < 2
        || likely.equals(List.of(width, whole.rows().size()))
        || whole.isOneField()) {
      refuseStrayText(whole);
      if (counts
          && whole.header().counts(whole.values()).isEmpty()
          && whole.header().counts(whole.rows().size()).isEmpty()) {
        throw invalid(
            whole.headings().get(whole.headings().size() - 1),
            "reads as the point counts, but %s values follow in %s rows. If the line is a title, start it with #"
                .formatted(whole.values(), whole.rows().size()));
      }
      return List.of(array("", whole, likely));
    }
    List<String> titles = frames.stream().map(TextField::titleOf).toList();
    boolean named =
        titles.stream().filter(title -> !title.isEmpty()).distinct().count() == titles.size();
    List<StoredArray> arrays = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      arrays.add(array(named ? titles.get(i) : String.valueOf(i + 1), frames.get(i), likely));
    }
    // The breaks in a matrix may be there only to make it easier to read.
    if (width > PointRows.MOST_COLUMNS) {
      arrays.add(array("stacked", whole, likely));
    }
    return arrays;
  }

  private static StoredArray array(String name, TextTable table, List<Integer> likely) {
    List<Long> shape = List.of((long) table.rows().size(), (long) table.width());
    return new StoredArray(name, shape, StoredArray.Kind.REAL, () -> table.read(likely));
  }

  /** A row with a mistyped cell is still a row, and gets its own message when the cell is used. */
  private boolean isRow(TextLine line) {
    return line.length() > 0
        && (line.words() == 0
            || (line.values().length >= width
                && line.length() <= width
                && 2 * (line.words() - usualWords) < width));
  }

  /**
   * Turns a first row that numbers the columns or gives the point counts into a heading, and gives
   * a row of x the empty corner that spaces cannot show.
   *
   * @return whether it gave the point counts
   */
  private boolean tidyTheFirstRow() {
    TextLine first = lines.stream().filter(this::isRow).findFirst().orElseThrow();
    long others = lines.stream().filter(this::isRow).count() - 1;
    double[] numbers = first.numbers();
    int place = lines.indexOf(first);
    if (others > 0 && numbers.length > 2 && Axis.isCounting(numbers.length, i -> numbers[i])) {
      lines.remove(place);
    } else if (numbers.length > 3
        && first.length() == width - 1
        && Axis.step(numbers.length, i -> numbers[i]).isPresent()) {
      double[] cornered =
          DoubleStream.concat(DoubleStream.of(Double.NaN), Arrays.stream(numbers)).toArray();
      lines.set(place, new TextLine(first.number(), "", first.dialect(), cornered, 0));
    } else if (others > 0
        && numbers.length <= LONGEST_COUNTS
        && Arrays.stream(numbers).anyMatch(n -> n >= 2 && n % 1 == 0)) {
      boolean odd = first.length() != width;
      if (odd || !new TextHeader(asHeading(first).text()).counts(others).isEmpty()) {
        // Each frame of a file may repeat the counts.
        Predicate<TextLine> repeats =
            line -> odd && line.length() == first.length() && line.values()[0] == numbers[0];
        lines.replaceAll(line -> repeats.test(line) ? asHeading(line) : line);
        lines.set(place, asHeading(first));
        return true;
      }
    }
    return false;
  }

  private static TextLine asHeading(TextLine row) {
    String text =
        Arrays.stream(row.numbers()).mapToObj(Decimal::exact).collect(Collectors.joining(" "));
    return new TextLine(row.number(), text, Dialect.SPACES, new double[0], 0);
  }

  /**
   * The parts of a file that holds the field at several times. Headings part them, or else blank
   * lines in a matrix, and they have the same length or headings that differ only in their numbers.
   */
  private List<TextTable> frames() {
    List<TextTable> parts = blocks(index -> !isRow(lines.get(index - 1)));
    if (parts.size() < 2 && width > PointRows.MOST_COLUMNS) {
      parts = blocks(index -> lines.get(index).number() > lines.get(index - 1).number() + 1);
    }
    if (parts.size() < 2 || parts.get(0).rows().size() < 2) {
      return List.of();
    }
    List<String> forms =
        parts.stream().limit(2).map(part -> titleOf(part).replaceAll("[-+\\d.,\\h]+", "")).toList();
    boolean alike =
        parts.get(0).rows().size() == parts.get(1).rows().size()
            || (!forms.get(0).isEmpty() && forms.get(0).equals(forms.get(1)));
    return alike ? parts : List.of();
  }

  /** Splits the rows before each line that passes the test. The file's header serves every part. */
  private List<TextTable> blocks(Predicate<Integer> beginsOne) {
    List<TextTable> blocks = new ArrayList<>();
    List<TextLine> headings = new ArrayList<>();
    for (int index = 0; index < lines.size() && blocks.size() <= FieldReader.MOST_ARRAYS; index++) {
      if (!isRow(lines.get(index))) {
        headings.add(lines.get(index));
        continue;
      }
      if (blocks.isEmpty() || beginsOne.test(index)) {
        Stream<TextLine> header =
            blocks.stream().limit(1).flatMap(top -> top.headings().stream().limit(100));
        List<TextLine> above = Stream.concat(header, headings.stream()).toList();
        blocks.add(new TextTable(source, above, new ArrayList<>(), width));
      }
      headings.clear();
      blocks.get(blocks.size() - 1).rows().add(lines.get(index));
    }
    return blocks;
  }

  /** The last heading with a digit in it, such as "t = 100", or else the last one. */
  private static String titleOf(TextTable frame) {
    List<String> texts = frame.headings().stream().map(line -> line.text().strip()).toList();
    String title =
        Stream.concat(texts.stream(), texts.stream().filter(text -> text.matches(".*\\d.*")))
            .reduce("", (earlier, later) -> later);
    return title.substring(0, Math.min(40, title.length()));
  }

  /** Among the rows, text that is no comment and no repeat of the header may be a damaged row. */
  private void refuseStrayText(TextTable whole) {
    int first = whole.rows().get(0).number();
    int last = whole.rows().get(whole.rows().size() - 1).number();
    for (TextLine line : lines) {
      if (line.number() > first
          && line.words() > 0
          && !isRow(line)
          && (line.number() < last || line.text().matches("[-+\\h\"]*[\\d.].*"))
          && whole.headings().stream().noneMatch(heading -> heading.text().equals(line.text()))) {
        String cell =
            line.cell((int) Arrays.stream(line.values()).takeWhile(Double::isFinite).count());
        throw invalid(
            line,
            "is not a row of numbers, since it holds \""
                + cell
                + "\". If it is a remark, start it with #");
      }
    }
  }

  private BadInputException invalid(TextLine line, String reason) {
    return new BadInputException(source + ":" + line.number() + ": " + reason);
  }
}
