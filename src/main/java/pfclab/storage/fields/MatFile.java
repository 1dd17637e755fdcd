package pfclab.storage.fields;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.CheckedZip;

/**
 * Lists the arrays in a MATLAB file of level 5, which is what {@code save -v6} and {@code -v7}
 * write. It checks each length against the file before it allocates. The library mfl-core does not,
 * and it prints a warning on Java 24 and later.
 */
final class MatFile {
  static final int HEADER_BYTES = 128;

  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int DOUBLE_CLASS = 6;
  private static final int SINGLE_CLASS = 7;
  private static final int OPAQUE_CLASS = 17;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int LONGEST_LABEL = 4096;
  private static final String WRONG_KIND = "must be a full, real matrix of type double or single";

  /** The type and length that begin each element. A packed tag shares its 8 bytes with the data. */
  private record Tag(int type, long bytes, boolean packed) {}

  private record Label(int flags, List<Long> shape, String name) {}

  private final Path file;
  private final ByteOrder order;

  private MatFile(Path file, ByteOrder order) {
    this.file = file;
    this.order = order;
  }

  static boolean begins(String head) {
    return head.length() >= HEADER_BYTES
        && head.substring(HEADER_BYTES - 4, HEADER_BYTES)
            .matches("\\x00[\\x01\\x02]IM|[\\x01\\x02]\\x00MI");
  }

  static List<StoredArray> arraysOf(Path file, String head) throws IOException {
    if (head.substring(HEADER_BYTES - 4, HEADER_BYTES - 2).indexOf(2) >= 0) {
      throw new BadInputException(
          file + ": is a MATLAB 7.3 file, which is HDF5. Save it with save(name, '-v7')");
    }
    boolean little = head.charAt(HEADER_BYTES - 2) == 'I';
    return new MatFile(file, little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN).list();
  }

  private List<StoredArray> list() throws IOException {
    List<StoredArray> arrays = new ArrayList<>();
    long size = Files.size(file);
    for (long offset = HEADER_BYTES;
        offset + Long.BYTES <= size && arrays.size() <= FieldReader.MOST_ARRAYS; ) {
      long start = offset;
      try (InputStream input = openAt(start)) {
        Tag tag = readTag(input);
        offset += Long.BYTES + tag.bytes();
        if (offset > size) {
          throw StoredArray.overclaims(file.toString(), tag.bytes());
        }
        try (InputStream body = enter(tag, input)) {
          Label label = readLabel(body);
          int kind = label.flags() & 0xFF;
          boolean real =
              (kind == DOUBLE_CLASS || kind == SINGLE_CLASS) && (label.flags() & COMPLEX_FLAG) == 0;
          Optional<String> unfit = real ? Optional.empty() : Optional.of(WRONG_KIND);
          arrays.add(
              new StoredArray(label.name(), label.shape(), true, unfit, n -> readValues(start, n)));
        }
      }
    }
    return arrays;
  }

  private double[] readValues(long offset, int count) throws IOException {
    try (InputStream input = openAt(offset)) {
      Tag outer = readTag(input);
      try (InputStream body = enter(outer, input)) {
        readLabel(body);
        Tag data = readTag(body);
        // MATLAB stores whole-valued doubles in the smallest type that holds them.
        ElementType type = ElementType.ofMatlab(data.type()).orElseThrow(this::damaged);
        if (data.bytes() != (long) count * type.bytes()) {
          throw damaged();
        }
        if (data.bytes()
            > outer.bytes() * (outer.type() == COMPRESSED ? CheckedZip.MOST_COMPRESSION : 1)) {
          throw StoredArray.overclaims(file.toString(), data.bytes());
        }
        double[] values = new double[count];
        type.read(body, order, values);
        // Reading past the padding makes the inflater verify its checksum.
        body.readNBytes(2 * Long.BYTES);
        return values;
      }
    }
  }

  private InputStream openAt(long offset) throws IOException {
    return new BufferedInputStream(
        Channels.newInputStream(Files.newByteChannel(file).position(offset)));
  }

  /** Returns a stream at the start of the matrix that this element is, or holds. */
  private InputStream enter(Tag tag, InputStream input) throws IOException {
    InputStream body = tag.type() == COMPRESSED ? new InflaterInputStream(input) : input;
    if ((tag.type() == COMPRESSED ? readTag(body) : tag).type() != MATRIX) {
      throw damaged();
    }
    return body;
  }

  private Label readLabel(InputStream body) throws IOException {
    IntBuffer flags = readSmall(body).asIntBuffer();
    if (!flags.hasRemaining()) {
      throw damaged();
    }
    List<Long> shape = new ArrayList<>();
    if ((flags.get(0) & 0xFF) != OPAQUE_CLASS) {
      for (IntBuffer counts = readSmall(body).asIntBuffer(); counts.hasRemaining(); ) {
        shape.add(Integer.toUnsignedLong(counts.get()));
      }
    }
    return new Label(
        flags.get(0), shape, StandardCharsets.UTF_8.decode(readSmall(body)).toString());
  }

  private ByteBuffer readSmall(InputStream body) throws IOException {
    Tag tag = readTag(body);
    if (tag.bytes() > (tag.packed() ? Integer.BYTES : LONGEST_LABEL)) {
      throw damaged();
    }
    int length = (int) tag.bytes();
    return read(body, tag.packed() ? Integer.BYTES : (length + 7) / 8 * 8).limit(length);
  }

  private Tag readTag(InputStream input) throws IOException {
    int first = read(input, Integer.BYTES).getInt();
    return first >>> 16 != 0
        ? new Tag(first & 0xFFFF, first >>> 16, true)
        : new Tag(first, Integer.toUnsignedLong(read(input, Integer.BYTES).getInt()), false);
  }

  private ByteBuffer read(InputStream input, int count) throws IOException {
    byte[] bytes = new byte[count];
    new DataInputStream(input).readFully(bytes);
    return ByteBuffer.wrap(bytes).order(order);
  }

  private BadInputException damaged() {
    return new BadInputException(file + ": is a damaged MATLAB file");
  }
}
