package pfclab.render.field;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Scale;
import pfclab.render.Typeface;
import pfclab.spectral.Grid;

/** The column beside a picture that says what its colours and marks mean. */
public final class Legend {
  /** The width that it needs, in text sizes. */
  public static final double WIDTH_IN_EMS = 4.4;

  private static final double KEY_PITCH = 1.35;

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

  private Legend(Graphics2D graphics, ChartStyle style) {
    this.graphics = graphics;
    this.style = style;
    em = style.em();
  }

  public static void paint(
      Graphics2D graphics,
      double height,
      ViewSettings view,
      Grid grid,
      ColorRange.Fixed range,
      ChartStyle style,
      Color liquid) {
    double own = view.difference() ? Math.rint(height / 2) : height;
    if (view.showsSpheres(grid)) {
      paintScale(
          graphics,
          own,
          "z",
          Colormap.of(view, grid),
          new ColorRange.Fixed(0, grid.length(2)),
          style);
    } else {
      paintLayer(graphics, own, view, Colormap.of(view, grid), range, style, liquid);
    }
    if (view.difference()) {
      graphics.translate(0, own + 0.5 * style.em());
      Legend lower = new Legend(graphics, style);
      lower.paintHeading("Δφ");
      lower.paintBar(
          height - own - 0.5 * style.em(),
          new Colormap(ViewSettings.Palette.COOLWARM, false),
          RunsRenderer.DIFFERENCES,
          DIFFERENCE_TICKS);
      graphics.translate(0, -own - 0.5 * style.em());
    }
  }

  private static void paintLayer(
      Graphics2D graphics,
      double height,
      ViewSettings view,
      Colormap colormap,
      ColorRange.Fixed range,
      ChartStyle style,
      Color liquid) {
    Legend legend = new Legend(graphics, style);
    Map<String, Color> keys = new LinkedHashMap<>();
    if (view.layer() == Layer.DEFECTS) {
      keys.put("6-fold", Marks.PLAIN);
    } else if (view.overlay().hasAtoms() && view.layer() != Layer.ATOMS) {
      keys.put("atom", Marks.INK);
    }
    if (Marks.showDefects(view)) {
      keys.put("5-fold", Marks.FIVE);
      keys.put("7-fold", Marks.SEVEN);
      keys.put("melted", Marks.MELTED);
    }
    if (view.picks().circuit().isPresent()) {
      keys.put("circuit", CircuitMarks.PATH);
      keys.put("its gap", CircuitMarks.GAP);
      keys.put("half-row", CircuitMarks.HALF_ROW);
    }
    int lines = keys.size() + (Marks.showDefects(view) ? 2 : 0) + (view.layer().isScalar() ? 0 : 2);
    double top = 0;
    if (view.layer() != Layer.DEFECTS) {
      top = height - (lines == 0 ? 0 : (lines * KEY_PITCH + 0.2) * style.em());
      legend.paintHeading(view.layer().heading());
      legend.paintBar(top, colormap, range, view.layer().isScalar() ? "" : "°");
    }
    legend.paintKeys(top + 0.9 * style.em(), keys, view, liquid);
  }

  /** A heading and a colour bar, for a picture that is not of a layer. */
  public static void paintScale(
      Graphics2D graphics,
      double height,
      String heading,
      Colormap colormap,
      ColorRange.Fixed range,
      ChartStyle style) {
    Legend legend = new Legend(graphics, style);
    legend.paintHeading(heading);
    legend.paintBar(height, colormap, range, "");
  }

  private void paintHeading(String heading) {
    graphics.setColor(style.text());
    graphics.setFont(heading.length() > 6 ? Typeface.font(0.82 * em, true) : style.heading());
    graphics.drawString(heading, (float) (0.05 * em), (float) (0.9 * em));
  }

  private void paintBar(double height, Colormap colormap, ColorRange.Fixed range, String unit) {
    Scale scale = new Scale(range.low(), range.high(), false);
    double length = height - 2.2 * em;
    // Both ends are labelled, and a round value only where it has room beside them.
    Stream<Scale.Tick> round =
        scale.ticks(Math.min(9, height / (2.5 * em) - 1)).stream()
            .filter(
                tick ->
                    length * (0.5 - Math.abs(scale.fractionOf(tick.value()) - 0.5)) > 1.15 * em);
    paintBar(
        height,
        colormap,
        range,
        Stream.concat(scale.ends().stream(), round)
            .map(tick -> new Scale.Tick(tick.value(), tick.label() + unit))
            .toList());
  }

  private void paintBar(
      double height, Colormap colormap, ColorRange.Fixed range, List<Scale.Tick> ticks) {
    int top = (int) Math.round(1.7 * em);
    int length = (int) Math.max(1, height - top - 0.5 * em);
    int width = (int) Math.round(0.9 * em);
    for (int row = 0; row < length; row++) {
      graphics.setColor(new Color(colormap.argb(1 - (row + 0.5f) / length)));
      // Overlapping strips leave no seams at fractional display scales.
      graphics.fillRect(0, top + row, width, Math.min(2, length - row));
    }
    graphics.setColor(style.mutedText());
    graphics.setStroke(style.line(0.07));
    Scale scale = new Scale(range.low(), range.high(), false);

    int longest = ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(1);
    graphics.setFont(longest > 5 ? Typeface.font(4.9 * em / longest, false) : style.small());
    for (Scale.Tick tick : ticks) {
      double y = top + length * (1 - scale.fractionOf(tick.value()));
      graphics.draw(new Line2D.Double(width, y, width + 0.2 * em, y));
      graphics.drawString(tick.label(), (float) (width + 0.4 * em), (float) (y + 0.32 * em));
    }
  }

  private void paintKeys(double top, Map<String, Color> disks, ViewSettings view, Color liquid) {
    double y = top;
    if (!view.layer().isScalar()) {
      for (Map.Entry<String, Color> key :
          List.of(Map.entry("liquid", liquid), Map.entry("stripes", Marks.STRIPES))) {
        paintKey(
            key.getKey(),
            new Rectangle2D.Double(0.05 * em, y - 0.42 * em, 0.85 * em, 0.85 * em),
            key.getValue(),
            y);
        y += KEY_PITCH * em;
      }
    }
    for (Map.Entry<String, Color> key : disks.entrySet()) {
      paintKey(
          key.getKey(),
          new Ellipse2D.Double(0.05 * em, y - 0.42 * em, 0.85 * em, 0.85 * em),
          key.getValue(),
          y);
      y += KEY_PITCH * em;
    }
    if (Marks.showDefects(view)) {
      graphics.setColor(style.text());
      graphics.setStroke(style.line(0.11));
      graphics.draw(
          AffineTransform.getTranslateInstance(0.08 * em, y)
              .createTransformedShape(Marks.arrow(0.8 * em, 0)));
      paintName("Burgers", y);
      paintName("vector", y + 0.95 * em);
    }
  }

  private void paintKey(String name, Shape swatch, Color color, double y) {
    graphics.setColor(color);
    graphics.fill(swatch);
    graphics.setColor(style.mutedText());
    graphics.setStroke(style.line(0.06));
    graphics.draw(swatch);
    paintName(name, y);
  }

  private void paintName(String name, double y) {
    graphics.setColor(style.mutedText());
    graphics.setFont(Typeface.font(0.82 * em, false));
    graphics.drawString(name, (float) (1.15 * em), (float) (y + 0.3 * em));
  }
}
