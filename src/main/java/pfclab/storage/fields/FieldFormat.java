package pfclab.storage.fields;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/** The formats that a field can be exported in. */
public enum FieldFormat {
  /** For NumPy. */
  NPY,
  /** A row for each y; in three dimensions, rows of {@code i,j,k,phi}. */
  CSV,
  /** VTK image data, for ParaView. */
  VTI;

  public void write(Field field, OutputStream output) throws IOException {
    switch (this) {
      case NPY -> Npy.write(field, output);
      case CSV -> writeCsv(field, output);
      case VTI -> writeVti(field, output);
    }
  }

  private static void writeCsv(Field field, OutputStream output) throws IOException {
    Grid grid = field.grid();
    int nx = grid.count(0);
    int ny = grid.count(1);
    boolean volume = grid.dimension() == 3;
    Writer text = new BufferedWriter(new OutputStreamWriter(output, StandardCharsets.US_ASCII));
    text.write(volume ? "i,j,k,phi\n" : "");
    for (int cell = 0; cell < grid.cells(); cell++) {
      text.write(volume ? cell % nx + "," + cell / nx % ny + "," + cell / nx / ny + "," : "");
      text.write(Decimal.exact(field.get(cell)));
      text.write(grid.dimension() == 2 && cell % nx < nx - 1 ? ',' : '\n');
    }
    text.flush();
  }

  private static void writeVti(Field field, OutputStream output) throws IOException {
    Grid grid = field.grid();
    String extent = alongAxes(axis -> "0 " + (grid.count(axis) - 1));
    String spacing = alongAxes(axis -> Decimal.exact(grid.spacing(axis)));
    output.write(
        """
      <?xml version="1.0"?>
      <VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
      <ImageData WholeExtent="%1$s" Origin="0 0 0" Spacing="%2$s"%3$s>
      <Piece Extent="%1$s">
      <PointData Scalars="phi">
      <DataArray type="Float64" Name="phi" format="binary">
      """
            .formatted(
                extent,
                spacing,
                grid.shear() == 0
                    ? ""
                    : " Direction=\"1 " + Decimal.exact(grid.shear()) + " 0 0 1 0 0 0 1\"")
            .getBytes(StandardCharsets.US_ASCII));
    ByteBuffer data =
        ByteBuffer.allocate(Math.toIntExact(Long.BYTES * (1L + grid.cells())))
            .order(ByteOrder.LITTLE_ENDIAN)
            .putLong((long) Double.BYTES * grid.cells());
    IntStream.range(0, grid.cells()).forEach(cell -> data.putDouble(field.get(cell)));
    output.write(Base64.getEncoder().encode(data.array()));
    output.write(
        "\n</DataArray>\n</PointData>\n</Piece>\n</ImageData>\n</VTKFile>\n"
            .getBytes(StandardCharsets.US_ASCII));
  }

  private static String alongAxes(IntFunction<String> value) {
    return value.apply(0) + " " + value.apply(1) + " " + value.apply(2);
  }
}
