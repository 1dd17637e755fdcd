package com.sun.javafx.font.freetype;

/**
 * Hides JavaFX's class of this name during tests, so that they run with no GTK. JavaFX tells Pango
 * of each font that it loads, but needs Pango only for complex scripts, which no test draws.
 */
final class OSPango {
  private OSPango() {}

  static boolean FcConfigAppFontAddFile(long config, String file) {
    return true;
  }

  static long pango_ft2_font_map_new() {
    return 0;
  }
}
