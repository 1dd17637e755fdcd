package pfclab.render.field;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.render.Typeface;

/** Draws a {@link Legend}. */
final class LegendPainter {
  private static final double KEY_PITCH = 1.35;

  /** Labels beside a bar stay this many ems apart. */
  private static final double LABEL_PITCH = 1.15;

  private static final List<Scale.Tick> DIFFERENCE_TICKS =
      List.of(
          new Scale.Tick(-6, "−1"),
          new Scale.Tick(-3, "−10⁻³"),
          new Scale.Tick(0, "0"),
          new Scale.Tick(3, "10⁻³"),
          new Scale.Tick(6, "1"));

  private final Graphics2D graphics;
  private final ChartStyle style;
  private final double em;

  LegendPainter(Graphics2D graphics, ChartStyle style) {
    this.graphics = graphics;
    this.style = style;
    em = style.em();
  }

  /** The bar leaves room for all of the legend's keys, whichever of them are shown. */
  void paint(Legend legend, List<LegendKey> shown, double height) {
    double own = legend.difference() ? Math.rint(height / 2) : height;
    int lines = legend.keys().stream().mapToInt(key -> key.lines().size()).sum();
    double barHeight =
        legend.bar().isEmpty() ? 0 : own - (lines == 0 ? 0 : (lines * KEY_PITCH + 0.2) * em);
    legend.bar().ifPresent(bar -> paintBar(bar, legend.landmarks(), barHeight));
    double y = barHeight + 0.9 * em;
    for (LegendKey key : shown) {
      paintKey(key, y);
      y += key.lines().size() * KEY_PITCH * em;
    }
    if (legend.difference()) {
      graphics.translate(0, own + 0.5 * em);
      paintColors(RunsRenderer.DIFFERENCES, DIFFERENCE_TICKS, height - own - 0.5 * em);
      graphics.translate(0, -own - 0.5 * em);
    }
  }

  /** Both ends are labelled, and a round value only where it has room beside them and the words. */
  private void paintBar(Legend.Bar bar, List<Legend.Landmark> landmarks, double height) {
    Scale scale = new Scale(bar.range().low(), bar.range().high(), false);
    double pitch = LABEL_PITCH * em / (height - 2.2 * em);
    List<BarWord> words = BarWord.placed(landmarks, scale, pitch);
    Stream<Scale.Tick> round =
        scale.ticks(Math.min(9, height / (2.5 * em) - 1)).stream()
            .filter(
                tick -> {
                  double at = scale.fractionOf(tick.value());
                  return pitch > 0
                      && 0.5 - Math.abs(at - 0.5) > pitch
                      && words.stream().noneMatch(word -> word.crowds(at, pitch));
                });
    paintColors(
        bar,
        Stream.concat(scale.ends().stream(), round)
            .map(tick -> new Scale.Tick(tick.value(), tick.label() + bar.unit()))
            .toList(),
        height);
    graphics.setColor(style.text());
    graphics.setFont(Typeface.font(0.9 * em, true));
    for (BarWord word : words) {
      paintLabel(word.name(), yOf(word.at(), height), yOf(word.labelAt(), height));
    }
  }

  private void paintColors(Legend.Bar bar, List<Scale.Tick> ticks, double height) {
    graphics.setColor(style.text());
    graphics.setFont(bar.heading().length() > 6 ? Typeface.font(0.82 * em, true) : style.heading());
    graphics.drawString(bar.heading(), (float) (0.05 * em), (float) (0.9 * em));
    int length = barLength(height);
    // Smoothing the edges of a thousand strips would take a sixth of the time to draw a frame.
    Graphics2D sharp = (Graphics2D) graphics.create();
    sharp.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (int row = 0; row < length; row++) {
      sharp.setColor(new Color(bar.colors().argb(1 - (row + 0.5f) / length)));
      // Overlapping strips leave no seams at fractional display scales.
      sharp.fillRect(0, barTop() + row, barWidth(), Math.min(2, length - row));
    }
    sharp.dispose();
    graphics.setColor(style.mutedText());
    graphics.setStroke(style.line(0.07));
    Scale scale = new Scale(bar.range().low(), bar.range().high(), false);
    int longest = ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(1);
    graphics.setFont(longest > 5 ? Typeface.font(4.9 * em / longest, false) : style.small());
    for (Scale.Tick tick : ticks) {
      double y = yOf(scale.fractionOf(tick.value()), height);
      paintLabel(tick.label(), y, y);
    }
  }

  /** Draws a tick on the bar, and its label at or near the same height. */
  private void paintLabel(String label, double barY, double labelY) {
    graphics.draw(new Line2D.Double(barWidth(), barY, barWidth() + 0.2 * em, barY));
    graphics.drawString(label, (float) (barWidth() + 0.4 * em), (float) (labelY + 0.32 * em));
  }

  private double yOf(double fraction, double height) {
    return barTop() + barLength(height) * (1 - fraction);
  }

  private int barTop() {
    return (int) Math.round(1.7 * em);
  }

  private int barWidth() {
    return (int) Math.round(0.9 * em);
  }

  private int barLength(double height) {
    return (int) Math.max(1, height - barTop() - 0.5 * em);
  }

  private void paintKey(LegendKey key, double y) {
    Shape swatch =
        switch (key.swatch()) {
          case SQUARE -> new Rectangle2D.Double(0.05 * em, y - 0.42 * em, 0.85 * em, 0.85 * em);
          case DISK -> new Ellipse2D.Double(0.05 * em, y - 0.42 * em, 0.85 * em, 0.85 * em);
          case ARROW ->
              AffineTransform.getTranslateInstance(0.08 * em, y)
                  .createTransformedShape(Marks.arrow(0.8 * em, 0));
        };
    boolean filled = key.swatch() != LegendKey.Swatch.ARROW;
    if (filled) {
      graphics.setColor(key.color(style));
      graphics.fill(swatch);
    }
    graphics.setColor(filled ? style.mutedText() : style.text());
    graphics.setStroke(style.line(filled ? 0.06 : 0.11));
    graphics.draw(swatch);
    graphics.setColor(style.mutedText());
    graphics.setFont(Typeface.font(0.82 * em, false));
    double widest =
        key.lines().stream().mapToInt(graphics.getFontMetrics()::stringWidth).max().orElse(0);
    graphics.setFont(
        Typeface.font(0.82 * em * Math.min(1, (Legend.WIDTH_IN_EMS - 1.15) * em / widest), false));
    for (int line = 0; line < key.lines().size(); line++) {
      graphics.drawString(
          key.lines().get(line), (float) (1.15 * em), (float) (y + line * 0.95 * em + 0.3 * em));
    }
  }
}
