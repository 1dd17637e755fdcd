package pfclab.render.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.space.LatticeFit;
import pfclab.analysis.space.Link;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.document.Overlay;
import pfclab.document.ViewSettings;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.spectral.Grid;

/** Turns a crystal's atoms into the balls and rods of one picture. */
public final class AtomScene {
  // These radii are in bonds. The largest balls nearly touch.
  private static final double BALL = 0.44;
  private static final double BALL_WITH_BONDS = 0.23;
  private static final double ROD = 0.075;

  /** Bonds join neighbours up to this many times the shortest, so bcc gets its first eight. */
  private static final double LONGEST_BOND = 1.08;

  /**
   * An atom is drawn whole up to this far outside a face of the box, and has shrunk away at twice
   * that. One that lies on a face thus shows on both sides, and does not hop between them.
   */
  private static final double OVERHANG = 0.9;

  /** Beside what is picked out, other atoms have this share of their size and of their colour. */
  private static final double SET_BACK = 0.4;

  /**
   * How a layer draws the atoms.
   *
   * @param color takes an atom, and the place of the periodic image that is drawn
   * @param size from 0 for an atom that it hides, to 1
   */
  public record Look(
      ToIntBiFunction<SpaceCrystal.Atom, Vector3D> color,
      ToDoubleFunction<SpaceCrystal.Atom> size) {}

  private final SpaceCrystal crystal;
  private final Grid grid;
  private final double bond;
  private final Look look;
  private final ViewSettings view;
  private final Optional<Highlight> highlight;
  private final Vector3D toward;
  private final boolean onWhite;
  private final List<Solid> solids = new ArrayList<>();

  /** The bond sets the size of the balls. It should stay the same through a run. */
  public AtomScene(
      SpaceCrystal crystal, Grid grid, double bond, Look look, ViewSettings view, boolean onWhite) {
    this.crystal = crystal;
    this.grid = grid;
    this.bond = bond;
    this.look = look;
    this.view = view;
    toward = view.view3d().toward();
    this.onWhite = onWhite;
    highlight = Highlight.of(crystal, grid, bond, look, view);
    crystal.atoms().forEach(this::addImagesOf);
    crystal.forming().forEach(this::addImagesOf);
    highlight.ifPresent(own -> own.solids().forEach(solid -> solids.add(solid.inASpotlight())));
  }

  public List<Solid> solids() {
    return Collections.unmodifiableList(solids);
  }

  /** What is picked out, in words. It may be empty. */
  public String caption() {
    return highlight.map(Highlight::caption).orElse("");
  }

  /** Returns a share that rises from 0 to 1 with no corner at either end. */
  public static double eased(double share) {
    return share <= 0 ? 0 : share >= 1 ? 1 : share * share * (3 - 2 * share);
  }

  /** Returns the colour of an atom that is not among those picked out. */
  static int setBack(int color, boolean onWhite) {
    return Colormap.mix(new ChartStyle(!onWhite, 1).gridLine().getRGB(), color, SET_BACK);
  }

  private void addImagesOf(SpaceCrystal.Atom atom) {
    if (look.size().applyAsDouble(atom) > 0) {
      for (double z : imagesOf(2, atom.place().getZ())) {
        for (double y : imagesOf(1, atom.place().getY())) {
          for (double x : imagesOf(0, atom.place().getX())) {
            add(atom, new Vector3D(x, y, z));
          }
        }
      }
    }
  }

  private double[] imagesOf(int axis, double position) {
    double length = grid.length(axis);
    return position < 2 * OVERHANG
        ? new double[] {position, position + length}
        : position > length - 2 * OVERHANG
            ? new double[] {position, position - length}
            : new double[] {position};
  }

  private void add(SpaceCrystal.Atom atom, Vector3D place) {
    double size = sizeOf(atom, place);
    if (size == 0) {
      return;
    }
    int color = look.color().applyAsInt(atom, place);
    color = highlight.isPresent() ? setBack(color, onWhite) : color;
    boolean bonds = view.overlay() == Overlay.BONDS && highlight.isEmpty();
    double radius = size * bond * (bonds ? BALL_WITH_BONDS : BALL);
    solids.add(Solid.ball(place, radius, color));
    for (Link link : bonds ? atom.neighbours() : List.<Link>of()) {
      SpaceCrystal.Atom other = crystal.atoms().get(link.to());
      // Both ends judge alike, and each draws its own half. A bond thins away as it stretches.
      double shortest = Math.max(bondOf(atom), bondOf(other));
      double thickness =
          Math.min(size, sizeOf(other, place.add(link.step())))
              * eased((LONGEST_BOND * shortest - link.length()) / (0.05 * shortest) + 1);
      if (thickness > 0) {
        solids.add(
            Solid.rod(
                place.add(radius / link.length(), link.step()),
                place.add(0.5, link.step()),
                thickness * ROD * bond,
                color));
      }
    }
  }

  private double bondOf(SpaceCrystal.Atom atom) {
    return atom.fit().map(LatticeFit::bond).orElse(bond);
  }

  /** Every factor is continuous, so that no atom pops in or out. */
  private double sizeOf(SpaceCrystal.Atom atom, Vector3D place) {
    double size =
        look.size().applyAsDouble(atom)
            * eased(atom.firmness())
            * within(place.getX(), grid.length(0))
            * within(place.getY(), grid.length(1))
            * within(place.getZ(), view.view3d().ceiling() * grid.length(2));
    return highlight.isEmpty() ? size : SET_BACK * size * highlight.get().clearance(place, toward);
  }

  private static double within(double position, double length) {
    return eased(2 - Math.max(-position, position - length) / OVERHANG);
  }
}
