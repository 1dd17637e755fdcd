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
  private static final Map<String, ElementType> TYPES =
      Map.of(
          "double",
          ElementType.FLOAT64,
          "float",
          ElementType.FLOAT32,
          "char",
          ElementType.INT8,
          "unsigned_char",
          ElementType.UINT8,
          "short",
          ElementType.INT16,
          "unsigned_short",
          ElementType.UINT16,
          "int",
          ElementType.INT32,
          "unsigned_int",
          ElementType.UINT32);
  private static final int LONGEST_LINE = 1000;
  private final Path file;
  private final byte[] content;
  private final ByteBuffer bytes;
  private final List<VtkArray> arrays = new ArrayList<>();
  private boolean binary;
  private List<Long> points = List.of();
  private List<Long> counts = List.of();
  private List<Double> steps = List.of();
  private long tuples;

  private LegacyVtk(Path file, byte[] content) {
    this.file = file;
    this.content = content;
    bytes = ByteBuffer.wrap(content);
  }

  static boolean begins(String head) {
    return head.matches("(?is).{0,6}# *vtk DataFile.*");
  }

  static List<VtkArray> arraysOf(Path file, byte[] content) {
    LegacyVtk vtk = new LegacyVtk(file, content);
    // The version and the title.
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
      case "SPACING", "ASPECT_RATIO" -> setSteps(List.of(number(), number(), number()));
      case "POINTS" -> readPositions(values(3 * count(), word()));
      case "POINT_DATA" -> beginData(points);
      case "CELL_DATA" -> beginData(points.stream().map(count -> Math.max(1, count - 1)).toList());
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

  /** Many programs write a spacing of 1 whatever it was, so that says nothing. */
  private void setSteps(List<Double> given) {
    steps = given.stream().allMatch(step -> step == 1) ? List.of() : given;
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

  private void readPositions(double[] positions) {
    if (points.isEmpty() || positions.length == 0 || 3 * product(points) != positions.length) {
      throw invalid("has " + positions.length / 3 + " POINTS, but DIMENSIONS are " + points);
    }
    List<Double> found = new ArrayList<>();
    int stride = 1;
    for (int axis = 0; axis < 3; axis++) {
      int count = Math.toIntExact(points.get(axis));
      double step =
          count == 1
              ? 1
              : (positions[3 * stride * (count - 1) + axis] - positions[axis]) / (count - 1);
      for (int point = 0; point < positions.length / 3; point++) {
        if (!(Math.abs(
                positions[3 * point + axis] - positions[axis] - (point / stride % count) * step)
            < Axis.ROUNDING * step)) {
          throw invalid(
              "is not a regular grid with x varying fastest, at point "
                  + point
                  + " (counted from 0)");
        }
      }
      found.add(step);
      stride *= count;
    }
    setSteps(found);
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

  /** It ends at a blank line. */
  private void skipMetadata() {
    restOfLine();
    String line;
    do {
      line = restOfLine();
    } while (!line.isEmpty());
  }

  private void keep(String name, long components, double[] values) {
    if (components == 1 && !counts.isEmpty() && values.length == tuples) {
      arrays.add(VtkArray.of(name, counts, steps, count -> values));
    }
  }

  private double[] values(long count, String typeName) {
    ElementType type = TYPES.get(typeName.toLowerCase(Locale.ROOT));
    if (type == null) {
      throw invalid("has numbers of the type " + typeName + ". Save them as float or double");
    }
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
