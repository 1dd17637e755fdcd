package pfclab.storage.fields;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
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

  private final MemoryBudget budget;

  public FieldReader(MemoryBudget budget) {
    this.budget = budget;
  }

  /** A field to start a run from, and the doubts about it. */
  public record Start(Field field, List<String> notes) {}

  /** Reads a field for this grid, as {@link #readStart} does. */
  public Field read(Path file, Optional<String> array, Grid grid) throws SeveralArrays {
    return readStart(file, array, false, grid).field();
  }

  /** Reads a field that has this grid's points, or else an odd count and so is resampled. */
  public Start readStart(Path file, Optional<String> array, boolean transpose, Grid grid)
      throws SeveralArrays {
    Grid stored =
        transpose ? new Grid(Matrix.reversed(grid.size()), Matrix.reversed(grid.points())) : grid;
    Matrix read = read(file, array, stored, true);
    Matrix matrix = (transpose ? read.transposed() : read).withoutRepeatedEdges();
    if (!matrix.points().equals(grid.points()) && !isOdd(read.points(), grid)) {
      throw wrongShape(file.toString(), read.points(), stored);
    }
    FieldNotes notes = new FieldNotes(matrix, grid.size(), FieldNotes.Remedies.SCENARIO);
    return new Start(matrix.resampledTo(grid), notes.asStartOn(grid));
  }

  /** No grid has an odd count, so such a field has to be resampled. */
  private static boolean isOdd(List<? extends Number> points, Grid grid) {
    return points.size() == grid.dimension()
        && points.stream().anyMatch(count -> count.longValue() % 2 == 1)
        && !FieldNotes.looksLikeATable(points);
  }

  /** Reads a field of any shape. The grid only settles what is ambiguous. */
  public Matrix readAnyShape(Path file, Optional<String> array, Grid likely) throws SeveralArrays {
    return read(file, array, likely, false);
  }

  private Matrix read(Path file, Optional<String> name, Grid grid, boolean exact)
      throws SeveralArrays {
    try {
      String head = InputFiles.head(file, MatFile.HEADER_BYTES);
      if (head.startsWith(CheckedZip.MAGIC)) {
        try (CheckedZip zip = new CheckedZip(file)) {
          return load(file, choose(file, arraysOf(file, zip), name, grid, exact), grid, exact);
        }
      }
      if (MatFile.begins(head)) {
        StoredArray array = choose(file, MatFile.arraysOf(file, head), name, grid, exact);
        return load(file, array, grid, exact);
      }
      if (LegacyVtk.begins(head) || VtkImage.begins(head)) {
        return readVtk(file, head, name, grid, exact);
      }
      if (name.isPresent()) {
        throw new BadInputException(file + ": has no named arrays, so leave out initial.array");
      }
      if (head.startsWith(Npy.MAGIC)) {
        Npy.Source bytes = () -> new BufferedInputStream(Files.newInputStream(file));
        return load(file, Npy.peek(file.toString(), "", Files.size(file), bytes), grid, exact);
      }
      return TextField.read(file, grid, budget);
    } catch (EOFException | ZipException problem) {
      throw new BadInputException(file + ": is cut short or damaged", problem);
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
  }

  private Matrix readVtk(Path file, String head, Optional<String> name, Grid grid, boolean exact)
      throws IOException, SeveralArrays {
    long mostBytes = Math.min(1 << 30, budget.heapBytes() / VTK_BYTES_PER_BYTE);
    if (Files.size(file) > mostBytes) {
      throw new BadInputException(
          file + ": a VTK file may have at most " + (mostBytes >> 20) + " MB");
    }
    byte[] content = Files.readAllBytes(file);
    List<VtkArray> found =
        LegacyVtk.begins(head)
            ? LegacyVtk.arraysOf(file, content)
            : VtkImage.arraysOf(file, content);
    List<StoredArray> arrays = found.stream().map(VtkArray::array).toList();
    StoredArray chosen = choose(file, arrays, name, grid, exact);
    List<Double> spacing = found.get(arrays.indexOf(chosen)).spacing();
    if (spacing.stream().anyMatch(step -> step <= 0)) {
      throw new BadInputException(
          file + ": has the spacing " + spacing + ", which must be positive");
    }
    Matrix matrix = load(file, chosen, grid, exact);
    return spacing.size() == matrix.points().size() ? matrix.withSpacing(spacing) : matrix;
  }

  private static List<StoredArray> arraysOf(Path file, CheckedZip zip) throws IOException {
    List<StoredArray> arrays = new ArrayList<>();
    for (String entry : zip.names()) {
      if (entry.endsWith(".npy") && arrays.size() <= MOST_ARRAYS) {
        String name = entry.replaceFirst("\\.npy$", "");
        arrays.add(Npy.peek(file.toString(), name, zip.size(entry), () -> zip.open(entry)));
      }
    }
    if (arrays.isEmpty()) {
      throw new BadInputException(
          file + ": is a zip file with no NumPy arrays. If it is a spreadsheet, save it as CSV");
    }
    return arrays;
  }

  private static StoredArray choose(
      Path file, List<StoredArray> arrays, Optional<String> name, Grid grid, boolean exact)
      throws SeveralArrays {
    if (arrays.size() > MOST_ARRAYS) {
      throw new BadInputException(file + ": may hold at most " + MOST_ARRAYS + " arrays");
    }
    if (name.isPresent()) {
      for (StoredArray array : arrays) {
        if (array.name().equals(name.get())) {
          return array;
        }
      }
      throw new BadInputException(
          file + ": has no array named " + name.get() + ". It holds: " + describe(arrays));
    }
    List<StoredArray> fit = arrays.stream().filter(StoredArray::canBeField).toList();
    if (fit.isEmpty() && arrays.size() != 1) {
      throw new BadInputException(
          file + ": has no array that can be a field. It holds: " + describe(arrays));
    }
    // Beside a plane or a volume, a vector holds coordinates or times.
    List<StoredArray> candidates =
        Stream.<Predicate<StoredArray>>of(
                array -> exact && nearlyFits(array, grid),
                array -> array.points().size() > 1,
                array -> true)
            .map(test -> fit.stream().filter(test).toList())
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(arrays);
    if (candidates.size() > 1) {
      throw new SeveralArrays(file, candidates);
    }
    return candidates.get(0);
  }

  /** One point more along an axis may be a repeated edge. */
  private static boolean nearlyFits(StoredArray array, Grid grid) {
    return array.points().stream()
        .map(count -> count / 2 * 2)
        .toList()
        .equals(grid.points().stream().map(Long::valueOf).toList());
  }

  private Matrix load(Path file, StoredArray array, Grid grid, boolean exact) throws IOException {
    String source = array.name().isEmpty() ? file.toString() : file + ", array " + array.name();
    String shaped = "has shape " + Npy.shapeText(array.shape());
    if (!array.canBeField()) {
      String wrongAxes = shaped + ", and a field has one to three axes";
      throw new BadInputException(source + ": " + array.unfit().orElse(wrongAxes));
    }
    boolean fits = budget.fits(array.points());
    boolean mayBeTable =
        array.points().size() == 2 && Collections.min(array.points()) <= PointRows.MOST_COLUMNS;
    if (exact
        && !nearlyFits(array, grid)
        && !(fits && (mayBeTable || isOdd(array.points(), grid)))) {
      throw wrongShape(source, array.points(), grid);
    }
    if (!exact && !fits) {
      throw new BadInputException(
          "%s: %s, which is too large for the %s MB of memory that Java may use"
              .formatted(source, shaped, budget.heapBytes() >> 20));
    }
    return array.load(source, grid);
  }

  private static BadInputException wrongShape(
      String source, List<? extends Number> points, Grid grid) {
    return new BadInputException(
        "%s: has shape %s, but domain.points = %s needs shape %s%s"
            .formatted(
                source,
                Npy.shapeText(Npy.shapeOf(points)),
                grid.points(),
                Npy.shapeText(Npy.shapeOf(grid.points())),
                Matrix.reversed(points).stream()
                        .map(Number::longValue)
                        .toList()
                        .equals(grid.points().stream().map(Long::valueOf).toList())
                    ? ". initial.transpose = true is for an array stored [x, y], and false for [y, x]"
                    : ""));
  }

  static String describe(List<StoredArray> arrays) {
    return arrays.isEmpty()
        ? "nothing"
        : arrays.stream()
            .limit(MOST_LISTED)
            .map(StoredArray::describe)
            .collect(Collectors.joining(", ", "", arrays.size() > MOST_LISTED ? ", ..." : ""));
  }
}
