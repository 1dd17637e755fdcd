package pfclab.render.slide;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pfclab.document.ViewSettings;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.render.field.Legend;
import pfclab.simulation.Snapshot;

/**
 * Draws a still, or those frames of a movie that have the same layers and charts. It serves one
 * thread at a time.
 */
public final class SlideRenderer {
  private final Arrangement places;
  private final CaptionBand captions;
  private final FieldPainter field;
  private final boolean comparison;
  private final BufferedImage backdrop;
  private final Optional<GrowingCharts> charts;

  public SlideRenderer(Layout layout, SlideContent content) {
    captions = new CaptionBand(layout, content);
    places = Arrangement.of(layout, content, captions.room());
    field = new FieldPainter(layout, content, places.fields().viewport());
    comparison = content.isComparison();
    backdrop = Drawing.newImage(layout.size());
    Graphics2D graphics = Drawing.on(backdrop);
    layout.paintGround(graphics);
    charts =
        layout.charts().isEmpty() || places.charts().isEmpty()
            ? Optional.empty()
            : Optional.of(new GrowingCharts(layout, content, places.charts(), graphics));
    places.heading().paintTitle(graphics, places.headingArea().x, places.headingArea().y);
    graphics.dispose();
  }

  public static BufferedImage still(Layout layout, SlideContent content, Snapshot snapshot) {
    SlideRenderer renderer = new SlideRenderer(layout, content);
    renderer.paintLegends(
        renderer.paintMovingParts(
            snapshot, content.panes(), renderer.viewport(), renderer.backdrop),
        1,
        renderer.backdrop);
    return renderer.backdrop;
  }

  /** Of each picture of the field. */
  Viewport viewport() {
    return places.fields().viewport();
  }

  boolean isLaidOutAs(SlideRenderer other) {
    return places.field().equals(other.places.field())
        && places.headingArea().equals(other.places.headingArea());
  }

  private Rectangle placeOf(int pane) {
    return places.fields().place(pane, places.field().x, places.field().y);
  }

  /**
   * Overwrites an image of the layout's size with all but the legends, which it returns. The
   * viewport must be as large as its own, and the panes must have its layers.
   */
  List<Legend> render(
      Snapshot snapshot, List<ViewSettings> panes, Viewport viewport, BufferedImage frame) {
    copyBackdropAround(placeOf(0), frame);
    return paintMovingParts(snapshot, panes, viewport, frame);
  }

  /** Leaves out the place of a picture that is about to be painted, if it fits the frame. */
  private void copyBackdropAround(Rectangle picture, BufferedImage frame) {
    int[] from = Drawing.pixelsOf(backdrop);
    int[] to = Drawing.pixelsOf(frame);
    int start = 0;
    if (frame.getRaster().getBounds().contains(picture)) {
      for (int row = picture.y; row < picture.y + picture.height; row++) {
        int end = row * frame.getWidth() + picture.x;
        System.arraycopy(from, start, to, start, end - start);
        start = end + picture.width;
      }
    }
    System.arraycopy(from, start, to, start, from.length - start);
  }

  void paintLegends(List<Legend> legends, double opacity, BufferedImage frame) {
    Graphics2D graphics = Drawing.on(frame);
    graphics.setComposite(AlphaComposite.SrcOver.derive((float) opacity));
    for (int pane = 0; pane < legends.size(); pane++) {
      field.paintLegend(graphics, comparison ? places.field() : placeOf(pane), legends.get(pane));
    }
    graphics.dispose();
  }

  /** Returns a legend for each layer. Compared runs share one. */
  private List<Legend> paintMovingParts(
      Snapshot snapshot, List<ViewSettings> panes, Viewport viewport, BufferedImage image) {
    Graphics2D graphics = Drawing.on(image);
    List<Legend> legends = new ArrayList<>();
    for (int pane = 0; pane < places.fields().count(); pane++) {
      legends.add(field.paint(snapshot, pane, panes.get(pane), viewport, image, placeOf(pane)));
      field.paintName(snapshot, pane, graphics, placeOf(pane));
    }
    field.paintScaleBar(graphics, snapshot, viewport, placeOf(0));
    places
        .heading()
        .paintValues(graphics, places.headingArea().x, places.headingArea().y, snapshot);
    captions.paint(graphics, snapshot.time());
    charts.ifPresent(growing -> growing.paint(graphics, snapshot.time()));
    graphics.dispose();
    return comparison ? legends.stream().reduce(Legend::sharedWith).stream().toList() : legends;
  }
}
