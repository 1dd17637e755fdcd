package pfclab.render.field;

import java.awt.Graphics2D;
import java.util.Set;
import pfclab.analysis.FieldSample;
import pfclab.analysis.Place;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/**
 * One picture that is being painted: what it shows, and the pixels that it goes into.
 *
 * @param viewport what the picture shows of the deformed box
 * @param pixels opaque ARGB, with the top row first
 */
@SuppressWarnings("ArrayRecordComponent") // The pixels are a buffer that the painter fills.
record LayerCanvas(
    FieldSample field,
    ViewSettings view,
    SpaceTime past,
    Viewport viewport,
    boolean onWhite,
    Resampler resampler,
    int[] pixels) {
  Snapshot snapshot() {
    return field.snapshot();
  }

  Grid box() {
    return snapshot().box();
  }

  int liquid() {
    return Marks.liquid(onWhite).getRGB();
  }

  /** Returns the place in the deformed box that a probe points at. */
  Place placeOf(Probe probe) {
    return Place.of(probe.place(), snapshot().deformation());
  }

  /** Returns the lattices that the marks are of, or the material's own if there are no marks. */
  Set<Lattice> latticesOfTheMarks() {
    return Marks.areAskedFor(view) ? field.crystal().lattices() : Set.of(snapshot().lattice());
  }

  /** Draws the zones and the marks over a layer, and returns the keys of the marks that it drew. */
  Set<LegendKey> paintMarks(Marks.Ground ground) {
    if (!snapshot().zones().isEmpty()) {
      Graphics2D graphics = Drawing.on(pixels, viewport.width(), viewport.height());
      ZoneMarks.paint(
          snapshot(),
          view.heightOfSlice(snapshot().grid()),
          new PlanePainter(graphics, box(), viewport));
      graphics.dispose();
    }
    return ground.disks().isPresent() || (box().dimension() == 2 && Marks.areAskedFor(view))
        ? new Marks(box(), snapshot().deformation(), viewport, view, ground)
            .paint(field.crystal(), pixels)
        : Set.of();
  }
}
