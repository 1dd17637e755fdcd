package pfclab.render.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.zip.Deflater;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pfclab.render.slide.Print;
import pfclab.storage.Product;

/** PNG files that carry their scenario as text. */
public final class Png {
  private static final String METADATA = "javax_imageio_png_1.0";

  /** ImageIO's own level of compression. */
  private static final int USUAL_LEVEL = 4;

  private Png() {}

  public static void write(BufferedImage image, Provenance provenance, OutputStream output)
      throws IOException {
    write(image, provenance, Optional.empty(), output);
  }

  /** With a printed size, a page takes it at that width. */
  public static void write(
      BufferedImage image, Provenance provenance, Optional<Print> print, OutputStream output)
      throws IOException {
    write(image, provenance, print, USUAL_LEVEL, output);
  }

  /** Compresses in about half the usual time, for a file that is about an eighth larger. */
  public static void writeQuickly(BufferedImage image, Provenance provenance, OutputStream output)
      throws IOException {
    write(image, provenance, Optional.empty(), Deflater.BEST_SPEED, output);
  }

  private static void write(
      BufferedImage image,
      Provenance provenance,
      Optional<Print> print,
      int level,
      OutputStream output)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam compression = writer.getDefaultWriteParam();
    compression.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    compression.setCompressionQuality(1 - (float) level / Deflater.BEST_COMPRESSION);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(output)) {
      IIOMetadata metadata =
          writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
      MetadataNode texts =
          new MetadataNode("iTXt")
              .holding(text("Software", Product.NAME), text("Comment", provenance.scenario()));
      if (!provenance.title().isEmpty()) {
        texts.holding(text("Title", provenance.title()));
      }
      MetadataNode colors = new MetadataNode("sRGB").with("renderingIntent", "Perceptual");
      MetadataNode all = new MetadataNode(METADATA).holding(texts, colors);
      print
          .map(paper -> (int) Math.round(1000 * image.getWidth() / paper.millimetres()))
          .ifPresent(
              perMetre ->
                  all.holding(
                      new MetadataNode("pHYs")
                          .with("pixelsPerUnitXAxis", perMetre)
                          .with("pixelsPerUnitYAxis", perMetre)
                          .with("unitSpecifier", "meter")));
      metadata.mergeTree(METADATA, all.node());
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, metadata), compression);
    } finally {
      writer.dispose();
    }
  }

  private static MetadataNode text(String keyword, String text) {
    return new MetadataNode("iTXtEntry")
        .with("keyword", keyword)
        .with("compressionFlag", "FALSE")
        .with("compressionMethod", 0)
        .with("languageTag", "")
        .with("translatedKeyword", "")
        .with("text", text);
  }
}
