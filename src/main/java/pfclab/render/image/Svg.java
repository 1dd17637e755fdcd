package pfclab.render.image;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import pfclab.document.PixelSize;
import pfclab.render.Typeface;
import pfclab.render.slide.Print;
import pfclab.text.Decimal;

/** Charts as SVG, with their text as text. */
public final class Svg {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private Svg() {}

  public static void write(
      PixelSize size,
      Optional<Print> print,
      Consumer<Graphics2D> painter,
      Provenance provenance,
      OutputStream output)
      throws IOException {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .getDOMImplementation()
              .createDocument(NAMESPACE, "svg", null);
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setComment(null);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);

      graphics.setSVGCanvasSize(new Dimension(size.width(), size.height()));
      painter.accept(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + size.width() + " " + size.height());
      print.ifPresent(
          paper -> {
            root.setAttribute("width", Decimal.rounded(paper.millimetres(), 6) + "mm");
            root.setAttribute(
                "height", Decimal.rounded(paper.millimetres() / size.ratio(), 6) + "mm");
          });
      nameFallbackTypefaces(root);
      prepend(root, "metadata", provenance.scenario());
      prepend(root, "title", provenance.title());
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(output));
    } catch (ParserConfigurationException | TransformerException problem) {
      throw new IOException(problem.getMessage(), problem);
    }
  }

  private static void prepend(Element root, String name, String text) {
    Element element = root.getOwnerDocument().createElementNS(NAMESPACE, name);
    element.setTextContent(text);
    root.insertBefore(element, root.getFirstChild());
  }

  /** A viewer without our typeface would otherwise fall back on one with serifs. */
  private static void nameFallbackTypefaces(Element root) {
    NodeList all = root.getElementsByTagName("*");
    for (int i = 0, count = all.getLength(); i < count; i++) {
      ((Element) all.item(i)).removeAttribute("font-family");
    }
    root.setAttribute("font-family", Typeface.FAMILY + ", Helvetica, Arial, sans-serif");
  }
}
