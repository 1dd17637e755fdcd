package pfclab.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;
import pfclab.storage.ColorRange;

/** The labelled bar that says which colour is which density. */
public final class ColorBar {
  /** The width that it needs, in text sizes. */
  public static final double WIDTH_IN_EMS = 4.2;

  private ColorBar() {}

  public static void paint(
      Graphics2D graphics, double height, Colormap colormap, ColorRange.Fixed range, Look look) {
    double em = look.em();
    int top = (int) Math.round(1.7 * em);
    int length = (int) Math.max(1, height - top - 0.5 * em);
    int width = (int) Math.round(0.9 * em);
    for (int row = 0; row < length; row++) {
      graphics.setColor(new Color(colormap.argb(1 - (row + 0.5f) / length)));
      // Overlapping strips leave no seams at fractional display scales.
      graphics.fillRect(0, top + row, width, Math.min(2, length - row));
    }
    graphics.setColor(look.text());
    graphics.setFont(look.heading());
    graphics.drawString("φ", (float) (0.1 * em), (float) (0.9 * em));
    graphics.setColor(look.mutedText());
    graphics.setFont(look.small());
    graphics.setStroke(look.line(0.07));
    Scale scale = new Scale(range.low(), range.high(), false);
    List<Scale.Tick> ticks = scale.ticks(Math.min(9, length / (2.5 * em)));
    int longest = ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(1);
    if (longest > 5) {
      graphics.setFont(Typeface.font(4.6 * em / longest, false));
    }
    for (Scale.Tick tick : ticks) {
      double y = top + length * (1 - scale.fractionOf(tick.value()));
      graphics.draw(new Line2D.Double(width, y, width + 0.2 * em, y));
      graphics.drawString(tick.label(), (float) (width + 0.4 * em), (float) (y + 0.32 * em));
    }
  }
}
