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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import pfclab.storage.fields.StoredArray.Kind;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.CheckedZip;

/**
 * Lists the arrays in a MATLAB file, as {@code save -v4}, {@code -v6} and {@code -v7} write it. It
 * checks each length against the file before it allocates. The library mfl-core does not, and it
 * prints a warning on Java 24 and later.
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

  /** Version 4 has no signature. It begins with a type, two counts, a flag and a name's length. */
  private static final Pattern LITTLE_VERSION_4 =
      Pattern.compile("(?s)[\\x00-\\x34]\\x00{3}.{8}[\\x00\\x01]\\x00{3}.\\x00{3}[A-Za-z].*");

  private static final List<ElementType> VERSION_4_TYPES =
      List.of(
          ElementType.FLOAT64,
          ElementType.FLOAT32,
          ElementType.INT32,
          ElementType.INT16,
          ElementType.UINT16,
          ElementType.UINT8);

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
    return LITTLE_VERSION_4.matcher(head).matches()
        || head.matches("(?s).{124}(\\x00[\\x01\\x02]IM|[\\x01\\x02]\\x00MI)");
  }

  static List<StoredArray> arraysOf(Path file, String head) throws IOException {
    if (LITTLE_VERSION_4.matcher(head).matches()) {
      return new MatFile(file, ByteOrder.LITTLE_ENDIAN).listVersion4();
    }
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
          boolean floats = List.of(DOUBLE_CLASS, SINGLE_CLASS).contains(label.flags() & 0xFF);
          boolean complex = (label.flags() & COMPLEX_FLAG) != 0;
          Kind kind = !floats ? Kind.OTHER : complex ? Kind.COMPLEX : Kind.REAL;
          arrays.add(
              StoredArray.of(
                  label.name(), label.shape(), true, kind, n -> readValues(start, n, kind)));
        }
      }
    }
    return arrays;
  }

  private double[] readValues(long offset, int count, Kind kind) throws IOException {
    try (InputStream input = openAt(offset)) {
      Tag outer = readTag(input);
      long mostBytes =
          outer.bytes() * (outer.type() == COMPRESSED ? CheckedZip.MOST_COMPRESSION : 1);
      try (InputStream body = enter(outer, input)) {
        readLabel(body);
        double[] values = realValues(kind, count, n -> readPart(body, n, mostBytes));
        // Reading past the end makes the inflater verify its checksum.
        body.readNBytes(Long.BYTES);
        return values;
      }
    }
  }

  /** A complex matrix stores all its real parts, and then all its imaginary ones. */
  private double[] realValues(Kind kind, int count, StoredArray.Values parts) throws IOException {
    double[] real = parts.read(count);
    if (kind != Kind.COMPLEX) {
      return real;
    }
    double[] imaginary = parts.read(count);
    return StoredArray.realPart(file.toString(), count, i -> real[i], i -> imaginary[i]);
  }

  private double[] readPart(InputStream body, int count, long mostBytes) throws IOException {
    Tag data = readTag(body);
    // MATLAB stores whole-valued doubles in the smallest type that holds them.
    ElementType type = ElementType.ofMatlab(data.type()).orElseThrow(this::damaged);
    if (data.bytes() != (long) count * type.bytes()) {
      throw damaged();
    }
    if (data.bytes() > mostBytes) {
      throw StoredArray.overclaims(file.toString(), data.bytes());
    }
    double[] values = type.read(body, order, count);
    body.readNBytes(Math.floorMod(-data.bytes(), data.packed() ? Integer.BYTES : Long.BYTES));
    return values;
  }

  /** The tens of a matrix's type give the format of its numbers. Its units are 0 if it is full. */
  private List<StoredArray> listVersion4() throws IOException {
    List<StoredArray> arrays = new ArrayList<>();
    for (long offset = 0; offset < Files.size(file) && arrays.size() <= FieldReader.MOST_ARRAYS; ) {
      try (InputStream input = openAt(offset)) {
        int[] head = new int[5];
        read(input, Integer.BYTES * head.length).asIntBuffer().get(head);
        if (IntStream.of(head).anyMatch(n -> n < 0) || head[0] > 52 || head[4] > LONGEST_LABEL) {
          throw damaged();
        }
        String name = StandardCharsets.UTF_8.decode(read(input, head[4])).toString().trim();
        ElementType type = VERSION_4_TYPES.get(head[0] / 10);
        Kind kind = head[0] % 10 != 0 ? Kind.OTHER : head[3] != 0 ? Kind.COMPLEX : Kind.REAL;
        long start = offset + Integer.BYTES * 5L + head[4];
        double bytes = (head[3] != 0 ? 2.0 : 1.0) * head[1] * head[2] * type.bytes();
        if (start + bytes > Files.size(file)) {
          throw StoredArray.overclaims(file.toString(), (long) bytes);
        }
        offset = start + (long) bytes;
        StoredArray.Values values =
            count -> {
              try (InputStream data = openAt(start)) {
                return realValues(kind, count, n -> type.read(data, order, n));
              }
            };
        arrays.add(
            StoredArray.of(name, List.of((long) head[1], (long) head[2]), true, kind, values));
      }
    }
    return arrays;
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
