package pfclab.render.slide;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pfclab.document.Camera;
import pfclab.document.ShotTrack;
import pfclab.document.View3d;
import pfclab.document.ViewSettings;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.render.field.Legend;
import pfclab.scenario.Point;
import pfclab.simulation.Snapshot;

/** Draws the frames of a movie as its shots say. It serves one thread at a time. */
public final class MovieRenderer {
  private final Layout layout;
  private final SlideContent content;
  private final boolean hasShots;

  /** The renderers of the one or two views on show. */
  private final Map<ViewSettings, SlideRenderer> renderers = new HashMap<>();

  private @Nullable BufferedImage fading;

  public MovieRenderer(Layout layout, SlideContent content) {
    hasShots = !layout.trackOf(content.document()).shots().isEmpty();
    this.layout = layout;
    this.content = content;
  }

  /** Overwrites an image of the layout's size. */
  public void render(Snapshot snapshot, ShotTrack.Blend blend, BufferedImage frame) {
    renderers.keySet().retainAll(List.of(laidOutFor(blend.from()), laidOutFor(blend.to())));
    if (!blend.isFading()) {
      renderWhole(snapshot, blend.to(), frame);
      return;
    }
    // Two layouts or two legends on top of each other could not be read, so the one fades out
    // before the other fades in.
    boolean early = blend.share() < 0.5;
    ViewSettings leading = early ? blend.from() : blend.to();
    double strength = Math.abs(2 * blend.share() - 1);
    Graphics2D graphics = frame.createGraphics();
    if (rendererFor(blend.from()).isLaidOutAs(rendererFor(blend.to()))) {
      fading = fading == null ? Drawing.newImage(layout.size()) : fading;
      List<Legend> coming = render(snapshot, blend.to(), frame);
      List<Legend> going = render(snapshot, blend.from(), fading);
      graphics.setComposite(AlphaComposite.SrcOver.derive((float) (1 - blend.share())));
      graphics.drawImage(fading, 0, 0, null);
      rendererFor(leading)
          .paintLegends(early ? going : coming, going.equals(coming) ? 1 : strength, frame);
    } else {
      renderWhole(snapshot, leading, frame);
      graphics.setComposite(AlphaComposite.SrcOver.derive((float) (1 - strength)));
      layout.paintGround(graphics);
    }
    graphics.dispose();
  }

  private void renderWhole(Snapshot snapshot, ViewSettings view, BufferedImage frame) {
    rendererFor(view).paintLegends(render(snapshot, view, frame), 1, frame);
  }

  /** Draws all but the legends, which it returns. */
  private List<Legend> render(Snapshot snapshot, ViewSettings view, BufferedImage frame) {
    SlideRenderer renderer = rendererFor(view);
    Viewport whole = renderer.viewport();
    Point center = view.camera().centerIn(content.grid());
    return renderer.render(
        snapshot,
        content.showing(view).panes(),
        !hasShots
            ? whole
            : new Viewport(
                whole.width(),
                whole.height(),
                center.x(),
                content.grid().dimension() == 1 ? whole.centerY() : center.y(),
                center.z(),
                view.camera().zoom() * whole.scale()),
        frame);
  }

  private SlideRenderer rendererFor(ViewSettings view) {
    return renderers.computeIfAbsent(
        laidOutFor(view),
        key -> new SlideRenderer(layout.withCharts(view.charts()), content.showing(key)));
  }

  /**
   * Returns the part of a view that decides the layout. Under shots the picture keeps the box's
   * shape, or each zoom would push the labels about.
   */
  private ViewSettings laidOutFor(ViewSettings view) {
    return hasShots ? view.withCamera(Camera.WHOLE).withView3d(View3d.USUAL) : view;
  }
}
