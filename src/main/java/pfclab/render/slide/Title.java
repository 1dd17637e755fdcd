package pfclab.render.slide;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import pfclab.render.Look;
import pfclab.render.Typeface;

/** A title broken into lines. A long one is set smaller, and is never cut short. */
public final class Title {
  private static final double LINE_SPACING = 1.2;

  private final List<String> lines;
  private final Font font;

  /** The lines take no more height than {@code mostLines} would at the full size. */
  Title(String text, double fullSize, double width, int mostLines) {
    double size = fullSize;
    while (size > fullSize / 8 && !fits(text, size, width, mostLines * fullSize)) {
      size *= 0.93;
    }
    font = fontFor(text, size);
    lines = wrap(text, font, width);
  }

  /** Whether some typeface on this machine has every letter. */
  public static boolean canDraw(String text) {
    return fontFor(text, 12).canDisplayUpTo(text) < 0;
  }

  private static boolean fits(String text, double size, double width, double height) {
    Font font = fontFor(text, size);
    // A word is broken only if it would not fit at half the size either.
    boolean wordsFit =
        Pattern.compile(" ")
            .splitAsStream(text)
            .mapToDouble(word -> Easel.widthOf(word, font))
            .noneMatch(wide -> wide > width && wide < 2 * width);
    return wordsFit && wrap(text, font, width).size() * size <= height;
  }

  private static Font fontFor(String text, double size) {
    Font own = Typeface.font(size, true);
    return own.canDisplayUpTo(text) < 0
        ? own
        : new Font(Font.SANS_SERIF, Font.BOLD, 1).deriveFont((float) size);
  }

  private static List<String> wrap(String text, Font font, double width) {
    if (text.isEmpty()) {
      return List.of();
    }
    LineBreakMeasurer measurer =
        new LineBreakMeasurer(
            new AttributedString(text, Map.of(TextAttribute.FONT, font)).getIterator(),
            BreakIterator.getLineInstance(Locale.ROOT),
            Easel.textContext());
    List<String> lines = new ArrayList<>();
    while (measurer.getPosition() < text.length()) {
      int end = measurer.nextOffset((float) width);
      lines.add(text.substring(measurer.getPosition(), end).strip());
      measurer.setPosition(end);
    }
    return lines;
  }

  double width() {
    return lines.stream().mapToDouble(line -> Easel.widthOf(line, font)).max().orElse(0);
  }

  double height() {
    return lines.size() * LINE_SPACING * font.getSize2D();
  }

  void paint(Graphics2D graphics, double left, double top, Look look) {
    graphics.setFont(font);
    graphics.setColor(look.text());
    for (int i = 0; i < lines.size(); i++) {
      graphics.drawString(
          lines.get(i), (float) left, (float) (top + (0.85 + i * LINE_SPACING) * font.getSize2D()));
    }
  }
}
