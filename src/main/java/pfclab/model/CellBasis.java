package pfclab.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.spectral.Grid;

/**
 * The functions from which every field with a lattice's symmetry is made, and the points at which
 * their products are averaged. Each function is a star: the sum of all the waves that the symmetry
 * carries into each other. A few dozen stars thus stand for a cell of thousands of points.
 */
final class CellBasis {
  /**
   * One function, whose mean square is 1. It is at its highest on the atoms.
   *
   * @param k2 the |k|² that its waves share
   */
  record Star(double k2, List<Wave> waves) {}

  /** The points of the cell that the symmetry makes alike, with the value of each star there. */
  static final class Site {
    final double[] values;
    final boolean betweenAtoms;

    /** The part of the cell's points that are of this site. */
    double share;

    Site(double[] values, boolean betweenAtoms) {
      this.values = values;
      this.betweenAtoms = betweenAtoms;
    }
  }

  /**
   * With this many points to the shortest wave, products of stars are averaged without aliasing
   * that matters.
   */
  private static final double POINTS_PER_WAVE = 2.5;

  /** A count that this divides puts a point on every atom, at halves and thirds of a side. */
  private static final int COUNT_FACTOR = 6;

  /** A point is between atoms if it is this share of a bond from the nearest. */
  private static final double BETWEEN = 0.4;

  private static final double ROUND_OFF = 1e-9;

  private record Key(Lattice lattice, Detail detail) {}

  private static final Map<Key, CellBasis> KNOWN = new ConcurrentHashMap<>();

  private final List<Star> stars;
  private final List<Site> sites;

  CellBasis(List<Star> stars, List<Site> sites) {
    this.stars = stars;
    this.sites = sites;
  }

  static CellBasis of(Lattice lattice) {
    return of(lattice, Detail.FULL);
  }

  /** A quasicrystal has only a rough one. */
  static CellBasis of(Lattice lattice, Detail detail) {
    return KNOWN.computeIfAbsent(
        new Key(lattice, detail),
        key -> {
          if (lattice.cell().isEmpty()) {
            return TwelvefoldBasis.build();
          }
          double largest = detail.largestWavenumber(lattice);
          List<Star> stars = starsOf(lattice.cell().get(), lattice.symmetry(), largest);
          return new CellBasis(stars, sitesOf(lattice, stars, largest));
        });
  }

  /** The longest waves come first. */
  List<Star> stars() {
    return stars;
  }

  /** The first is on an atom. */
  List<Site> sites() {
    return sites;
  }

  private static List<Star> starsOf(UnitCell cell, Symmetry symmetry, double largest) {
    List<Vector3D> modes =
        cell.wholeSteps(axis -> (int) (largest * cell.side(axis) / (2 * Math.PI)))
            .filter(mode -> mode.getNorm() > 0 && wavevectorOf(cell, mode).getNorm() <= largest)
            .filter(mode -> structureFactorOf(cell, mode).abs() > ROUND_OFF)
            .sorted(Comparator.comparingDouble(mode -> wavevectorOf(cell, mode).getNorm()))
            .toList();
    Set<Vector3D> taken = new HashSet<>();
    List<Star> found = new ArrayList<>();
    for (Vector3D first : modes) {
      List<Wave> waves = new ArrayList<>();
      for (Rotation turn :
          taken.contains(whole(first)) ? List.<Rotation>of() : symmetry.rotations()) {
        Vector3D mode =
            whole(
                cell.placeOf(turn.applyTo(wavevectorOf(cell, first)))
                    .scalarMultiply(0.5 / Math.PI));
        // A cosine holds both k and −k.
        if (taken.add(mode) && taken.add(whole(mode.negate()))) {
          waves.add(
              new Wave(wavevectorOf(cell, mode), 1, structureFactorOf(cell, mode).getArgument()));
        }
      }
      if (!waves.isEmpty()) {
        double height = Math.sqrt(2.0 / waves.size());
        found.add(
            new Star(
                wavevectorOf(cell, first).getNormSq(),
                waves.stream().map(wave -> wave.times(height)).toList()));
      }
    }
    return List.copyOf(found);
  }

  /** Adding 0 turns −0 into 0, so that equal modes have equal hashes. */
  private static Vector3D whole(Vector3D mode) {
    return new Vector3D(
        Math.rint(mode.getX()) + 0.0, Math.rint(mode.getY()) + 0.0, Math.rint(mode.getZ()) + 0.0);
  }

  private static Vector3D wavevectorOf(UnitCell cell, Vector3D mode) {
    return new Vector3D(
        2 * Math.PI * mode.getX() / cell.side(0),
        2 * Math.PI * mode.getY() / cell.side(1),
        2 * Math.PI * mode.getZ() / cell.side(2));
  }

  /** Returns Σexp(−ik·r) over the cell's atoms. */
  private static Complex structureFactorOf(UnitCell cell, Vector3D mode) {
    return cell.atoms().stream()
        .map(atom -> ComplexUtils.polar2Complex(1, -2 * Math.PI * mode.dotProduct(atom)))
        .reduce(Complex.ZERO, Complex::add);
  }

  private static List<Site> sitesOf(Lattice lattice, List<Star> stars, double largest) {
    UnitCell cell = lattice.cell().orElseThrow();
    double step = 2 * Math.PI / largest / POINTS_PER_WAVE;
    Grid grid =
        new Grid(
            cell.sides(),
            cell.sides().stream()
                .map(side -> COUNT_FACTOR * (int) Math.ceil(side / step / COUNT_FACTOR))
                .toList());
    double[][] fields = new double[stars.size()][];
    Arrays.setAll(
        fields, star -> new WavePattern(stars.get(star).waves(), grid, Vector3D.ZERO).values());
    double between = BETWEEN * lattice.neighbourDistance();
    return sitesAmong(
        fields,
        point ->
            cell.distanceToAnAtom(
                    new Vector3D(
                        point % grid.count(0) / (double) grid.count(0),
                        Math.floorDiv(point, grid.count(0))
                            % grid.count(1)
                            / (double) grid.count(1),
                        Math.floorDiv(point, grid.planeCells()) / (double) grid.count(2)))
                > between);
  }

  /** Gathers evenly spread points into sites. Each field holds one star's value at every point. */
  static List<Site> sitesAmong(double[][] fields, IntPredicate betweenAtoms) {
    int points = fields[0].length;
    Map<Long, Site> alike = new LinkedHashMap<>();
    for (int point = 0; point < points; point++) {
      double[] values = new double[fields.length];
      // Points with the same value of one irregular mixture of the stars are alike in all of them.
      double mixture = 0;
      for (int star = 0; star < values.length; star++) {
        values[star] = fields[star][point];
        mixture += values[star] / (star + Math.PI);
      }
      int first = point;
      Site site =
          alike.computeIfAbsent(
              Math.round(mixture / ROUND_OFF), key -> new Site(values, betweenAtoms.test(first)));
      site.share += 1.0 / points;
    }
    return List.copyOf(alike.values());
  }
}
