package pfclab.movie.page;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * The picture that stands in for a page's movie until it plays, since a phone or a tablet may load
 * none of a video before that.
 *
 * @param address the picture itself, as a data address
 */
public record Poster(String address) {
  public static Poster of(BufferedImage frame) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(frame, "jpeg", stream);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    return new Poster(
        "data:image/jpeg;base64," + Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }
}
