package pfclab.render.field;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import pfclab.analysis.Bond;
import pfclab.analysis.BurgersCircuit;
import pfclab.analysis.Crystal;
import pfclab.analysis.Place;
import pfclab.document.Layer;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.render.Viewport;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/** Draws atoms, defects and Burgers vectors, as a layer of their own or over another. */
public record Marks(
    Grid grid, Deformation deformation, Viewport viewport, ViewSettings view, boolean onWhite) {
  /** Neutral, so that it is no hue of the wheel of angles. */
  public static final Color LIQUID = new Color(0x2B3038);

  public static final Color STRIPES = new Color(0xA39678);
  public static final Color MELTED = new Color(0xFFD23F);
  public static final Color PLAIN = new Color(0x7C8591);
  public static final Color FIVE = new Color(0xFF5A36);

  /** Far darker than any hue of the wheel of angles. */
  public static final Color SEVEN = new Color(0x2A1A9E);

  public static final Color INK = Color.WHITE;
  public static final Color RIM = new Color(0x10131A);

  private static final Color LIGHT_LIQUID = new Color(0xE9EDF1);
  private static final Color DARK_BOND = new Color(16, 19, 26, 175);
  private static final Color BOND = new Color(255, 255, 255, 175);

  private static final double A = Lattice.SPACING;

  /** A Burgers vector is drawn this many times its length, to clear the atoms. */
  private static final double ARROW_STRETCH = 1.5;

  /** The liquid's colour. On a white page, a dark one would be a blot. */
  public static Color liquid(boolean onWhite) {
    return onWhite ? LIGHT_LIQUID : LIQUID;
  }

  public static boolean areShown(ViewSettings view) {
    return showDefects(view)
        || view.layer() == Layer.ATOMS
        || view.overlay().hasAtoms()
        || view.picks().circuit().isPresent();
  }

  static boolean showDefects(ViewSettings view) {
    return view.layer() == Layer.DEFECTS || view.overlay().hasDefects();
  }

  void paint(Crystal crystal, Colormap angles, int[] pixels) {
    Graphics2D graphics = Drawing.on(pixels, viewport.width(), viewport.height());
    PlanePainter painter = new PlanePainter(graphics, grid, viewport);
    double unit = painter.markSpacing();
    if (view.overlay() == Overlay.BONDS) {
      paintBonds(painter, crystal);
    }
    for (Crystal.Atom atom : crystal.atoms()) {
      if (view.layer() == Layer.ATOMS) {
        painter.disk(atom.place(), 0.4 * A, new Color(angles.ofAngle(atom.angle())));
      } else if (view.layer() == Layer.DEFECTS) {
        painter.disk(atom.place(), 0.3 * A, PLAIN);
      } else if (view.overlay().hasAtoms()) {
        painter.disk(atom.place(), 0.24 * unit, RIM);
        painter.disk(atom.place(), 0.16 * unit, INK);
      }
    }
    view.picks()
        .circuit()
        .flatMap(
            place ->
                BurgersCircuit.near(
                    Place.of(place, deformation), CircuitMarks.REACH, crystal, grid))
        .ifPresent(circuit -> CircuitMarks.paint(circuit, painter));
    if (showDefects(view)) {
      paintDefects(painter, crystal);
    }
    graphics.dispose();
  }

  /** Each bond is drawn from its lower end. */
  private void paintBonds(PlanePainter painter, Crystal crystal) {
    for (Crystal.Atom atom : crystal.atoms()) {
      Path2D.Double bonds = new Path2D.Double();
      for (Bond bond : atom.bonds()) {
        if (bond.step().y() >= 0) {
          bonds.append(new Line2D.Double(0, 0, bond.step().x(), bond.step().y()), false);
        }
      }

      painter.draw(
          atom.place(),
          bonds,
          0.07 * painter.markSpacing(),
          onWhite && !view.layer().isScalar() ? DARK_BOND : BOND);
    }
  }

  private void paintDefects(PlanePainter painter, Crystal crystal) {
    double unit = painter.markSpacing();
    for (Crystal.Dislocation pair : crystal.dislocations()) {
      Place step = pair.seven().minus(pair.five());
      painter.draw(pair.five(), new Line2D.Double(0, 0, step.x(), step.y()), 0.4 * unit, RIM);
      if (pair.isMelted()) {
        painter.disk(pair.five(), 0.6 * unit, RIM);
        painter.disk(pair.five(), 0.51 * unit, MELTED);
      }
    }
    // Where every atom is a disk, a defect is no smaller than the others.
    double radius = Math.max(0.38 * unit, view.layer() == Layer.DEFECTS ? 0.3 * A : 0);
    for (Crystal.Atom atom : crystal.atoms()) {
      if (atom.excess() != 0) {
        painter.disk(atom.place(), radius + 0.13 * unit, RIM);
        painter.disk(atom.place(), radius + 0.07 * unit, INK);
        painter.disk(atom.place(), radius, atom.excess() < 0 ? FIVE : SEVEN);
      }
    }
    for (Crystal.Dislocation pair : crystal.dislocations()) {
      painter.drawEdged(
          pair.middle(),
          arrow(ARROW_STRETCH * pair.burgers().x(), ARROW_STRETCH * pair.burgers().y()),
          0.13 * unit,
          INK);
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
}
