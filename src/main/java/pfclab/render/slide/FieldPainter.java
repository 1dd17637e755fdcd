package pfclab.render.slide;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Scale;
import pfclab.render.Typeface;
import pfclab.render.Viewport;
import pfclab.render.field.Legend;
import pfclab.render.field.RunsRenderer;
import pfclab.simulation.Snapshot;
import pfclab.text.Typeset;

/** Puts a field on a slide, with its scale bar and its colour bar. */
final class FieldPainter {
  private static final double GAP_EMS = 0.6;
  private static final double BAR_TEXT = 0.85;

  private final Layout layout;
  private final SlideContent content;
  private final Viewport viewport;
  private final RunsRenderer renderer = new RunsRenderer();
  private final int[] pixels;

  FieldPainter(Layout layout, SlideContent content, Viewport viewport) {
    this.layout = layout;
    this.content = content;
    this.viewport = viewport;
    pixels = new int[viewport.width() * viewport.height()];
  }

  static int colorBarRoom(Layout layout) {
    return layout.shows(Layout.Label.COLOR_BAR)
        ? (int) ((GAP_EMS + BAR_TEXT * Legend.WIDTH_IN_EMS) * layout.style().em())
        : 0;
  }

  /** To the right of {@code fields}, if the layout has one. */
  void paintColorBar(Graphics2D graphics, Rectangle fields) {
    if (layout.shows(Layout.Label.COLOR_BAR)) {
      double em = layout.style().em();
      int height = (int) Math.max(fields.height, 7 * em);
      Graphics2D moved = (Graphics2D) graphics.create();
      moved.translate(
          fields.x + fields.width + (int) (GAP_EMS * em), fields.y + (fields.height - height) / 2);
      Legend.paint(
          moved,
          height,
          content.view(),
          content.grid(),
          content.range(),
          new ChartStyle(layout.dark(), BAR_TEXT * em));
      moved.dispose();
    }
  }

  /** Under each run of a comparison. */
  void paintName(Snapshot snapshot, int run, Graphics2D graphics, Rectangle place) {
    if (!content.document().variants().isEmpty()) {
      ChartStyle style = layout.style();
      graphics.setColor(style.ofRun(run));
      Drawing.paintCentered(
          graphics,
          content.document().runNames().get(run),
          style.heading(),
          place,
          place.getMaxY() + 1.2 * style.em());
      graphics.setColor(style.mutedText());
      Drawing.paintCentered(
          graphics,
          RunsRenderer.detailOf(snapshot, run, content.view()),
          Typeface.font(0.8 * style.em(), false),
          place,
          place.getMaxY() + 2.3 * style.em());
    }
  }

  void paint(Snapshot snapshot, int run, BufferedImage image, Rectangle place) {
    renderer.render(snapshot, run, content.view(), content.past(), viewport, pixels);
    if (image.getRaster().getBounds().contains(place)) {
      image.getRaster().setDataElements(place.x, place.y, place.width, place.height, pixels);
    }
    if (layout.shows(Layout.Label.SCALE_BAR)
        && content.grid().dimension() > 1
        && !content.view().showsSpheres(content.grid())) {
      Graphics2D graphics = Drawing.on(image);
      paintScaleBar(graphics, place);
      graphics.dispose();
    }
  }

  /** A round length of about a fifth of the width, on a plate so that it reads over any colour. */
  private void paintScaleBar(Graphics2D graphics, Rectangle field) {
    ChartStyle style = layout.style();
    double em = Math.min(0.9 * style.em(), Math.min(field.width / 16.0, field.height / 5.0));
    double length = Scale.roundUp(field.width / viewport.scale() / 8, 1, 2, 5);
    double bar = length * viewport.scale();
    String label = Typeset.number(length, 1);
    Font font = Typeface.font(em, true);
    double textWidth = Drawing.widthOf(label, font);
    double width = Math.max(bar, textWidth) + em;
    double left = field.x + 0.6 * em;
    double top = field.getMaxY() - 2.8 * em;
    graphics.setColor(style.ground());
    graphics.fill(new RoundRectangle2D.Double(left, top, width, 2.2 * em, 0.5 * em, 0.5 * em));
    graphics.setColor(style.text());
    graphics.fill(new Rectangle2D.Double(left + (width - bar) / 2, top + 1.5 * em, bar, 0.25 * em));
    graphics.setFont(font);
    graphics.drawString(label, (float) (left + (width - textWidth) / 2), (float) (top + 1.15 * em));
  }
}
