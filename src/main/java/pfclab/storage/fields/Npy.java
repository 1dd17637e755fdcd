package pfclab.storage.fields;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pfclab.spectral.Field;
import pfclab.storage.fields.StoredArray.Kind;
import pfclab.storage.files.BadInputException;

/** NumPy's .npy format. It is written as little-endian float64, in C order. */
public final class Npy {
  static final String MAGIC = "\u0093NUMPY";

  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final Pattern COUNT = Pattern.compile("\\d{1,18}");
  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([^']*)'");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\d\\s,L]{0,400})\\)");
  private static final Map<String, ElementType> TYPES =
      Map.of(
          "f8",
          ElementType.FLOAT64,
          "c16",
          ElementType.FLOAT64,
          "f4",
          ElementType.FLOAT32,
          "c8",
          ElementType.FLOAT32,
          "i8",
          ElementType.INT64,
          "i4",
          ElementType.INT32);

  /** Opens a new stream on the same bytes each time. */
  @FunctionalInterface
  interface Source {
    InputStream open() throws IOException;
  }

  private record Header(String type, List<Long> shape, boolean fortranOrder, int bytes) {}

  private Npy() {}

  public static void write(Field field, OutputStream output) throws IOException {
    writeHeader(shapeOf(field.grid().points()), output);
    double[] row = new double[field.grid().count(0)];
    for (int cell = 0; cell < field.grid().cells(); cell += row.length) {
      field.copyTo(cell, row);
      writeValues(row, output);
    }
  }

  public static void writeHeader(List<Long> shape, OutputStream output) throws IOException {
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': " + shapeText(shape) + ", }";
    // The format pads the ten leading bytes and the header to a multiple of 64.
    header += " ".repeat(Math.floorMod(-11 - header.length(), 64)) + "\n";
    String lead = MAGIC + (char) 1 + (char) 0 + (char) header.length() + (char) 0;
    output.write((lead + header).getBytes(StandardCharsets.ISO_8859_1));
  }

  public static void writeValues(double[] values, OutputStream output) throws IOException {
    int batch = Math.min(values.length, 1 << 12);
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * batch).order(ByteOrder.LITTLE_ENDIAN);
    for (int done = 0; done < values.length; done += batch) {
      int count = Math.min(batch, values.length - done);
      bytes.asDoubleBuffer().put(values, done, count);
      output.write(bytes.array(), 0, Double.BYTES * count);
    }
  }

  /** Reads the header of an array that this class wrote, and returns its shape. */
  public static List<Long> readShape(String source, InputStream input) throws IOException {
    return readHeader(source, input).shape();
  }

  /** Reads the next values of an array that this class wrote. */
  public static double[] readValues(InputStream input, int count) throws IOException {
    return ElementType.FLOAT64.read(input, ByteOrder.LITTLE_ENDIAN, count);
  }

  /** NumPy lists the slowest axis first: (nz, ny, nx). */
  public static List<Long> shapeOf(List<? extends Number> points) {
    return Matrix.reversed(points).stream().map(Number::longValue).toList();
  }

  static String shapeText(List<? extends Number> shape) {
    return shape.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "(", shape.size() == 1 ? ",)" : ")"));
  }

  /** Reads only the header of an array, whose file or zip entry has {@code size} bytes. */
  static StoredArray peek(String source, String name, long size, Source bytes) throws IOException {
    Header header;
    try (InputStream input = bytes.open()) {
      header = readHeader(source, input);
    }
    String code = header.type().replaceFirst("^[<>]", "");
    ElementType type = TYPES.getOrDefault(code, ElementType.UINT8);
    ByteOrder order =
        header.type().startsWith("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    Kind kind =
        !TYPES.containsKey(code)
            ? Kind.OTHER
            : code.startsWith("c") ? Kind.COMPLEX : code.startsWith("i") ? Kind.WHOLE : Kind.REAL;
    int parts = kind == Kind.COMPLEX ? 2 : 1;
    return StoredArray.of(
        name,
        header.shape(),
        header.fortranOrder(),
        kind,
        count -> {
          if ((long) parts * count * type.bytes() > size - header.bytes()) {
            throw StoredArray.overclaims(source, (long) parts * count * type.bytes());
          }
          try (InputStream input = bytes.open()) {
            input.skipNBytes(header.bytes());
            double[] values = type.read(input, order, parts * count);
            // A checksummed stream is checked at its end.
            input.readNBytes(1);
            return parts == 1
                ? values
                : StoredArray.realPart(source, count, i -> values[2 * i], i -> values[2 * i + 1]);
          }
        });
  }

  private static Header readHeader(String source, InputStream stream) throws IOException {
    DataInputStream input = new DataInputStream(stream);
    String magic = new String(input.readNBytes(MAGIC.length()), StandardCharsets.ISO_8859_1);
    int version = input.readUnsignedShort() >> 8;
    int length =
        version == 1
            ? Short.toUnsignedInt(Short.reverseBytes(input.readShort()))
            : Integer.reverseBytes(input.readInt());
    if (magic.equals(MAGIC)
        && version >= 1
        && version <= 3
        && length >= 0
        && length <= MAX_HEADER_BYTES) {
      byte[] bytes = new byte[length];
      input.readFully(bytes);
      String text = new String(bytes, StandardCharsets.ISO_8859_1);
      Matcher type = TYPE.matcher(text);
      Matcher shape = SHAPE.matcher(text);
      if (shape.find()) {
        List<Long> counts =
            COUNT.matcher(shape.group(1)).results().map(n -> Long.valueOf(n.group())).toList();
        return new Header(
            type.find() ? type.group(1) : "",
            counts,
            text.matches("(?s).*'fortran_order':\\s*True.*"),
            length + (version == 1 ? 10 : 12));
      }
    }
    throw new BadInputException(source + ": has a damaged .npy header");
  }
}
