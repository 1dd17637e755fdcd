package pfclab.render.slide;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Set;
import pfclab.document.ColorRange;
import pfclab.document.SlidePart;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.model.RelaxedCrystal;
import pfclab.render.ChartStyle;
import pfclab.render.Drawing;
import pfclab.render.Typeface;
import pfclab.render.Viewport;
import pfclab.render.field.LayerPainter;
import pfclab.render.field.Legend;
import pfclab.render.field.RunsRenderer;
import pfclab.scenario.Parameter;
import pfclab.scenario.Settings;
import pfclab.simulation.Snapshot;

/** Puts a field on a slide, with its scale bar and its colour bar. */
final class FieldPainter {
  private static final double GAP_EMS = 0.6;

  private final Layout layout;
  private final SlideContent content;
  private final RunsRenderer renderer;
  private final int[] pixels;

  FieldPainter(Layout layout, SlideContent content, Viewport size) {
    this.layout = layout;
    this.content = content;
    renderer = new RunsRenderer(!layout.dark());
    pixels = new int[size.width() * size.height()];
  }

  static int colorBarRoom(Layout layout) {
    return layout.shows(SlidePart.COLOR_BAR)
        ? (int) (GAP_EMS * layout.style().em() + layout.minorEm() * Legend.WIDTH_IN_EMS)
        : 0;
  }

  /** The room under each run of a comparison. */
  static int nameRoom(Layout layout, SlideContent content) {
    return (int)
        (layout.style().em()
            * (!content.isComparison()
                ? 0
                : RunsRenderer.hasDetails(content.document(), content.view()) ? 2.5 : 1.5));
  }

  /**
   * Paints a legend with every key, which is true of every picture that holds only these lattices.
   */
  void paintFullLegend(Graphics2D graphics, Rectangle fields, Set<Lattice> lattices) {
    ViewSettings view = content.view();
    Legend legend =
        LayerPainter.of(view.layer(), content.grid())
            .legend(view, content.grid(), (ColorRange.Fixed) view.range())
            .holding(lattices);
    paintBeside(graphics, fields, legend::paint);
  }

  /** Paints the legend of what is on show. */
  void paintLegend(Graphics2D graphics, Rectangle fields, Legend legend) {
    paintBeside(graphics, fields, legend::paintForAudience);
  }

  private interface Column {
    void paint(Graphics2D graphics, double height, ChartStyle style);
  }

  /** Paints to the right of {@code fields}, if the layout has a colour bar. */
  private void paintBeside(Graphics2D graphics, Rectangle fields, Column column) {
    if (layout.shows(SlidePart.COLOR_BAR)) {
      double em = layout.style().em();
      int height = (int) Math.max(fields.height, 7 * em);
      Graphics2D moved = (Graphics2D) graphics.create();
      moved.translate(
          fields.x + fields.width + (int) (GAP_EMS * em), fields.y + (fields.height - height) / 2);
      column.paint(moved, height, new ChartStyle(layout.dark(), layout.minorEm()));
      moved.dispose();
    }
  }

  void paintName(Snapshot snapshot, int run, Graphics2D graphics, Rectangle place) {
    if (content.isComparison()) {
      ChartStyle style = layout.style();
      graphics.setColor(style.ofRun(run));
      String name = content.document().runNames(snapshot.time()).get(run);
      Drawing.paintCentered(
          graphics,
          name,
          Typeface.fontFor(name, style.heading().getSize2D(), true),
          place,
          place.getMaxY() + 1.2 * style.em());
      graphics.setColor(style.mutedText());
      Drawing.paintCentered(
          graphics,
          RunsRenderer.detailOf(snapshot, run, content.view(), content.document()),
          Typeface.font(0.8 * style.em(), false),
          place,
          place.getMaxY() + 2.3 * style.em());
    }
  }

  /**
   * Paints one picture, and returns its legend. The viewport must have the size that this was made
   * for.
   */
  Legend paint(
      Snapshot snapshot,
      int pane,
      ViewSettings view,
      Viewport viewport,
      BufferedImage image,
      Rectangle place) {
    Legend legend = renderer.render(snapshot, pane, view, content.past(), viewport, pixels);
    if (image.getRaster().getBounds().contains(place)) {
      image.getRaster().setDataElements(place.x, place.y, place.width, place.height, pixels);
    }
    return legend;
  }

  /**
   * If the layout has one. Its spacing is the relaxed crystal's at the start, so that it keeps its
   * length.
   */
  void paintScaleBar(Graphics2D graphics, Snapshot snapshot, Viewport viewport, Rectangle place) {
    if (layout.shows(SlidePart.SCALE_BAR)
        && content.grid().dimension() > 1
        && content.view().showsAPlane(content.grid())) {
      Settings start = content.document().scenario().settings();
      Lattice lattice = content.document().scenario().lattice();
      double spacing =
          lattice.neighbourDistance()
              * (start.has(Parameter.MEAN)
                  ? RelaxedCrystal.spacingAt(lattice, start.freeEnergy(), start.get(Parameter.MEAN))
                      / lattice.spacing()
                  : 1);
      ScaleBar.paint(
          graphics,
          place,
          spacing * RunsRenderer.viewportOf(snapshot, 0, viewport).scale(),
          0.9 * layout.minorEm());
    }
  }
}
