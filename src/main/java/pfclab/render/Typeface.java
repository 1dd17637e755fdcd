package pfclab.render;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The typeface that comes with the program, so that text is the same on every machine. */
public final class Typeface {
  public static final String FAMILY = "Inter";

  private static final String FOLDER = "/com/formdev/flatlaf/fonts/inter/";

  private Typeface() {}

  public static List<java.net.URL> files() {
    return Stream.of("Inter-Regular.otf", "Inter-Bold.otf")
        .map(name -> Objects.requireNonNull(Typeface.class.getResource(FOLDER + name), name))
        .toList();
  }

  /** A failure is left for the first text to report, since work that needs none can go on. */
  public static void preload() {
    try {
      Font unused = font(1, false);
    } catch (LinkageError | InternalError noFonts) {
      // The same error comes again at the next use.
    }
  }

  public static Font font(double size, boolean bold) {
    return (bold ? Loaded.BOLD : Loaded.REGULAR)
        .deriveFont(bold ? Font.BOLD : Font.PLAIN, (float) size);
  }

  /** Ours if it has every letter of the text, and else the system's, which borrows from many. */
  public static Font fontFor(String text, double size, boolean bold) {
    Font own = font(size, bold);
    return own.canDisplayUpTo(text) < 0
        ? own
        : new Font(Font.SANS_SERIF, own.getStyle(), 1).deriveFont((float) size);
  }

  /** Loads on first use, because it needs the system's font configuration. */
  private static final class Loaded {
    static final Font REGULAR = load(files().get(0));
    static final Font BOLD = load(files().get(1));

    private static Font load(java.net.URL file) {
      try (InputStream input = file.openStream()) {
        return Font.createFont(Font.TRUETYPE_FONT, input);
      } catch (IOException | FontFormatException problem) {
        throw new IllegalStateException("the typeface could not be loaded", problem);
      }
    }
  }
}
