package pfclab.movie.formats;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pfclab.document.PixelSize;
import pfclab.render.Drawing;
import pfclab.render.image.MetadataNode;
import pfclab.render.image.Provenance;
import pfclab.storage.files.StagedFile;

/** A looping GIF. Each frame after the first holds only the pixels that changed. */
public final class GifSink implements FrameSink {
  /** Browsers slow down any frame shorter than two hundredths of a second. */
  public static final int MOST_FPS = 50;

  private static final String METADATA = "javax_imageio_gif_image_1.0";

  private final GifPalette palette;
  private final double fps;
  private final Provenance provenance;
  private final BufferedImage changes;
  private final byte[] shown;
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final StagedFile file;
  private final ImageOutputStream stream;
  private int written;

  public GifSink(Path target, PixelSize size, double fps, GifPalette palette, Provenance provenance)
      throws IOException {
    this.palette = palette;
    this.fps = fps;
    this.provenance = provenance;
    changes =
        new BufferedImage(
            size.width(), size.height(), BufferedImage.TYPE_BYTE_INDEXED, palette.model());
    shown = new byte[size.width() * size.height()];
    file = new StagedFile(target);
    stream = new MemoryCacheImageOutputStream(file.output());
    writer.setOutput(stream);
    writer.prepareWriteSequence(null);
  }

  @Override
  public void write(BufferedImage frame) throws IOException {
    int[] pixels = Drawing.pixelsOf(frame);
    byte[] entries = ((DataBufferByte) changes.getRaster().getDataBuffer()).getData();
    for (int i = 0; i < entries.length; i++) {
      byte entry = palette.entryOf(pixels[i]);
      entries[i] = entry == shown[i] ? GifPalette.UNCHANGED : entry;
      shown[i] = entry;
    }
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(new ImageTypeSpecifier(changes), settings);
    metadata.mergeTree(METADATA, tags().node());
    writer.writeToSequence(new IIOImage(changes, null, metadata), settings);
    stream.flush();
    written++;
  }

  private MetadataNode tags() {
    // Delays are whole hundredths. Rounding the running total keeps the duration true.
    long delay = Math.round(100 * (written + 1) / fps) - Math.round(100 * written / fps);
    MetadataNode control =
        new MetadataNode("GraphicControlExtension")
            .with("disposalMethod", "doNotDispose")
            .with("userInputFlag", "FALSE")
            .with("transparentColorFlag", written > 0 ? "TRUE" : "FALSE")
            .with("transparentColorIndex", GifPalette.UNCHANGED)
            .with("delayTime", delay);
    MetadataNode tags = new MetadataNode(METADATA).holding(control);
    if (written == 0) {
      MetadataNode loopForever =
          new MetadataNode("ApplicationExtension")
              .with("applicationID", "NETSCAPE")
              .with("authenticationCode", "2.0");
      loopForever.node().setUserObject(new byte[] {1, 0, 0});
      // ImageIO writes a comment as Latin-1, so this puts UTF-8 in the file.
      String comment =
          new String(
              provenance.scenario().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
      tags.holding(
          new MetadataNode("ApplicationExtensions").holding(loopForever),
          new MetadataNode("CommentExtensions")
              .holding(new MetadataNode("CommentExtension").with("value", comment)));
    }
    return tags;
  }

  @Override
  public void commit() throws IOException {
    writer.endWriteSequence();
    stream.close();
    file.commit();
  }

  @Override
  public void close() throws IOException {
    writer.dispose();
    file.close();
  }
}
