package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Optional;
import pfclab.render.Drawing;
import pfclab.simulation.Snapshot;

/** Draws a still, or the frames of a movie. It serves one thread at a time. */
public final class SlideRenderer {
  private final Arrangement places;
  private final CaptionBand captions;
  private final FieldPainter field;
  private final BufferedImage backdrop;
  private final Optional<GrowingCharts> charts;

  public SlideRenderer(Layout layout, SlideContent content) {
    captions = new CaptionBand(layout, content);
    places = Arrangement.of(layout, content, captions.room());
    field = new FieldPainter(layout, content, places.fields().viewport());
    backdrop = layout.size().newImage();
    Graphics2D graphics = Drawing.on(backdrop);
    layout.paintGround(graphics);
    charts =
        layout.charts().isEmpty() || places.charts().isEmpty()
            ? Optional.empty()
            : Optional.of(new GrowingCharts(layout, content, places.charts(), graphics));
    field.paintColorBar(graphics, places.field());
    places.heading().paintTitle(graphics, places.headingArea().x, places.headingArea().y);
    graphics.dispose();
  }

  public static BufferedImage still(Layout layout, SlideContent content, Snapshot snapshot) {
    SlideRenderer renderer = new SlideRenderer(layout, content);
    renderer.paintMovingParts(snapshot, renderer.backdrop);
    return renderer.backdrop;
  }

  /** Overwrites an image of the layout's size. */
  public void render(Snapshot snapshot, BufferedImage frame) {
    frame.getRaster().setDataElements(0, 0, backdrop.getRaster());
    paintMovingParts(snapshot, frame);
  }

  private void paintMovingParts(Snapshot snapshot, BufferedImage image) {
    Graphics2D graphics = Drawing.on(image);
    for (int run = 0; run < places.fields().count(); run++) {
      Rectangle place = places.fields().place(run, places.field().x, places.field().y);
      field.paint(snapshot, run, image, place);
      field.paintName(snapshot, run, graphics, place);
    }
    places
        .heading()
        .paintValues(graphics, places.headingArea().x, places.headingArea().y, snapshot);
    captions.paint(graphics, snapshot.time());
    charts.ifPresent(growing -> growing.paint(graphics, snapshot.time()));
    graphics.dispose();
  }
}
