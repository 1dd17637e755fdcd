package pfclab.render.field;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pfclab.analysis.Bond;
import pfclab.analysis.BurgersCircuit;
import pfclab.analysis.Crystal;
import pfclab.analysis.Place;
import pfclab.analysis.Structure;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Drawing;
import pfclab.render.StructureColors;
import pfclab.render.Viewport;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;

/** Draws atoms, defects and Burgers vectors, as a layer of their own or over another. */
public record Marks(
    Grid grid, Deformation deformation, Viewport viewport, ViewSettings view, Ground ground) {
  /** The liquid is neutral, so that it is no hue of the wheel of angles. */
  public static final Color LIQUID = new Color(0x2B3038);

  public static final Color STRIPES = StructureColors.of(Structure.of(Lattice.STRIPES));
  public static final Color MELTED = new Color(0xFFD23F);
  public static final Color PLAIN = new Color(0x7C8591);
  public static final Color FIVE = new Color(0xFF5A36);

  /** A seven-fold atom is far darker than any hue of the wheel of angles. */
  public static final Color SEVEN = new Color(0x2A1A9E);

  public static final Color SMALL_RING = new Color(0xFF6B3D);
  public static final Color LARGE_RING = new Color(0x3D8BFF);
  public static final Color INK = Color.WHITE;
  public static final Color RIM = new Color(0x10131A);

  private static final Color LIGHT_LIQUID = new Color(0xE9EDF1);
  private static final Color DARK_BOND = new Color(16, 19, 26, 175);
  private static final Color BOND = new Color(255, 255, 255, 175);

  /** A Burgers vector is drawn this many times its length, to clear the atoms. */
  private static final double ARROW_STRETCH = 1.5;

  /** The liquid's colour. On a white page, a dark one would be a blot. */
  public static Color liquid(boolean onWhite) {
    return onWhite ? LIGHT_LIQUID : LIQUID;
  }

  /**
   * The disks that a layer draws for its atoms, in place of an overlay's dots.
   *
   * @param radius in atomic spacings
   * @param withDefects whether defects are marked among them, whatever the overlay
   */
  record Disks(double radius, Function<Crystal.Atom, Color> color, boolean withDefects) {}

  /** What the marks need to know of the layer under them. */
  record Ground(Color bonds, Optional<Disks> disks) {
    static final Ground COLOR_MAP = new Ground(BOND, Optional.empty());

    static Ground ofLiquid(boolean onWhite, Optional<Disks> disks) {
      return new Ground(onWhite ? DARK_BOND : BOND, disks);
    }
  }

  /** Whether a view asks for marks over its layer. */
  static boolean areAskedFor(ViewSettings view) {
    return view.overlay() != Overlay.NONE || view.picks().circuit().isPresent();
  }

  /** Returns the keys of the marks that a view asks for. */
  static List<LegendKey> keysOf(ViewSettings view) {
    List<LegendKey> keys = new ArrayList<>();
    if (view.overlay().hasAtoms()) {
      keys.add(LegendKey.ATOM);
    }
    if (view.overlay() == Overlay.HONEYCOMB) {
      keys.addAll(List.of(LegendKey.CARBON, LegendKey.SMALL_RING, LegendKey.LARGE_RING));
    }
    if (view.overlay().hasDefects()) {
      keys.addAll(List.of(LegendKey.FIVEFOLD, LegendKey.SEVENFOLD, LegendKey.MELTED));
    }
    if (view.picks().circuit().isPresent()) {
      keys.addAll(List.of(LegendKey.CIRCUIT, LegendKey.GAP, LegendKey.HALF_ROW));
    }
    if (view.overlay().hasDefects()) {
      keys.add(LegendKey.BURGERS);
    }
    return keys;
  }

  /** Draws the marks, and returns the keys of the things that the crystal has. */
  Set<LegendKey> paint(Crystal crystal, int[] pixels) {
    Set<LegendKey> found = new HashSet<>();
    Graphics2D graphics = Drawing.on(pixels, viewport.width(), viewport.height());
    PlanePainter painter = new PlanePainter(graphics, grid, viewport);
    double unit = painter.markSpacing();
    if (view.overlay() == Overlay.BONDS) {
      paintBonds(painter, crystal);
    }
    for (Crystal.Atom atom : crystal.atoms()) {
      found.add(LegendKey.ATOM);
      found.add(
          atom.excess() == 0
              ? LegendKey.SIXFOLD
              : atom.excess() < 0 ? LegendKey.FIVEFOLD : LegendKey.SEVENFOLD);
      if (ground.disks().isPresent()) {
        Disks disks = ground.disks().get();
        painter.disk(
            atom.place(), disks.radius() * atom.lattice().spacing(), disks.color().apply(atom));
      } else if (view.overlay().hasAtoms()) {
        painter.disk(atom.place(), 0.24 * unit, RIM);
        painter.disk(atom.place(), 0.16 * unit, INK);
      }
    }
    if (view.overlay() == Overlay.HONEYCOMB) {
      found.addAll(HoneycombMarks.paint(crystal, painter));
    }
    if (view.overlay() == Overlay.CELL) {
      CellMarks.paint(crystal, new Place(viewport.centerX(), viewport.centerY()), painter);
    }
    view.picks()
        .circuit()
        .flatMap(
            place ->
                BurgersCircuit.near(
                    Place.of(place, deformation), CircuitMarks.REACH, crystal, grid))
        .ifPresent(
            circuit -> {
              CircuitMarks.paint(circuit, painter);
              found.addAll(List.of(LegendKey.CIRCUIT, LegendKey.GAP, LegendKey.HALF_ROW));
            });
    Optional<Disks> withDefects = ground.disks().filter(Disks::withDefects);
    if (view.overlay().hasDefects() || withDefects.isPresent()) {
      paintDefects(
          painter,
          crystal,
          withDefects.map(Disks::radius).orElse(0.0) * crystal.lattice().spacing());
    }
    graphics.dispose();
    for (Crystal.Dislocation pair : crystal.dislocations()) {
      found.add(LegendKey.BURGERS);
      if (pair.isMelted()) {
        found.add(LegendKey.MELTED);
      }
    }
    return found;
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

      painter.draw(atom.place(), bonds, 0.07 * painter.markSpacing(), ground.bonds());
    }
  }

  private void paintDefects(PlanePainter painter, Crystal crystal, double leastRadius) {
    double unit = painter.markSpacing();
    for (Crystal.Dislocation pair : crystal.dislocations()) {
      Place step = pair.seven().minus(pair.five());
      // Only among triangles is a dislocation a pair of atoms, which this bar joins.
      if (pair.lattice() == Lattice.TRIANGULAR) {
        painter.draw(pair.five(), new Line2D.Double(0, 0, step.x(), step.y()), 0.4 * unit, RIM);
      }
      if (pair.isMelted()) {
        painter.disk(pair.five(), 0.6 * unit, RIM);
        painter.disk(pair.five(), 0.51 * unit, MELTED);
      }
    }
    // Where every atom is a disk, a defect is no smaller than the others.
    double radius = Math.max(0.38 * unit, leastRadius);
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

  /** Returns an arrow from the origin to a point. */
  static Shape arrow(double x, double y) {
    Path2D.Double arrow = new Path2D.Double(new Line2D.Double(0, 0, x, y));
    arrow.moveTo(0.72 * x - 0.2 * y, 0.72 * y + 0.2 * x);
    arrow.lineTo(x, y);
    arrow.lineTo(0.72 * x + 0.2 * y, 0.72 * y - 0.2 * x);
    return arrow;
  }
}
