package pfclab.storage.fields;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.fields.StoredArray.Kind;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.CheckedZip;
import pfclab.storage.files.FileProblems;
import pfclab.storage.files.InputFiles;

/** Reads a field from NumPy, MATLAB, VTK or text. It tells the format by the content. */
public final class FieldReader {
  static final int MOST_ARRAYS = 10_000;

  private static final int MOST_LISTED = 12;

  /** While it is read, a VTK file takes up to this many bytes of memory for each of its own. */
  private static final int VTK_BYTES_PER_BYTE = 10;

  private final Path file;
  private final Optional<String> name;
  private final List<Integer> likely;
  private final MemoryBudget budget;

  private FieldReader(Path file, Optional<String> name, List<Integer> likely, MemoryBudget budget) {
    this.file = file;
    this.name = name;
    this.likely = likely;
    this.budget = budget;
  }

  /**
   * Reads a field of any shape, taking its array to be stored in the usual order.
   *
   * @param array the name or the number of the array, for a file that holds several
   * @param likely the expected point counts, which only settle what is ambiguous. It may be empty
   */
  public static Matrix read(
      Path file, Optional<String> array, List<Integer> likely, MemoryBudget budget)
      throws SeveralArrays {
    try {
      return new FieldReader(file, array, likely, budget).read();
    } catch (EOFException | ZipException problem) {
      throw new BadInputException(file + ": is cut short or damaged", problem);
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
  }

  private Matrix read() throws IOException, SeveralArrays {
    String head = InputFiles.head(file, MatFile.HEADER_BYTES);
    if (head.startsWith(CheckedZip.MAGIC)) {
      try (CheckedZip zip = new CheckedZip(file)) {
        return load(arraysOf(zip));
      }
    }
    if (head.startsWith(Npy.MAGIC)) {
      Npy.Source bytes = () -> new BufferedInputStream(Files.newInputStream(file));
      return load(List.of(Npy.peek(file.toString(), "", Files.size(file), bytes)));
    }
    if (MatFile.begins(head)) {
      return load(MatFile.arraysOf(file, head));
    }
    if (LegacyVtk.begins(head) || VtkImage.begins(head)) {
      long mostBytes = Math.min(1 << 30, budget.heapBytes() / VTK_BYTES_PER_BYTE);
      if (Files.size(file) > mostBytes) {
        throw invalid("a VTK file may have at most " + (mostBytes >> 20) + " MB");
      }
      byte[] content = Files.readAllBytes(file);
      return load(
          LegacyVtk.begins(head)
              ? LegacyVtk.arraysOf(file, content)
              : VtkImage.arraysOf(file, content));
    }
    List<StoredArray> frames = TextField.arraysOf(file, likely, budget);
    Matrix matrix = choose(frames, frames).contents().read();
    checkMemory(Npy.shapeOf(matrix.points()));
    return matrix;
  }

  private List<StoredArray> arraysOf(CheckedZip zip) throws IOException {
    List<StoredArray> arrays = new ArrayList<>();
    for (String entry : zip.names()) {
      if (entry.endsWith(".npy") && arrays.size() <= MOST_ARRAYS) {
        String array = entry.replaceFirst("\\.npy$", "");
        arrays.add(Npy.peek(file.toString(), array, zip.size(entry), () -> zip.open(entry)));
      }
    }
    if (arrays.isEmpty()) {
      throw invalid("is a zip file with no NumPy arrays. If it is a spreadsheet, save it as CSV");
    }
    return arrays;
  }

  /**
   * Beside a plane, a vector holds positions, and beside a real array a complex one is a spectrum.
   */
  private List<StoredArray> candidatesIn(List<StoredArray> arrays) {
    List<StoredArray> candidates =
        arrays.stream().filter(array -> array.unfit().isEmpty()).toList();
    for (Predicate<StoredArray> preferred :
        List.<Predicate<StoredArray>>of(
            array -> roughly(array.points()).equals(roughly(likely)),
            array -> array.points().size() > 1,
            array -> array.kind() == Kind.REAL,
            array -> !array.name().matches("[xyzXYZ]"))) {
      if (candidates.stream().anyMatch(preferred)) {
        candidates = candidates.stream().filter(preferred).toList();
      }
    }
    return candidates.isEmpty() && arrays.size() == 1 ? arrays : candidates;
  }

  /** Counts without their order, and without a point that may be a repeated edge. */
  private static List<Long> roughly(List<? extends Number> points) {
    return points.stream().map(count -> count.longValue() / 2).sorted().toList();
  }

  private StoredArray choose(List<StoredArray> arrays, List<StoredArray> candidates)
      throws SeveralArrays {
    if (arrays.size() > MOST_ARRAYS) {
      throw invalid("may hold at most " + MOST_ARRAYS + " arrays");
    }
    if (name.isPresent()) {
      String wanted = name.get().replace(" ", "");
      return Stream.concat(
              arrays.stream().filter(array -> array.name().replace(" ", "").equals(wanted)),
              IntStream.range(0, candidates.size())
                  .filter(i -> wanted.equals(String.valueOf(i + 1)))
                  .mapToObj(candidates::get))
          .findFirst()
          .orElseThrow(
              () ->
                  invalid("has no array named " + name.get() + ". It holds: " + describe(arrays)));
    }
    if (candidates.size() > 1) {
      throw new SeveralArrays(file, candidates);
    }
    return candidates.stream()
        .findFirst()
        .orElseThrow(
            () -> invalid("has no array that can be a field. It holds: " + describe(arrays)));
  }

  private Matrix load(List<StoredArray> arrays) throws IOException, SeveralArrays {
    StoredArray array = choose(arrays, candidatesIn(arrays));
    if (array.unfit().isPresent()) {
      throw invalid("the array " + array.describe() + " " + array.unfit().get());
    }
    checkMemory(Npy.shapeOf(array.points()));
    Matrix stored = array.contents().read();
    Matrix matrix = asTable(stored).orElseGet(() -> checked(stored));
    return matrix.with(matrix.box().naming(boxBeside(arrays)));
  }

  private void checkMemory(List<Long> shape) {
    if (!budget.fits(Matrix.reversed(shape))) {
      throw invalid(
          "has shape %s, which is too large for the %s MB of memory that Java may use"
              .formatted(Npy.shapeText(shape), budget.heapBytes() >> 20));
    }
  }

  /** An array may list points as a text file does, as N × 3 or as 3 × N. */
  private Optional<Matrix> asTable(Matrix array) {
    if (array.points().size() != 2
        || array.size().isPresent()
        || roughly(array.points()).equals(roughly(likely))) {
      return Optional.empty();
    }
    boolean lying = array.points().get(1) <= 4 && array.points().get(0) > PointRows.MOST_COLUMNS;
    Matrix rows = lying ? array.transposed() : array;
    int width = rows.points().get(0);
    Table.Cells cells = (row, column) -> rows.get(row * width + column);
    return Table.of(
            file + (lying ? ": column" : ": row"), rows.points().get(1), width, List.of(), cells)
        .withPositions(likely);
  }

  private Matrix checked(Matrix matrix) {
    for (int cell = 0; cell < matrix.cells(); cell++) {
      if (!(Math.abs(matrix.get(cell)) <= Matrix.MAX_VALUE)) {
        List<Integer> place = new ArrayList<>();
        for (int axis = 0; axis < matrix.points().size(); axis++) {
          place.add(0, cell / matrix.stride(axis) % matrix.points().get(axis));
        }
        throw invalid(
            "element %s (counted from 0) = %s".formatted(place, Table.tooLarge(matrix.get(cell))));
      }
    }
    return matrix;
  }

  /** What other arrays say of the box: numbers such as dx and Lx, and vectors x, y and z. */
  private Map<String, Double> boxBeside(List<StoredArray> arrays) throws IOException {
    Map<String, Double> named = new HashMap<>();
    for (StoredArray array : arrays) {
      String word = array.name().toLowerCase(Locale.ROOT);
      if (array.kind() != Kind.REAL && array.kind() != Kind.WHOLE) {
        continue;
      }
      if (word.matches(StatedBox.NAMES) && array.points().isEmpty()) {
        named.put(StatedBox.keyOf(word), array.contents().read().get(0));
      } else if (word.matches("[xyz]")
          && array.points().size() == 1
          && budget.fits(array.points())) {
        Matrix axis = array.contents().read();
        Axis.step(axis.cells(), axis::get).ifPresent(step -> named.putIfAbsent("d" + word, step));
      }
    }
    return named;
  }

  private BadInputException invalid(String reason) {
    return new BadInputException(file + ": " + reason);
  }

  static String describe(List<StoredArray> arrays) {
    return arrays.isEmpty()
        ? "nothing"
        : arrays.stream()
            .limit(MOST_LISTED)
            .map(array -> array.describe() + array.unfit().map(why -> ", which " + why).orElse(""))
            .collect(Collectors.joining("; ", "", arrays.size() > MOST_LISTED ? "; ..." : ""));
  }
}
