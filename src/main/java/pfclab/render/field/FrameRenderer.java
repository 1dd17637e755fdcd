package pfclab.render.field;

import java.awt.image.BufferedImage;
import java.util.Optional;
import pfclab.analysis.Analyser;
import pfclab.analysis.FieldSample;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.render.space.SpacePicture;
import pfclab.simulation.Snapshot;

/** Turns snapshots into pixels. It reuses its buffers, so it serves one thread at a time. */
public final class FrameRenderer {

  private final Resampler resampler = new Resampler();
  private final Analyser analyser;
  private final boolean onWhite;
  private Optional<LayerPainter.Painted> last = Optional.empty();

  public FrameRenderer() {
    this(new Analyser(), false);
  }

  /** Two that draw layers of the same snapshots may share an analyser. */
  FrameRenderer(Analyser analyser, boolean onWhite) {
    this.analyser = analyser;
    this.onWhite = onWhite;
  }

  public BufferedImage toImage(Snapshot snapshot, ViewSettings view, Viewport viewport) {
    BufferedImage image =
        new BufferedImage(viewport.width(), viewport.height(), BufferedImage.TYPE_INT_RGB);
    int[] pixels = Drawing.pixelsOf(image);
    Viewport deformed = viewport.of(snapshot, Viewport.roomFor(snapshot));
    render(snapshot, view, SpaceTime.NONE, deformed, pixels);
    if (view.layer().isAMap()) {
      BoxOutline.paint(snapshot, deformed, onWhite, pixels);
    }
    return image;
  }

  /**
   * Fills {@code pixels} with opaque ARGB, top row first, and returns the picture's legend. The
   * viewport is of the deformed box.
   */
  Legend render(
      Snapshot snapshot, ViewSettings asked, SpaceTime past, Viewport viewport, int[] pixels) {
    // The last reading may hold large arrays of the last picture.
    last = Optional.empty();
    ViewSettings view = asked.on(snapshot.grid());
    if (!view.needsAnalysis()) {
      analyser.release();
    }
    LayerPainter.Painted painted =
        LayerPainter.of(view.layer(), snapshot.grid())
            .paint(
                new LayerCanvas(
                    new FieldSample(snapshot, analyser),
                    view,
                    past,
                    viewport,
                    onWhite,
                    resampler,
                    pixels));
    last = Optional.of(painted);
    return painted.legend();
  }

  /**
   * What the last picture shows at a place, in words. Its snapshot must not have been filled again.
   */
  String readingAt(Probe probe) {
    return last.map(painted -> painted.reading().apply(probe)).orElse("");
  }

  /** Returns what the last picture holds, if it was one of spheres. */
  Optional<SpacePicture> spheres() {
    return last.flatMap(LayerPainter.Painted::spheres);
  }

  /** The range that {@link #render} would use. */
  public ColorRange.Fixed rangeOf(Snapshot snapshot, ViewSettings asked) {
    ViewSettings view = asked.on(snapshot.grid());
    return LayerPainter.of(view.layer(), snapshot.grid())
        .rangeOf(new FieldSample(snapshot, analyser), view);
  }
}
