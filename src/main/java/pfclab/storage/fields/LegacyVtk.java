package pfclab.storage.fields;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pfclab.storage.files.BadInputException;

/** Reads a legacy VTK file of evenly spaced points, in ASCII or BINARY. */
final class LegacyVtk {
  /** VTK's own names for types. Its others, such as vtktypeint64, end in their usual names. */
  private static final Map<String, String> TYPES =
      Map.of(
          "double",
          "float64",
          "float",
          "float32",
          "char",
          "int8",
          "short",
          "int16",
          "int",
          "int32",
          "long",
          "int64",
          "vtkidtype",
          "int32");

  private static final int LONGEST_LINE = 1000;
  private final Path file;
  private final byte[] content;
  private final ByteBuffer bytes;
  private final List<StoredArray> arrays = new ArrayList<>();
  private boolean binary;
  private List<Long> points = List.of();
  private List<Long> counts = List.of();
  private final double[] steps = {1, 1, 1};
  private double[] positions = {};
  private long tuples;
  private long lastComponents;

  private LegacyVtk(Path file, byte[] content) {
    this.file = file;
    this.content = content;
    bytes = ByteBuffer.wrap(content);
  }

  static boolean begins(String head) {
    return head.matches("(?is).{0,6}# *vtk DataFile.*");
  }

  static List<StoredArray> arraysOf(Path file, byte[] content) {
    LegacyVtk vtk = new LegacyVtk(file, content);
    // The first two lines hold the version and the title.
    vtk.word();
    vtk.restOfLine();
    vtk.restOfLine();
    for (String word = vtk.word(); !word.isEmpty(); word = vtk.word()) {
      vtk.section(word);
    }
    return vtk.arrays;
  }

  private void section(String keyword) {
    switch (keyword.toUpperCase(Locale.ROOT)) {
      case "ASCII" -> binary = false;
      case "BINARY" -> binary = true;
      case "DATASET" -> {
        String kind = word();
        if (!kind.matches("(?i)STRUCTURED_(POINTS|GRID)")) {
          throw invalid(
              "holds a VTK "
                  + kind
                  + ". Save it as STRUCTURED_POINTS or a regular STRUCTURED_GRID");
        }
      }
      case "DIMENSIONS" -> points = List.of(count(), count(), count());
      case "ORIGIN" -> restOfLine();
      case "SPACING", "ASPECT_RATIO" -> Arrays.setAll(steps, axis -> number());
      case "POINTS" -> positions = values(3 * count(), word());
      case "POINT_DATA" -> beginData(points);
      case "CELL_DATA" -> beginData(VtkImage.cellsBetween(points));
      case "SCALARS" -> readScalars();
      case "VECTORS", "NORMALS" -> keep(word(), 3, values(3 * tuples, word()));
      case "TENSORS" -> keep(word(), 9, values(9 * tuples, word()));
      case "FIELD" -> readFieldArrays();
      case "METADATA" -> skipMetadata();
      default ->
          throw invalid(
              "has " + keyword + " where a VTK keyword should be. Check the counts above it");
    }
  }

  private void beginData(List<Long> shape) {
    counts = shape;
    tuples = count();
    if (shape.isEmpty() || product(shape) != (double) tuples) {
      throw invalid("has data for " + tuples + " places, but DIMENSIONS are " + points);
    }
  }

  private static double product(List<Long> shape) {
    return shape.stream().mapToDouble(count -> (double) count).reduce(1, (a, b) -> a * b);
  }

  /** A grid that lists its points may do so in any order, as a table of points may. */
  private Matrix atPositions(double[] values, List<Long> shape) {
    int count = positions.length / 3;
    boolean ofCells = !shape.equals(points);
    if (count != product(points)) {
      throw invalid("has " + count + " POINTS, but DIMENSIONS are " + points);
    }
    Table.Cells cells =
        (row, column) -> column < 3 ? positions[3 * row + column] : ofCells ? 0 : values[row];
    Matrix placed =
        PointRows.read(Table.of(file + ": point", count, 4, List.of("i", "j", "k", "phi"), cells))
            .orElseThrow(() -> invalid("is not a regular grid"));
    if (!ofCells) {
      return placed;
    }
    List<Integer> corners = points.stream().filter(n -> n > 1).map(Long::intValue).toList();
    if (!placed.points().equals(corners) || (corners.size() > 1 && positions[0] == positions[3])) {
      throw invalid("has CELL_DATA, so its POINTS must have x varying fastest");
    }
    return new Matrix(corners.stream().map(n -> n - 1).toList(), values).with(placed.box());
  }

  private void readScalars() {
    String name = word();
    String type = word();
    String rest = restOfLine();
    long components = rest.matches("[1-4]") ? Long.parseLong(rest) : 1;
    int start = bytes.position();
    if (word().equalsIgnoreCase("LOOKUP_TABLE")) {
      word();
    } else {
      bytes.position(start - 1);
    }
    keep(name, components, values(components * tuples, type));
  }

  private void readFieldArrays() {
    word();
    for (long left = count(); left > 0; left--) {
      String name = word();
      if (name.equals("METADATA")) {
        skipMetadata();
        name = word();
      }
      long components = count();
      keep(name, components, values(components * count(), word()));
    }
  }

  /** Metadata end at a blank line, but the name of a component may be blank too. */
  private void skipMetadata() {
    restOfLine();
    for (String line = restOfLine(); !line.isEmpty(); line = restOfLine()) {
      for (long left = line.equals("COMPONENT_NAMES") ? lastComponents : 0;
          left > 0 && bytes.hasRemaining();
          left--) {
        restOfLine();
      }
    }
  }

  private void keep(String name, long components, double[] values) {
    lastComponents = components;
    List<Long> shape = counts;
    if (shape.isEmpty() || values.length != components * tuples) {
      return;
    }
    StatedBox box = StatedBox.unlessIndices(VtkImage.alongLongAxes(file, shape, steps));
    StoredArray array = VtkImage.array(name, shape, components, count -> values);
    arrays.add(
        array.then(read -> positions.length == 0 ? read.with(box) : atPositions(values, shape)));
  }

  private double[] values(long count, String typeName) {
    String bare = typeName.toLowerCase(Locale.ROOT).replaceFirst("^(vtktype|(un)?signed_)", "");
    ElementType type =
        ElementType.named(
                (typeName.startsWith("unsigned") ? "u" : "") + TYPES.getOrDefault(bare, bare))
            .orElseThrow(
                () -> invalid("has numbers of the type " + typeName + ". Save them as double"));
    if (binary) {
      restOfLine();
    }
    if (count > bytes.remaining() / (binary ? type.bytes() : 2)) {
      throw invalid("is cut short: it claims " + count + " values, more than it holds");
    }
    double[] values = new double[(int) count];
    Arrays.setAll(values, i -> binary ? type.next(bytes) : number());
    return values;
  }

  private long count() {
    String word = word();
    if (!word.matches("\\d{1,9}")) {
      throw invalid("has \"" + word + "\" where a count should be");
    }
    return Long.parseLong(word);
  }

  private double number() {
    String word = word();
    double number = Dialect.number(word);
    if (!Double.isFinite(number)) {
      throw invalid(
          word.isEmpty() ? "is cut short" : "has " + word + " where a finite number should be");
    }
    return number;
  }

  private String word() {
    while (bytes.hasRemaining() && Character.isWhitespace(bytes.get(bytes.position()))) {
      bytes.get();
    }
    int start = bytes.position();
    while (bytes.hasRemaining() && !Character.isWhitespace(bytes.get(bytes.position()))) {
      bytes.get();
    }
    return textFrom(start);
  }

  private String restOfLine() {
    int start = bytes.position();
    boolean ended = false;
    while (bytes.hasRemaining() && !ended) {
      ended = bytes.get() == '\n';
    }
    return textFrom(start).strip();
  }

  private String textFrom(int start) {
    return new String(
        content, start, Math.min(LONGEST_LINE, bytes.position() - start), StandardCharsets.UTF_8);
  }

  private BadInputException invalid(String reason) {
    return new BadInputException(file + ": " + reason);
  }
}
