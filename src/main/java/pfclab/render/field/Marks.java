package pfclab.render.field;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import pfclab.analysis.Crystal;
import pfclab.analysis.Place;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.spectral.Grid;

/** Draws atoms, defects and Burgers vectors, as a layer of their own or over another. */
public record Marks(Grid grid, Viewport viewport, ViewSettings view) {
  /** Neutral, and the same in both themes, as a colour map is. */
  public static final Color LIQUID = new Color(0x2B3038);

  public static final Color STRIPES = new Color(0xA39678);
  public static final Color MELTED = new Color(0xFFD23F);
  public static final Color PLAIN = new Color(0x7C8591);
  public static final Color FIVE = new Color(0xFF5A36);
  public static final Color SEVEN = new Color(0x3FA9FF);
  public static final Color INK = Color.WHITE;
  public static final Color RIM = new Color(0x10131A);

  private static final double A = Lattice.SPACING;

  /** A Burgers vector is drawn this many times its length, to clear the atoms. */
  private static final double ARROW_STRETCH = 1.5;

  public static boolean areShown(ViewSettings view) {
    return showDefects(view)
        || view.layer() == ViewSettings.Layer.ATOMS
        || view.overlay().hasAtoms();
  }

  static boolean showDefects(ViewSettings view) {
    return view.layer() == ViewSettings.Layer.DEFECTS || view.overlay().hasDefects();
  }

  void paint(Crystal crystal, Colormap angles, int[] pixels) {
    Graphics2D graphics = Drawing.on(pixels, viewport.width(), viewport.height());
    for (Crystal.Atom atom : crystal.atoms()) {
      if (view.layer() == ViewSettings.Layer.ATOMS) {
        disk(graphics, atom.place(), 0.4 * A, new Color(angles.ofAngle(atom.angle())));
      } else if (view.layer() == ViewSettings.Layer.DEFECTS) {
        disk(graphics, atom.place(), 0.3 * A, PLAIN);
      } else if (view.overlay().hasAtoms()) {
        disk(graphics, atom.place(), 0.24 * A, RIM);
        disk(graphics, atom.place(), 0.16 * A, INK);
      }
    }
    if (showDefects(view)) {
      paintDefects(graphics, crystal);
    }
    graphics.dispose();
  }

  private void paintDefects(Graphics2D graphics, Crystal crystal) {
    for (Crystal.Dislocation pair : crystal.dislocations()) {
      Shape bond =
          new Line2D.Double(
              0, 0, pair.seven().x() - pair.five().x(), pair.seven().y() - pair.five().y());
      fill(graphics, pair.five(), stroked(bond, 0.5 * A), RIM);
      if (pair.isMelted()) {
        disk(graphics, pair.five(), 0.6 * A, RIM);
        disk(graphics, pair.five(), 0.51 * A, MELTED);
      }
    }
    for (Crystal.Atom atom : crystal.atoms()) {
      if (atom.excess() != 0) {
        disk(graphics, atom.place(), 0.5 * A, RIM);
        disk(graphics, atom.place(), 0.41 * A, atom.excess() < 0 ? FIVE : SEVEN);
      }
    }
    for (Crystal.Dislocation pair : crystal.dislocations()) {
      Place middle =
          new Place(
              (pair.five().x() + pair.seven().x()) / 2, (pair.five().y() + pair.seven().y()) / 2);
      Shape arrow = arrow(ARROW_STRETCH * pair.burgers().x(), ARROW_STRETCH * pair.burgers().y());
      fill(graphics, middle, stroked(arrow, 0.3 * A), RIM);
      fill(graphics, middle, stroked(arrow, 0.14 * A), INK);
    }
  }

  /** From the origin. */
  static Shape arrow(double x, double y) {
    Path2D.Double arrow = new Path2D.Double(new Line2D.Double(0, 0, x, y));
    arrow.moveTo(0.72 * x - 0.2 * y, 0.72 * y + 0.2 * x);
    arrow.lineTo(x, y);
    arrow.lineTo(0.72 * x + 0.2 * y, 0.72 * y - 0.2 * x);
    return arrow;
  }

  private static Shape stroked(Shape line, double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
        .createStrokedShape(line);
  }

  private void disk(Graphics2D graphics, Place place, double radius, Color color) {
    fill(graphics, place, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius), color);
  }

  /**
   * The shape is in units of length, about the place. It is drawn at each periodic image in view.
   */
  private void fill(Graphics2D graphics, Place place, Shape shape, Color color) {
    double x = viewport.centerX() + grid.nearestImage(0, place.x() - viewport.centerX());
    double y = viewport.centerY() + grid.nearestImage(1, place.y() - viewport.centerY());
    double scale = viewport.scale();
    double reach = 2.5 * A * scale;
    for (int j = -1; j <= 1; j++) {
      for (int i = -1; i <= 1; i++) {
        double column = viewport.columnOf(x + i * grid.length(0));
        double row = viewport.rowOf(y + j * grid.length(1));
        if (column > -reach
            && column < viewport.width() + reach
            && row > -reach
            && row < viewport.height() + reach) {
          graphics.setTransform(new AffineTransform(scale, 0, 0, -scale, column, row));
          graphics.setColor(color);
          graphics.fill(shape);
        }
      }
    }
  }
}
