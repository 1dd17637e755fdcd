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
    try (InputStream input = url(name).openStream()) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
