package pfclab.analysis.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/** Finds the atoms of a field in three dimensions, and the lattice and the grain of each. */
public final class SpaceCrystalFinder {
  // These three are shares of the strength of an atom in the bulk.
  private static final double FIRST_SEEN = 0.3;
  private static final double COUNTED = 0.5;
  private static final double FIRM = 0.7;

  /**
   * The bulk's strength is taken from the field, but is no less than this share of what is
   * expected.
   */
  private static final double WEAKEST_BULK = 0.6;

  /** The least strength of the bulk, in a field of which nothing is known. */
  private static final double WEAKEST_UNKNOWN_BULK = 0.1;

  /**
   * The neighbours of an atom with no lattice are at most this many times as far as its nearest.
   */
  private static final double WIDEST_SHELL = 1.35;

  /** A box thinner than this holds no lattice, however often it is repeated. */
  private static final double THINNEST_BOX = 0.8 * Lattice.TYPICAL_SPACING;

  /** An atom at a surface is tried against this many of the best-ordered atoms near it. */
  private static final int BEST_BENEATH = 5;

  private SpaceCrystalFinder() {}

  /**
   * Reads a field.
   *
   * @param wave its part with wavenumbers near 1
   * @param sign 1 where atoms are maxima, and −1 where they are minima
   * @param expected the wave's height at an atom of the run's own crystal, if the field is of a run
   * @param mayHoldAtoms takes a cell
   */
  public static SpaceCrystal in(
      Grid grid,
      double[] wave,
      double sign,
      Optional<AtomHeight> expected,
      IntPredicate mayHoldAtoms) {
    double weakest =
        expected.map(height -> WEAKEST_BULK * height.settled()).orElse(WEAKEST_UNKNOWN_BULK);
    List<Summit> summits =
        Collections.min(grid.size()) < THINNEST_BOX
            ? List.of()
            : Summit.allIn(grid, wave, sign, FIRST_SEEN * weakest).stream()
                .filter(summit -> mayHoldAtoms.test(cellOf(summit.place(), grid)))
                .toList();
    double strongest = expected.map(AtomHeight::greatest).orElse(Double.POSITIVE_INFINITY);
    double bulk = Math.max(weakest, Math.min(bulkOf(summits), strongest));
    List<Summit> counted =
        summits.stream().filter(summit -> summit.strength() >= COUNTED * bulk).toList();
    NearbyAtoms search = new NearbyAtoms(grid, counted.stream().map(Summit::place).toList());
    List<List<Link>> nearby = counted.stream().map(summit -> search.from(summit.place())).toList();
    List<Optional<LatticeFit>> enclosed = nearby.stream().map(Shell::bestFor).toList();
    List<Optional<LatticeFit>> fits = withSurfaces(enclosed, nearby);
    List<List<Link>> neighbours =
        IntStream.range(0, fits.size())
            .mapToObj(atom -> neighboursOf(nearby.get(atom), fits.get(atom)))
            .toList();
    SpaceGrains grains = new SpaceGrains(enclosed, fits, neighbours, nearby);
    List<SpaceCrystal.Atom> atoms =
        IntStream.range(0, counted.size())
            .mapToObj(
                atom ->
                    new SpaceCrystal.Atom(
                        counted.get(atom).place(),
                        firmnessOf(counted.get(atom), bulk),
                        fits.get(atom),
                        grains.grainOf(atom),
                        neighbours.get(atom)))
            .toList();
    List<SpaceCrystal.Atom> forming = new ArrayList<>();
    for (Summit summit : summits) {
      if (summit.strength() < COUNTED * bulk && summit.strength() > FIRST_SEEN * bulk) {
        Optional<SpaceCrystal.Atom> nearest =
            search.from(summit.place()).stream().findFirst().map(link -> atoms.get(link.to()));
        forming.add(
            new SpaceCrystal.Atom(
                summit.place(),
                firmnessOf(summit, bulk),
                nearest.flatMap(SpaceCrystal.Atom::fit),
                nearest.map(SpaceCrystal.Atom::grain).orElse(-1),
                List.of()));
      }
    }
    return new SpaceCrystal(atoms, forming, grains.all());
  }

  private static int cellOf(Vector3D place, Grid grid) {
    int cell = 0;
    for (int axis = 2; axis >= 0; axis--) {
      cell =
          cell * grid.count(axis)
              + (int) (Math.round(place.toArray()[axis] / grid.spacing(axis)) % grid.count(axis));
    }
    return cell;
  }

  /**
   * Returns a mean that leans to the strongest summits. Unlike a quantile, it never jumps as new
   * ones form.
   */
  private static double bulkOf(List<Summit> summits) {
    double sum = 0;
    double weights = Double.MIN_NORMAL;
    for (Summit summit : summits) {
      double cube = summit.strength() * summit.strength() * summit.strength();
      sum += cube * cube * summit.strength();
      weights += cube * cube;
    }
    return sum / weights;
  }

  private static double firmnessOf(Summit summit, double bulk) {
    return Math.min(1, (summit.strength() / bulk - FIRST_SEEN) / (FIRM - FIRST_SEEN));
  }

  /**
   * Gives each atom at a surface the lattice of the atoms beneath it, working outwards to edges and
   * corners.
   */
  private static List<Optional<LatticeFit>> withSurfaces(
      List<Optional<LatticeFit>> enclosed, List<List<Link>> nearby) {
    List<Optional<LatticeFit>> fits = new ArrayList<>(enclosed);
    BitSet newest = new BitSet();
    IntStream.range(0, fits.size()).filter(atom -> fits.get(atom).isPresent()).forEach(newest::set);
    while (!newest.isEmpty()) {
      List<Optional<LatticeFit>> known = List.copyOf(fits);
      BitSet found = new BitSet();
      for (int atom = 0; atom < known.size(); atom++) {
        // An atom that did not fit is tried again only if one near it has just got a lattice.
        if (known.get(atom).isEmpty() && leadsToAny(nearby.get(atom), newest)) {
          fits.set(atom, fromBeneath(nearby.get(atom), known));
          found.set(atom, fits.get(atom).isPresent());
        }
      }
      newest = found;
    }
    return fits;
  }

  private static boolean leadsToAny(List<Link> links, BitSet atoms) {
    return links.stream().anyMatch(link -> atoms.get(link.to()));
  }

  private static Optional<LatticeFit> fromBeneath(
      List<Link> nearby, List<Optional<LatticeFit>> known) {
    return nearby.stream()
        .flatMap(link -> known.get(link.to()).stream())
        .sorted(Comparator.comparingDouble(LatticeFit::misfit))
        .limit(BEST_BENEATH)
        .flatMap(
            beneath -> Shell.of(beneath.lattice()).continuedAtASurface(nearby, beneath).stream())
        .findFirst();
  }

  private static List<Link> neighboursOf(List<Link> nearby, Optional<LatticeFit> fit) {
    return fit.map(own -> Shell.of(own.lattice()).neighboursAmong(nearby, own.bond()))
        .orElseGet(
            () ->
                nearby.stream()
                    .takeWhile(link -> link.length() < WIDEST_SHELL * nearby.get(0).length())
                    .toList());
  }
}
