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
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import pfclab.document.Caption;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Typeface;
import pfclab.text.Decimal;

/** A title or a caption broken into lines. A long one is set smaller, and is never cut short. */
public final class Title {
  private static final double LINE_SPACING = 1.2;

  private final List<String> lines;
  private final Font font;

  /** The lines take no more height than {@code mostLines} would at the full size. */
  Title(String text, boolean bold, double fullSize, double width, int mostLines) {
    double size = fullSize;
    while (size > fullSize / 8
        && !fits(text, Typeface.fontFor(text, size, bold), width, mostLines * fullSize)) {
      size *= 0.93;
    }
    font = Typeface.fontFor(text, size, bold);
    lines = wrap(text, font, width);
  }

  /** A note that names the texts with a letter that this machine cannot draw, or none. */
  public static List<String> missingLetters(String title, List<Caption> captions) {
    List<String> times =
        captions.stream()
            .filter(caption -> !canDraw(caption.text()))
            .map(caption -> Decimal.rounded(caption.at(), 6))
            .toList();
    List<String> texts = new ArrayList<>(canDraw(title) ? List.of() : List.of("the title"));
    if (!times.isEmpty()) {
      texts.add(
          "the caption at t = "
              + times.get(0)
              + (times.size() > 1 ? " and " + (times.size() - 1) + " more" : ""));
    }
    return texts.isEmpty()
        ? List.of()
        : List.of(
            "No typeface on this machine has every letter of "
                + String.join(", or of ", texts)
                + ", so some show as boxes.");
  }

  private static boolean canDraw(String text) {
    return Typeface.fontFor(text, 12, true).canDisplayUpTo(text) < 0;
  }

  private static boolean fits(String text, Font font, double width, double height) {
    // A word is broken only if it would not fit at half the size either.
    boolean wordsFit =
        Pattern.compile(" ")
            .splitAsStream(text)
            .mapToDouble(word -> Drawing.widthOf(word, font))
            .noneMatch(wide -> wide > width && wide < 2 * width);
    return wordsFit && wrap(text, font, width).size() * font.getSize2D() <= 1e-3 + height;
  }

  private static List<String> wrap(String text, Font font, double width) {
    if (text.isEmpty()) {
      return List.of();
    }
    LineBreakMeasurer measurer =
        new LineBreakMeasurer(
            new AttributedString(text, Map.of(TextAttribute.FONT, font)).getIterator(),
            BreakIterator.getLineInstance(Locale.ROOT),
            Drawing.textContext());
    List<String> lines = new ArrayList<>();
    while (measurer.getPosition() < text.length()) {
      int end = measurer.nextOffset((float) width);
      lines.add(text.substring(measurer.getPosition(), end).strip());
      measurer.setPosition(end);
    }
    return lines;
  }

  double width() {
    return lines.stream().mapToDouble(line -> Drawing.widthOf(line, font)).max().orElse(0);
  }

  double height() {
    return lines.size() * LINE_SPACING * font.getSize2D();
  }

  void paint(Graphics2D graphics, double left, double top, ChartStyle style) {
    paint(graphics, line -> left, top, style);
  }

  private void paint(
      Graphics2D graphics, ToDoubleFunction<String> leftOf, double top, ChartStyle style) {
    graphics.setFont(font);
    graphics.setColor(style.text());
    for (int i = 0; i < lines.size(); i++) {
      graphics.drawString(
          lines.get(i),
          (float) leftOf.applyAsDouble(lines.get(i)),
          (float) (top + (0.85 + i * LINE_SPACING) * font.getSize2D()));
    }
  }

  void paintCentered(Graphics2D graphics, double middle, double top, ChartStyle style) {
    paint(graphics, line -> middle - Drawing.widthOf(line, font) / 2, top, style);
  }
}
