package pfclab.storage;

import java.util.List;

/** The scenarios that come with the program. */
public final class Presets {
  /** In the order they are offered. The window opens on the first. */
  public static final List<String> NAMES =
      Resources.text("presets/gallery.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.replaceFirst(" .*", ""))
          .toList();

  private Presets() {}

  static String text(String name) {
    return Resources.text("presets/" + name + ".toml");
  }
}
