package pfclab.render.slide;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Typeface;
import pfclab.simulation.Snapshot;

/** The title, and under it the time and the parameters, each of which keeps its place. */
final class Heading {
  /** How the heading uses its room, with its text sizes in ems. */
  enum Form {
    /** Across the picture, or above charts. */
    COMPACT(1.45, 2, 1.05),
    /** Alone beside the field: larger, and a line for each value. */
    COLUMN(1.9, 5, 1.25);

    private final double titleSize;
    private final int titleLines;
    private final double valueSize;

    Form(double titleSize, int titleLines, double valueSize) {
      this.titleSize = titleSize;
      this.titleLines = titleLines;
      this.valueSize = valueSize;
    }
  }

  private record Slot(PrintedValue reading, double left, double baseline) {}

  private static final double LINE_SPACING = 1.5;

  private final Title title;
  private final List<Slot> slots = new ArrayList<>();
  private final ChartStyle style;
  private final Font font;
  private final double height;

  Heading(Layout layout, List<PrintedValue> readings, Form form, double width) {
    style = layout.style();
    title =
        new Title(
            layout.title(),
            true,
            (layout.print().isPresent() ? 1 : form.titleSize) * style.em(),
            width,
            form.titleLines);
    double usual = (layout.print().isPresent() ? 1 : form.valueSize) * style.em();
    double widest =
        readings.stream()
            .mapToDouble(
                reading ->
                    Drawing.widthOf(
                        reading.name() + " = " + reading.widest(), Typeface.font(usual, false)))
            .max()
            .orElse(0);
    double size = widest > width ? usual * width / widest : usual;
    font = Typeface.font(size, false);
    double top =
        title.height() + (layout.title().isEmpty() ? 0 : (form == Form.COLUMN ? 0.9 : 0.3) * size);
    double left = 0;
    for (PrintedValue reading : readings) {
      double needed = Drawing.widthOf(reading.name() + " = " + reading.widest(), font);
      if (left > 0 && (form == Form.COLUMN || left + needed > width)) {
        left = 0;
        top += LINE_SPACING * size;
      }
      slots.add(new Slot(reading, left, top + 0.85 * size));
      left += needed + 1.3 * size;
    }
    height = slots.isEmpty() ? title.height() : top + 1.1 * size;
  }

  double height() {
    return height;
  }

  double width() {
    return slots.stream()
        .mapToDouble(
            slot ->
                slot.left()
                    + Drawing.widthOf(
                        slot.reading().name() + " = " + slot.reading().widest(), font))
        .reduce(title.width(), Math::max);
  }

  /** Its height and the gap under it, or nothing if it is empty. */
  int room() {
    return height == 0 ? 0 : (int) Math.round(height + 0.6 * style.em());
  }

  void paintTitle(Graphics2D graphics, double left, double top) {
    title.paint(graphics, left, top, style);
  }

  void paintValues(Graphics2D graphics, double left, double top, Snapshot snapshot) {
    graphics.setFont(font);
    for (Slot slot : slots) {
      String name = slot.reading().name() + " = ";
      float baseline = (float) (top + slot.baseline());
      graphics.setColor(style.mutedText());
      graphics.drawString(name, (float) (left + slot.left()), baseline);
      graphics.setColor(style.text());
      paintDigits(
          graphics,
          slot.reading().value().apply(snapshot),
          left + slot.left() + Drawing.widthOf(name, font),
          baseline);
    }
  }

  /** Every digit gets the same width, or a running number would shake. */
  private void paintDigits(Graphics2D graphics, String number, double left, float baseline) {
    double x = left;
    for (int i = 0; i < number.length(); i++) {
      String sign = number.substring(i, i + 1);
      double own = Drawing.widthOf(sign, font);
      double cell = Character.isDigit(number.charAt(i)) ? Drawing.widthOf("0", font) : own;
      graphics.drawString(sign, (float) (x + (cell - own) / 2), baseline);
      x += cell;
    }
  }
}
