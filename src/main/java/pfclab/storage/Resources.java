package pfclab.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Files packed into the jar: the project's {@code assets} and {@code presets} folders. */
public final class Resources {
  private Resources() {}

  public static java.net.URL url(String name) {
    return Objects.requireNonNull(Resources.class.getResource("/pfclab/" + name), name);
  }

  public static String text(String name) {
    return textAt("/pfclab/" + name);
  }

  /** Reads a file by its whole path in the jar, which may be a library's. */
  public static String textAt(String path) {
    try (InputStream input =
        Objects.requireNonNull(Resources.class.getResourceAsStream(path), path)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
