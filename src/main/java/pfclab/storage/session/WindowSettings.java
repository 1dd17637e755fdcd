package pfclab.storage.session;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import pfclab.storage.files.InputFiles;
import pfclab.storage.files.StagedFile;

/**
 * What the window remembers of itself. It is a convenience, so its failures are never errors.
 *
 * @param width 0 until a size is known
 */
public record WindowSettings(int width, int height, boolean maximized, boolean dark) {
  public static final WindowSettings FIRST = new WindowSettings(0, 0, false, true);

  private static final String FILE = "settings.properties";
  private static final int MOST_BYTES = 1 << 16;

  /** A setting that is missing or damaged gets its value from {@link #FIRST}. */
  public static WindowSettings read(UserFolders folders) {
    Path file = folders.settings().resolve(FILE);
    Properties values = new Properties();
    try {
      if (Files.isRegularFile(file)) {
        values.load(new StringReader(InputFiles.head(file, MOST_BYTES)));
      }
    } catch (IOException | IllegalArgumentException damaged) {
      return FIRST;
    }
    return new WindowSettings(
        pixels(values, "width"),
        pixels(values, "height"),
        Boolean.parseBoolean(values.getProperty("maximized")),
        !values.getProperty("theme", "").equals("light"));
  }

  private static int pixels(Properties values, String key) {
    String text = values.getProperty(key, "");
    return text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
  }

  /** Tells whether they could be written. */
  public boolean write(UserFolders folders) {
    String text =
        "width=%s\nheight=%s\nmaximized=%s\ntheme=%s\n"
            .formatted(width, height, maximized, dark ? "dark" : "light");
    try {
      Files.createDirectories(folders.settings());
      StagedFile.update(folders.settings().resolve(FILE), StagedFile.Content.utf8(text));
      return true;
    } catch (IOException readOnly) {
      return false;
    }
  }
}
