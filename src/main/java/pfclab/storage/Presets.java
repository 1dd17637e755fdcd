package pfclab.storage;

import java.util.List;

/** The scenarios that come with the program. */
public final class Presets {
  /** In the order they are offered. The window opens on the first. */
  public static final List<String> NAMES =
      List.of(
          "three-grains",
          "critical-nucleus",
          "coexistence",
          "melt-and-regrow",
          "low-angle-boundary",
          "shrinking-grain",
          "polycrystal-from-noise",
          "stripes",
          "paper-polycrystal",
          "paper-quench",
          "adaptive-and-uniform",
          "three-schemes",
          "front-1d",
          "bcc-3d");

  private Presets() {}

  static String text(String name) {
    return Resources.text("presets/" + name + ".toml");
  }
}
