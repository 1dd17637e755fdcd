package pfclab.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** Writes a field in NumPy's .npy format, as float64. */
public final class NpyWriter {
  static final String MAGIC = "\u0093NUMPY";

  private NpyWriter() {}

  public static void write(Field field, OutputStream output) throws IOException {
    String header =
        "{'descr': '<f8', 'fortran_order': False, 'shape': "
            + shapeText(shapeOf(field.grid()))
            + ", }";
    // The format pads the ten leading bytes and the header to a multiple of 64.
    header += " ".repeat(Math.floorMod(-11 - header.length(), 64)) + "\n";
    String lead = MAGIC + (char) 1 + (char) 0 + (char) header.length() + (char) 0;
    output.write((lead + header).getBytes(StandardCharsets.ISO_8859_1));
    double[] row = new double[field.grid().count(0)];
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * row.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int cell = 0; cell < field.grid().cells(); cell += row.length) {
      field.copyTo(cell, row);
      bytes.asDoubleBuffer().put(row);
      output.write(bytes.array());
    }
  }

  /** NumPy lists the slowest axis first: (nz, ny, nx). */
  static List<Long> shapeOf(Grid grid) {
    return IntStream.range(0, grid.dimension())
        .mapToObj(axis -> (long) grid.count(grid.dimension() - 1 - axis))
        .toList();
  }

  static String shapeText(List<Long> shape) {
    return shape.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "(", shape.size() == 1 ? ",)" : ")"));
  }
}
