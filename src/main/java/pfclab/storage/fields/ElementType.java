package pfclab.storage.fields;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.Stream;

/** A binary number format. */
enum ElementType {
  FLOAT64(8, 9),
  FLOAT32(4, 7),
  INT8(1, 1),
  UINT8(1, 2),
  INT16(2, 3),
  UINT16(2, 4),
  INT32(4, 5),
  UINT32(4, 6),
  INT64(8, 12),
  UINT64(8, 13);

  private final int bytes;
  private final int matlabCode;

  ElementType(int bytes, int matlabCode) {
    this.bytes = bytes;
    this.matlabCode = matlabCode;
  }

  static Optional<ElementType> ofMatlab(int code) {
    return Stream.of(values()).filter(type -> type.matlabCode == code).findAny();
  }

  /** The type with a name such as "Float64", in any letter case. */
  static Optional<ElementType> named(String name) {
    return Stream.of(values()).filter(type -> type.name().equalsIgnoreCase(name)).findAny();
  }

  int bytes() {
    return bytes;
  }

  double next(ByteBuffer buffer) {
    return switch (this) {
      case FLOAT64 -> buffer.getDouble();
      case FLOAT32 -> buffer.getFloat();
      case INT8 -> buffer.get();
      case UINT8 -> Byte.toUnsignedInt(buffer.get());
      case INT16 -> buffer.getShort();
      case UINT16 -> Short.toUnsignedInt(buffer.getShort());
      case INT32 -> buffer.getInt();
      case INT64, UINT64 -> (double) buffer.getLong();
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt());
    };
  }

  /** Reads the next values of a stream. */
  double[] read(InputStream input, ByteOrder order, int total) throws IOException {
    double[] out = new double[total];
    ByteBuffer buffer = ByteBuffer.allocate(bytes * Math.min(out.length, 1 << 12)).order(order);
    for (int done = 0; done < out.length; ) {
      int count = Math.min(out.length - done, buffer.capacity() / bytes);
      new DataInputStream(input).readFully(buffer.clear().array(), 0, count * bytes);
      for (int i = 0; i < count; i++) {
        out[done++] = next(buffer);
      }
    }
    return out;
  }
}
