package pfclab.analysis.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import pfclab.model.Lattice;

/**
 * The sites of an atom's neighbours in one lattice, against which real neighbours are matched. The
 * method is polyhedral template matching (Larsen, Schmidt and Schiøtz, 2016), with the pairing
 * found from two bonds and not from a convex hull. Lengths are in bonds.
 */
final class Shell {
  /** Sites up to this far count, which takes in the six second neighbours of bcc. */
  private static final double WIDEST = 1.2;

  /** A neighbour that is further than this from every site rules a pairing out. */
  private static final double FURTHEST_FROM_A_SITE = 0.45;

  /** At a surface there are fewer neighbours to judge by, so each must lie closer. */
  private static final double FURTHEST_AT_A_SURFACE = 0.3;

  /** Two bonds fix a frame only if the cosine of their angle is below this. */
  private static final double MOST_PARALLEL = 0.8;

  /** Two bonds may stand for two sites if the cosines of their angles differ by less than this. */
  private static final double ALIKE = 0.3;

  private static final double ROUND_OFF = 1e-6;

  /** Those of every lattice in three dimensions. */
  static final List<Shell> ALL = Lattice.ofAtomsIn(3).stream().map(Shell::new).toList();

  /** The sites as they lie in the frame of two of them, whose angle has this cosine. */
  private record Pose(Rotation frame, double cosine, List<Vector3D> sites) {}

  private final Lattice lattice;
  private final List<Vector3D> sites;
  private final List<Pose> poses = new ArrayList<>();

  /** The turns that give each different shell in one crystal. Hcp has two, on alternate planes. */
  private final List<Rotation> variants = new ArrayList<>();

  private Shell(Lattice lattice) {
    this.lattice = lattice;
    double bond = lattice.neighbourDistance();
    sites =
        lattice.cell().orElseThrow().neighboursWithin(WIDEST * bond).stream()
            .map(site -> site.scalarMultiply(1 / bond))
            .toList();
    for (Vector3D first : sites) {
      for (Vector3D second : sites) {
        double cosine = cosineBetween(first, second);
        if (Math.abs(cosine) < MOST_PARALLEL) {
          Rotation frame = frameOf(first, second);
          List<Vector3D> posed = sites.stream().map(frame::applyInverseTo).toList();
          if (poses.stream()
              .noneMatch(
                  other ->
                      Math.abs(other.cosine - cosine) < ROUND_OFF
                          && areTheSame(other.sites, posed))) {
            poses.add(new Pose(frame, cosine, posed));
          }
        }
      }
    }
    for (Rotation turn : lattice.symmetry().rotations()) {
      if (variants.stream().noneMatch(other -> areTheSame(turned(other), turned(turn)))) {
        variants.add(turn);
      }
    }
  }

  static Shell of(Lattice lattice) {
    return ALL.stream().filter(shell -> shell.lattice == lattice).findAny().orElseThrow();
  }

  /** Returns the lattice that best fits an atom with neighbours on every side, if any does. */
  static Optional<LatticeFit> bestFor(List<Link> nearby) {
    Link second =
        nearby.stream()
            .skip(1)
            .filter(
                link -> Math.abs(cosineBetween(nearby.get(0).step(), link.step())) < MOST_PARALLEL)
            .findFirst()
            .orElse(null);
    if (second == null) {
      return Optional.empty();
    }
    Rotation frame = frameOf(nearby.get(0).step(), second.step());
    double cosine = cosineBetween(nearby.get(0).step(), second.step());
    List<Vector3D> steps = nearby.stream().map(link -> frame.applyInverseTo(link.step())).toList();
    LatticeFit best = null;
    for (Shell shell : ALL) {
      for (Pose pose : shell.poses) {
        if (steps.size() >= shell.size() && Math.abs(pose.cosine - cosine) < ALIKE) {
          LatticeFit fit = shell.fitted(steps, frame, pose);
          best = fit != null && (best == null || fit.misfit() < best.misfit()) ? fit : best;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  int size() {
    return sites.size();
  }

  /** Returns those of the nearby atoms that are near enough to be neighbours in this lattice. */
  List<Link> neighboursAmong(List<Link> nearby, double bond) {
    double reach = WIDEST * bond * sites.get(size() - 1).getNorm();
    return nearby.stream().limit(size()).takeWhile(link -> link.length() < reach).toList();
  }

  /**
   * Pairs the nearest neighbours with the sites, and then turns and shifts the sites to fit them.
   */
  private @Nullable LatticeFit fitted(List<Vector3D> steps, Rotation frame, Pose pose) {
    double lengths = 0;
    double ofSites = 0;
    for (int i = 0; i < size(); i++) {
      lengths += steps.get(i).getNorm();
      ofSites += sites.get(i).getNorm();
    }
    double bond = lengths / ofSites;
    Vector3D[] paired = new Vector3D[size()];
    for (int i = 0; i < size(); i++) {
      int site = siteOf(steps.get(i), bond, pose.sites, FURTHEST_FROM_A_SITE);
      if (site < 0 || paired[site] != null) {
        return null;
      }
      paired[site] = steps.get(i).scalarMultiply(1 / bond);
    }
    Vector3D shift = Vector3D.ZERO;
    Vector3D torque = Vector3D.ZERO;
    double inertia = 0;
    for (int site = 0; site < size(); site++) {
      shift = shift.add(paired[site].scalarMultiply(1.0 / size()));
      torque = torque.add(pose.sites.get(site).crossProduct(paired[site]));
      // Each shell has the same moment of inertia about every axis.
      inertia += 2.0 / 3 * pose.sites.get(site).getNormSq();
    }
    Rotation turn =
        torque.getNorm() == 0
            ? Rotation.IDENTITY
            : new Rotation(torque, torque.getNorm() / inertia, RotationConvention.VECTOR_OPERATOR);
    double squares = 0;
    for (int site = 0; site < size(); site++) {
      squares += turn.applyTo(pose.sites.get(site)).add(shift).distanceSq(paired[site]);
    }
    double misfit = Math.sqrt(squares / size());
    return misfit < LatticeFit.WORST
        ? new LatticeFit(lattice, frame.applyTo(turn).applyTo(pose.frame.revert()), bond, misfit)
        : null;
  }

  /**
   * Returns the lattice beneath an atom, if the atom lacks some neighbours and has all the others
   * where that lattice puts them. Its misfit reaches the worst just as it ceases to fit.
   */
  Optional<LatticeFit> continuedAtASurface(List<Link> nearby, LatticeFit beneath) {
    List<Link> neighbours = neighboursAmong(nearby, beneath.bond());
    double least = Double.POSITIVE_INFINITY;
    for (Rotation variant : neighbours.size() < size() ? variants : List.<Rotation>of()) {
      Rotation turn = beneath.orientation().applyTo(variant);
      double furthest = 0;
      for (int i = 0; i < neighbours.size() && furthest < FURTHEST_AT_A_SURFACE; i++) {
        Vector3D step =
            turn.applyInverseTo(neighbours.get(i).step()).scalarMultiply(1 / beneath.bond());
        int site = siteOf(step, 1, sites, FURTHEST_AT_A_SURFACE);
        furthest =
            Math.max(furthest, site < 0 ? FURTHEST_AT_A_SURFACE : step.distance(sites.get(site)));
      }
      least = Math.min(least, furthest);
    }
    return least < FURTHEST_AT_A_SURFACE
        ? Optional.of(
            new LatticeFit(
                lattice,
                beneath.orientation(),
                beneath.bond(),
                LatticeFit.WORST * least / FURTHEST_AT_A_SURFACE))
        : Optional.empty();
  }

  /**
   * Returns the site within a distance of a neighbour, or −1. Sites are at least a bond apart, so
   * there is one at most.
   */
  private static int siteOf(Vector3D step, double bond, List<Vector3D> sites, double within) {
    double x = step.getX() / bond;
    double y = step.getY() / bond;
    double z = step.getZ() / bond;
    for (int i = 0; i < sites.size(); i++) {
      Vector3D site = sites.get(i);
      double dx = site.getX() - x;
      double dy = site.getY() - y;
      double dz = site.getZ() - z;
      if (dx * dx + dy * dy + dz * dz < within * within) {
        return i;
      }
    }
    return -1;
  }

  private List<Vector3D> turned(Rotation turn) {
    return sites.stream().map(turn::applyTo).toList();
  }

  private static boolean areTheSame(List<Vector3D> some, List<Vector3D> others) {
    return some.stream().allMatch(site -> siteOf(site, 1, others, ROUND_OFF) >= 0);
  }

  /** Returns the turn that takes x along the first vector, and the xy plane through the second. */
  private static Rotation frameOf(Vector3D first, Vector3D second) {
    return new Rotation(Vector3D.PLUS_I, Vector3D.PLUS_J, first, second);
  }

  private static double cosineBetween(Vector3D one, Vector3D other) {
    return one.dotProduct(other) / (one.getNorm() * other.getNorm());
  }
}
