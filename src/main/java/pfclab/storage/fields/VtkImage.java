package pfclab.storage.fields;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;

/** Reads VTK image data in XML. Its arrays may be inline or appended, and packed with zlib. */
final class VtkImage {
  private final Path file;
  private final byte[] content;
  private final Map<String, StoredArray> arrays = new LinkedHashMap<>();

  /** The attributes of the latest element of each name. */
  private final Map<String, Map<String, String>> elements = new HashMap<>();

  /** Where the appended data begin, just after an underscore. */
  private int appended;

  private VtkImage(Path file, byte[] content) {
    this.file = file;
    this.content = content;
  }

  static boolean begins(String head) {
    return head.matches("(?s).{0,6}<(\\?xml|VTKFile).*");
  }

  static List<StoredArray> arraysOf(Path file, byte[] content) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    VtkImage image = new VtkImage(file, content);
    // Appended data are not XML, so the parser is given only what comes before them.
    String bytes = new String(content, StandardCharsets.ISO_8859_1);
    int tag = bytes.indexOf("<AppendedData");
    image.appended = tag < 0 ? content.length : bytes.indexOf('_', tag) + 1;
    String xml = new String(content, 0, image.appended, StandardCharsets.UTF_8);
    try {
      String closed =
          xml.replaceFirst("^\uFEFF", "") + (tag < 0 ? "" : "</AppendedData></VTKFile>");
      image.parse(factory.createXMLStreamReader(new StringReader(closed)));
      return List.copyOf(image.arrays.values());
    } catch (XMLStreamException problem) {
      throw new BadInputException(
          file + ": is cut short or damaged, or is not VTK image data", problem);
    }
  }

  private void parse(XMLStreamReader xml) throws XMLStreamException {
    String section = "";
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      String name = xml.getLocalName();
      Map<String, String> attributes = new HashMap<>();
      IntStream.range(0, xml.getAttributeCount())
          .forEach(i -> attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i)));
      elements.put(name, attributes);
      if (!attribute("VTKFile", "type", "").equals("ImageData")) {
        throw invalid("is not VTK image data. Save it as .vti, or as legacy .vtk");
      }
      section = name.endsWith("Data") ? name : section;
      if (name.equals("DataArray") && section.matches("(Point|Cell)Data")) {
        String text = xml.next() == XMLStreamConstants.CHARACTERS ? xml.getText() : "";
        addArray(attributes, text, section.equals("CellData"));
      }
    }
  }

  private void addArray(Map<String, String> array, String text, boolean ofCells) {
    String whole = attribute("ImageData", "WholeExtent", "");
    double[] extent = numbers(whole, 6);
    List<Long> points =
        IntStream.range(0, 3)
            .mapToObj(i -> (long) (extent[2 * i + 1] - extent[2 * i] + 1))
            .toList();
    if (points.stream().anyMatch(count -> count < 1 || count > Grid.MAX_CELLS)) {
      throw invalid("has an impossible WholeExtent");
    }
    if (!Arrays.equals(extent, numbers(attribute("Piece", "Extent", whole), 6))) {
      throw invalid("is split into pieces. Save it as one");
    }
    List<Long> counts = ofCells ? cellsBetween(points) : points;
    double[] steps = numbers(attribute("ImageData", "Spacing", "1 1 1"), 3);
    double[] direction = numbers(attribute("ImageData", "Direction", "1 0 0 0 1 0 0 0 1"), 9);
    double shear = counts.get(2) == 1 ? direction[1] : 0;
    boolean upright =
        IntStream.range(0, 9).allMatch(i -> direction[i] == (i == 1 ? shear : i % 4 == 0 ? 1 : 0));
    StatedBox box =
        new StatedBox(alongLongAxes(file, counts, steps), upright ? shear : 0, Map.of());
    String turned = "the image's Direction is not a shear along x, and is left out.";
    long components = (long) numbers(array.getOrDefault("NumberOfComponents", "1"), 1)[0];
    StoredArray found =
        array(array.getOrDefault("Name", ""), counts, components, n -> values(array, text, n))
            .then(read -> upright ? read.with(box) : read.with(box).noting(turned));
    // VTK may write the whole image again for each piece that it is asked for.
    arrays.putIfAbsent(found.describe(), found);
  }

  /** An array of either kind of VTK file, with these counts along x, y and z. */
  static StoredArray array(
      String name, List<Long> counts, long components, StoredArray.Values values) {
    StoredArray.Kind kind = components == 1 ? StoredArray.Kind.REAL : StoredArray.Kind.VECTOR;
    return StoredArray.of(name, Matrix.reversed(counts), false, kind, values);
  }

  static List<Long> cellsBetween(List<Long> points) {
    return points.stream().map(count -> Math.max(1, count - 1)).toList();
  }

  /** The steps along the axes that have more than one point. */
  static List<Double> alongLongAxes(Path file, List<Long> counts, double[] steps) {
    List<Double> kept =
        IntStream.range(0, 3).filter(i -> counts.get(i) > 1).mapToObj(i -> steps[i]).toList();
    if (kept.stream().anyMatch(step -> step <= 0)) {
      throw new BadInputException(file + ": has the spacing " + kept + ", which must be positive");
    }
    return kept;
  }

  private double[] values(Map<String, String> array, String text, int count) throws IOException {
    if (array.getOrDefault("format", "").equals("ascii")) {
      return numbers(text, count);
    }
    String typeName = array.getOrDefault("type", "");
    ElementType type =
        ElementType.named(typeName)
            .orElseThrow(
                () -> invalid("has numbers of the type " + typeName + ". Save them as Float64"));
    InputStream input =
        array.getOrDefault("format", "").equals("appended") ? appendedAt(array) : decoded(text);
    String compressor = attribute("VTKFile", "compressor", "");
    if (!compressor.matches("|vtkZLibDataCompressor")) {
      throw invalid("is packed by " + compressor + ". Save it with the compressor ZLib, or none");
    }
    // Plain data begin with their length. Packed data begin with the number of their blocks, the
    // length of a block and of the last one, and then each block's packed length.
    double[] head = header(input, compressor.isEmpty() ? 1 : 3);
    double bytes =
        compressor.isEmpty() ? head[0] : head[0] * head[1] - (head[2] > 0 ? head[1] - head[2] : 0);
    if (bytes != (double) count * type.bytes()) {
      throw invalid("does not hold the " + count + " values of its WholeExtent");
    }
    return type.read(
        compressor.isEmpty() ? input : inflated(input, head[0], bytes), order(), count);
  }

  private InputStream appendedAt(Map<String, String> array) throws IOException {
    double offset = numbers(array.getOrDefault("offset", ""), 1)[0];
    if (offset < 0 || appended + offset >= content.length) {
      throw new EOFException();
    }
    int start = appended + (int) offset;
    if (attribute("AppendedData", "encoding", "").equals("raw")) {
      return new ByteArrayInputStream(content, start, content.length - start);
    }
    String rest = new String(content, start, content.length - start, StandardCharsets.ISO_8859_1);
    return decoded(rest.split("<", 2)[0]);
  }

  /** A header may be encoded apart from its values, so padding may come between them. */
  private InputStream decoded(String base64) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    try {
      Pattern.compile("=+")
          .splitAsStream(base64)
          .map(Base64.getMimeDecoder()::decode)
          .forEach(joined::writeBytes);
    } catch (IllegalArgumentException problem) {
      throw new BadInputException(file + ": is cut short or damaged", problem);
    }
    return new ByteArrayInputStream(joined.toByteArray());
  }

  private InputStream inflated(InputStream input, double blocks, double bytes) throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (double length : header(input, blocks)) {
      byte[] packed = input.readNBytes((int) Math.max(0, length));
      try (InputStream block = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        // Asking for a byte more makes the inflater verify its checksum.
        joined.writeBytes(block.readNBytes((int) Math.max(0, bytes - joined.size() + 1)));
      }
    }
    return new ByteArrayInputStream(joined.toByteArray());
  }

  private double[] header(InputStream input, double count) throws IOException {
    if (count < 0 || Integer.BYTES * count > input.available()) {
      throw new EOFException();
    }
    boolean wide = attribute("VTKFile", "header_type", "").equals("UInt64");
    return (wide ? ElementType.UINT64 : ElementType.UINT32).read(input, order(), (int) count);
  }

  private ByteOrder order() {
    boolean big = attribute("VTKFile", "byte_order", "").equals("BigEndian");
    return big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  private double[] numbers(String text, int count) {
    double[] numbers =
        Pattern.compile("\\s+")
            .splitAsStream(text.strip())
            .limit(count + 1L)
            .mapToDouble(Dialect::number)
            .toArray();
    if (numbers.length != count || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw invalid("has a list that should be " + count + " finite numbers");
    }
    return numbers;
  }

  private String attribute(String element, String name, String usual) {
    return elements.getOrDefault(element, Map.of()).getOrDefault(name, usual);
  }

  private BadInputException invalid(String reason) {
    return new BadInputException(file + ": " + reason);
  }
}
