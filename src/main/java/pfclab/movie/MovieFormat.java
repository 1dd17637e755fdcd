package pfclab.movie;

import java.nio.file.Files;
import java.nio.file.Path;
import pfclab.scenario.InvalidValueException;

/** The kinds of movie. */
public enum MovieFormat {
  MP4,
  GIF,
  FRAMES;

  /** By its extension. A name without one is a folder for numbered PNGs. */
  public static MovieFormat of(Path target) {
    String extension = Exports.extensionOf(target);
    if (extension.equals(".mp4")) {
      return MP4;
    }
    if (extension.equals(".gif")) {
      return GIF;
    }
    if (extension.isEmpty() || Files.isDirectory(target)) {
      return FRAMES;
    }
    throw new InvalidValueException(
        "out",
        target.toString(),
        "must end in .mp4, .gif or .html, or name a folder for numbered PNGs");
  }
}
