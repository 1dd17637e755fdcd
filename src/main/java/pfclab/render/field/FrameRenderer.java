package pfclab.render.field;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Analyser;
import pfclab.analysis.Orientation;
import pfclab.analysis.Place;
import pfclab.analysis.SpaceAtoms;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.scenario.Point;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/** Turns snapshots into pixels. It reuses its buffers, so it serves one thread at a time. */
public final class FrameRenderer {

  private final Resampler resampler = new Resampler();
  private final Analyser analyser;
  private final boolean onWhite;
  private List<Object> coloredFor = List.of();
  private @Nullable SpaceAtoms spaceAtoms;
  private List<Point> atoms = List.of();
  private @Nullable Object atomsOf;
  private Function<Probe, String> reading = probe -> "";
  private Colormap colormap = new Colormap(ViewSettings.DEFAULT.palette(), false);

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
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Viewport deformed = viewport.of(snapshot, Viewport.roomFor(snapshot));
    render(snapshot, view, SpaceTime.NONE, deformed, pixels);
    BoxOutline.paint(snapshot, deformed, onWhite, pixels);
    return image;
  }

  /**
   * Fills {@code pixels} with opaque ARGB, top row first, and returns the colours' range. The
   * viewport is of the deformed box.
   */
  ColorRange.Fixed render(
      Snapshot snapshot, ViewSettings asked, SpaceTime past, Viewport viewport, int[] pixels) {
    // It may hold large arrays of the last picture.
    reading = probe -> "";
    ViewSettings view = asked.on(snapshot.grid());
    if (!List.of(view, snapshot.grid()).equals(coloredFor)) {
      colormap = Colormap.of(view, snapshot.grid());
      coloredFor = List.of(view, snapshot.grid());
    }
    if (!view.needsAnalysis()) {
      analyser.release();
    }
    if (snapshot.grid().dimension() == 1) {
      ColorRange.Fixed range = rangeOf(snapshot, view);
      LinePainter painter = new LinePainter(snapshot, viewport, range, colormap);
      painter.paint(past, pixels);
      reading = probe -> painter.readingAt(probe, past);
      return range;
    }
    if (view.showsSpheres(snapshot.grid())) {
      new SpherePainter(snapshot.grid(), viewport, view.view3d())
          .paint(atomsOf(snapshot), colormap, pixels);
      return Layers.ANGLES;
    }
    ColorRange.Fixed range = paintLayer(snapshot, view, viewport, pixels);
    if (!snapshot.zones().isEmpty()) {
      Graphics2D graphics = Drawing.on(pixels, viewport.width(), viewport.height());
      ZoneMarks.paint(
          snapshot,
          view.heightOfSlice(snapshot.grid()),
          new PlanePainter(graphics, snapshot.box(), viewport));
      graphics.dispose();
    }
    if (Marks.areShown(view)) {
      new Marks(snapshot.box(), snapshot.deformation(), viewport, view, onWhite)
          .paint(analyser.of(snapshot).crystal(), colormap, pixels);
    }
    return range;
  }

  private ColorRange.Fixed paintLayer(
      Snapshot snapshot, ViewSettings view, Viewport viewport, int[] pixels) {
    Grid box = snapshot.box();
    Deformation deformation = snapshot.deformation();
    if (view.layer().isScalar()) {
      double[] values = Layers.valuesOf(snapshot, view, analyser);
      ColorRange.Fixed range = rangeOf(snapshot, view, () -> values);
      reading = probe -> Readings.ofScalar(view.layer(), snapshot, values, probe.place());
      // The liquid has no strain, and takes the colour of none.
      double[] known =
          view.layer() == Layer.STRAIN
              ? DoubleStream.of(values).map(value -> Double.isNaN(value) ? 0 : value).toArray()
              : values;
      resampler.resample(
          box,
          known,
          range,
          viewport,
          (row, line) -> {
            for (int column = 0; column < line.length; column++) {
              pixels[row * line.length + column] = colormap.argb(line[column]);
            }
          });
      return range;
    }
    OrientationPainter painter =
        new OrientationPainter(box, viewport, resampler, Marks.liquid(onWhite).getRGB());
    if (view.layer() == Layer.ORIENTATION) {
      Orientation orientation = analyser.of(snapshot).orientation();
      painter.paintHues(orientation, colormap, pixels);
      reading =
          probe ->
              Readings.ofOrientation(orientation, Place.of(probe.place(), deformation).cellIn(box));
      // Marks would cover the bright atoms, and leave only the shade.
      if (!view.overlay().hasAtoms()) {
        painter.shade(orientation, pixels);
      }
    } else {
      painter.paintBackground(analyser.of(snapshot).stripes(), pixels);
      reading =
          probe ->
              Readings.ofAtom(
                  analyser.of(snapshot).crystal(), box, Place.of(probe.place(), deformation));
    }
    return Layers.ANGLES;
  }

  /**
   * What the last picture shows at a place, in words. Its snapshot must not have been filled again.
   */
  String readingAt(Probe probe) {
    return reading.apply(probe);
  }

  /** The range that {@link #render} would use. */
  public ColorRange.Fixed rangeOf(Snapshot snapshot, ViewSettings asked) {
    ViewSettings view = asked.on(snapshot.grid());
    return view.layer().isScalar()
        ? rangeOf(snapshot, view, () -> Layers.valuesOf(snapshot, view, analyser))
        : Layers.ANGLES;
  }

  private static ColorRange.Fixed rangeOf(
      Snapshot snapshot, ViewSettings view, Supplier<double[]> values) {
    if (view.range() instanceof ColorRange.Fixed fixed) {
      return fixed;
    }
    return view.range() == ColorRange.Fitted.AUTO
        ? Layers.rangeFitting(view.layer(), values.get())
        : Layers.crystalRange(
            view.layer(),
            snapshot.grid().dimension(),
            snapshot.epsilon(),
            snapshot.mean(),
            snapshot.load());
  }

  /** Turning the box does not look for them again. */
  private List<Point> atomsOf(Snapshot snapshot) {
    if (spaceAtoms == null || !spaceAtoms.grid().equals(snapshot.grid())) {
      spaceAtoms = new SpaceAtoms(snapshot.grid());
    }
    if (!snapshot.version().equals(atomsOf)) {
      atoms = spaceAtoms.in(snapshot.values());
      atomsOf = snapshot.version();
    }
    return atoms;
  }
}
