package pfclab.storage;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pfclab.scenario.Decimal;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** Reads a field from NumPy's .npy format: float32 or float64, in either byte or axis order. */
public final class NpyReader {
  /** A density is of order one. Far larger values are a mistake, and overflow the energy. */
  public static final double MAX_VALUE = 1000;

  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([^']*)'");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\d\\s,L]{0,200})\\)");

  private NpyReader() {}

  public static Field read(Path file, Grid grid) {
    try (DataInputStream input =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return read(file.toString(), input, grid);
    } catch (EOFException problem) {
      throw new BadInputException(file + ": is cut short", problem);
    } catch (IOException problem) {
      throw FileProblems.unreadable(file, problem);
    }
  }

  private static Field read(String name, DataInputStream input, Grid grid) throws IOException {
    String header = readHeader(name, input);
    Matcher type = TYPE.matcher(header);
    Matcher shapeText = SHAPE.matcher(header);
    if (!type.find() || !type.group(1).matches("[<>]f[48]") || !shapeText.find()) {
      throw new BadInputException(name + ": must hold one array of float64 or float32 numbers");
    }
    List<Long> shape =
        Pattern.compile("\\d{1,18}")
            .matcher(shapeText.group(1))
            .results()
            .map(digits -> Long.valueOf(digits.group()))
            .toList();
    if (!shape.equals(NpyWriter.shapeOf(grid))) {
      throw new BadInputException(
          name
              + ": has shape "
              + NpyWriter.shapeText(shape)
              + ", but domain.points = "
              + grid.points()
              + " needs shape "
              + NpyWriter.shapeText(NpyWriter.shapeOf(grid)));
    }
    boolean single = type.group(1).endsWith("4");
    boolean fortranOrder = header.matches("(?s).*'fortran_order':\\s*True.*");
    ByteBuffer item =
        ByteBuffer.allocate(single ? Float.BYTES : Double.BYTES)
            .order(type.group(1).startsWith("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    double[] values = new double[grid.cells()];
    int nx = grid.count(0);
    int ny = grid.count(1);
    int nz = grid.count(2);
    for (int index = 0; index < values.length; index++) {
      input.readFully(item.array());
      int cell = fortranOrder ? (index % nz * ny + index / nz % ny) * nx + index / nz / ny : index;
      values[cell] = single ? item.getFloat(0) : item.getDouble(0);
      if (!(Math.abs(values[cell]) <= MAX_VALUE)) {
        List<Integer> place =
            List.of(cell / nx / ny, cell / nx % ny, cell % nx).subList(3 - grid.dimension(), 3);
        throw new BadInputException(
            name
                + ": element "
                + place
                + " = "
                + Decimal.exact(values[cell])
                + " must be a number from -1000 to 1000");
      }
    }
    return Field.filledBy(grid, out -> System.arraycopy(values, 0, out, 0, out.length));
  }

  private static String readHeader(String name, DataInputStream input) throws IOException {
    if (!new String(input.readNBytes(NpyWriter.MAGIC.length()), StandardCharsets.ISO_8859_1)
        .equals(NpyWriter.MAGIC)) {
      throw new BadInputException(name + ": is not a NumPy .npy file");
    }
    int version = input.readUnsignedShort() >> 8;
    int length =
        version == 1
            ? Short.toUnsignedInt(Short.reverseBytes(input.readShort()))
            : Integer.reverseBytes(input.readInt());
    if (version < 1 || version > 3 || length < 0 || length > MAX_HEADER_BYTES) {
      throw new BadInputException(name + ": has a damaged .npy header");
    }
    byte[] header = new byte[length];
    input.readFully(header);
    return new String(header, StandardCharsets.ISO_8859_1);
  }
}
