package pfclab.storage.fields;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;

/** Reads VTK image data in XML whose arrays are inline and not compressed, as ours are. */
final class VtkImage {
  private final Path file;
  private final XMLStreamReader xml;
  private final List<VtkArray> arrays = new ArrayList<>();
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private int headerBytes;
  private boolean compressed;
  private List<Long> points = List.of();
  private List<Long> counts = List.of();
  private List<Double> steps = List.of();

  private VtkImage(Path file, XMLStreamReader xml) {
    this.file = file;
    this.xml = xml;
  }

  static boolean begins(String head) {
    return head.matches("(?s).{0,6}<(\\?xml|VTKFile).*");
  }

  static List<VtkArray> arraysOf(Path file, byte[] content) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      // Decoded here, because the parser prints its complaints about bytes on the terminal.
      VtkImage image =
          new VtkImage(
              file,
              factory.createXMLStreamReader(
                  new InputStreamReader(
                      new ByteArrayInputStream(content), StandardCharsets.UTF_8)));
      while (image.xml.hasNext()) {
        if (image.xml.next() == XMLStreamConstants.START_ELEMENT) {
          image.element();
        }
      }
      return image.arrays;
    } catch (XMLStreamException | IllegalArgumentException problem) {
      throw new BadInputException(
          file + ": is cut short or damaged, or is not VTK image data", problem);
    }
  }

  private void element() throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "VTKFile" -> {
        if (!attribute("type", "").equals("ImageData")) {
          throw invalid("is not VTK image data. Save it as .vti");
        }
        order =
            attribute("byte_order", "").equals("BigEndian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        headerBytes = attribute("header_type", "").equals("UInt64") ? Long.BYTES : Integer.BYTES;
        compressed = !attribute("compressor", "").isEmpty();
      }
      case "ImageData" -> {
        double[] extent = numbers(attribute("WholeExtent", ""), 6);
        points =
            IntStream.range(0, 3)
                .mapToObj(axis -> (long) (extent[2 * axis + 1] - extent[2 * axis] + 1))
                .toList();
        if (points.stream().anyMatch(count -> count < 1 || count > Grid.MAX_CELLS)) {
          throw invalid("has an impossible WholeExtent");
        }
        steps = Arrays.stream(numbers(attribute("Spacing", "1 1 1"), 3)).boxed().toList();
      }
      case "PointData" -> counts = points;
      case "CellData" -> counts = points.stream().map(count -> Math.max(1, count - 1)).toList();
      case "FieldData" -> counts = List.of();
      case "DataArray" -> readArray();
      default -> {}
    }
  }

  private void readArray() throws XMLStreamException {
    if (counts.isEmpty() || !attribute("NumberOfComponents", "1").equals("1")) {
      return;
    }
    String name = attribute("Name", "");
    String type = attribute("type", "");
    String format = attribute("format", "");
    if (!format.equals("ascii") && (compressed || !format.equals("binary"))) {
      throw invalid(
          "has compressed or appended data. Save it with the data mode Ascii, or as legacy VTK");
    }
    String text = xml.getElementText();
    arrays.add(
        VtkArray.of(
            name,
            counts,
            steps,
            count -> format.equals("ascii") ? numbers(text, count) : decoded(text, type, count)));
  }

  private double[] decoded(String text, String typeName, int count) throws IOException {
    ElementType type =
        Stream.of(ElementType.values())
            .filter(known -> known.name().equalsIgnoreCase(typeName))
            .findAny()
            .orElseThrow(
                () -> invalid("has numbers of the type " + typeName + ". Save them as Float64"));
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    try {
      // Some writers encode the header apart from the values, so padding may come between them.
      for (String part : text.split("=+", -1)) {
        joined.writeBytes(Base64.getMimeDecoder().decode(part));
      }
    } catch (IllegalArgumentException problem) {
      throw new BadInputException(file + ": is cut short or damaged", problem);
    }
    if (joined.size() - headerBytes != (long) count * type.bytes()) {
      throw invalid("does not hold the " + count + " values of its WholeExtent");
    }
    double[] values = new double[count];
    type.read(
        new ByteArrayInputStream(joined.toByteArray(), headerBytes, joined.size()), order, values);
    return values;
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

  private String attribute(String name, String usual) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), usual);
  }

  private BadInputException invalid(String reason) {
    return new BadInputException(file + ": " + reason);
  }
}
