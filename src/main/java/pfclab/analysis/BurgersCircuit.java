package pfclab.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pfclab.model.Lattice;
import pfclab.spectral.Grid;

/**
 * A walk round a dislocation that would close in a perfect lattice, and the rows that end at its
 * core. Places run on from the core, and are not wrapped into the box.
 *
 * @param path anticlockwise; from its first atom to its last is the Burgers vector. Empty if other
 *     defects are in the way
 */
public record BurgersCircuit(Place core, List<Place> path, List<List<Place>> halfRows) {
  /**
   * The distances from the core to the circuit's corners, in spacings, in the order they are tried.
   */
  private static final List<Integer> RADII = List.of(3, 2, 4, 5);

  private static final int ATOMS_IN_A_ROW = 7;

  /** A bond that is turned further than this from the way ahead is not in the row. */
  private static final double MOST_BEND = Math.toRadians(25);

  /** Round the dislocation that is nearest to a place, if there is one within reach. */
  public static Optional<BurgersCircuit> near(
      Place place, double reach, Crystal crystal, Grid grid) {
    ToDoubleFunction<Crystal.Dislocation> distance =
        pair -> pair.middle().offsetFrom(place, grid).length();
    return crystal.dislocations().stream()
        .filter(pair -> distance.applyAsDouble(pair) <= reach)
        .min(Comparator.comparingDouble(distance))
        .map(pair -> round(pair, crystal, grid));
  }

  private static BurgersCircuit round(Crystal.Dislocation pair, Crystal crystal, Grid grid) {
    double period = pair.lattice().periodDegrees();
    // A circuit that takes in other dislocations too misses by another amount.
    List<Place> path =
        RADII.stream()
            .map(radius -> polygon(pair, radius, crystal, grid))
            .filter(
                walk ->
                    !walk.isEmpty()
                        && walk.get(walk.size() - 1)
                                .minus(walk.get(0))
                                .minus(pair.burgers())
                                .length()
                            < pair.burgers().length() / 2)
            .findFirst()
            .orElse(List.of());
    return new BurgersCircuit(
        pair.middle(),
        path,
        Stream.iterate(period, degrees -> degrees < 180, degrees -> degrees + period)
            .map(degrees -> halfRow(pair, pair.burgers().turned(degrees), crystal, grid))
            .toList());
  }

  /**
   * It starts between the extra rows. There it falls short, where on the other side it would
   * overlap itself.
   */
  private static List<Place> polygon(
      Crystal.Dislocation pair, int radius, Crystal crystal, Grid grid) {
    double period = pair.lattice().periodDegrees();
    double sideOverRadius = 2 * Math.sin(Math.toRadians(period / 2));
    int side = (int) Math.round(radius * sideOverRadius);
    int along = (side + 1) / 2;
    Place ahead = pair.burgers().turned(180);
    Place corner = pair.burgers().turned(90 - period / 2).times(side / sideOverRadius);
    Walk walk =
        new Walk(crystal, grid, pair.middle().plus(corner).plus(ahead.times(along + 0.5)), ahead);
    for (int step = 0; step < pair.lattice().symmetry().aboutZ() * side; step++) {
      if (!walk.isIn(pair.lattice()) || !walk.step()) {
        return List.of();
      }
      walk.ahead = (along + step + 1) % side == 0 ? walk.ahead.turned(period) : walk.ahead;
    }
    return walk.places;
  }

  private static List<Place> halfRow(
      Crystal.Dislocation pair, Place direction, Crystal crystal, Grid grid) {
    Walk walk =
        new Walk(
            crystal, grid, pair.isMelted() ? pair.five().plus(direction) : pair.five(), direction);
    while (walk.places.size() < ATOMS_IN_A_ROW && walk.step() && walk.isIn(pair.lattice())) {}
    return walk.places;
  }

  /** Follows a row of atoms as it bends. */
  private static final class Walk {
    private final Crystal crystal;
    private final List<Place> places = new ArrayList<>();
    private Crystal.Atom atom;
    private Place ahead;

    Walk(Crystal crystal, Grid grid, Place near, Place ahead) {
      this.crystal = crystal;
      this.ahead = ahead;
      atom = crystal.atomNearest(near, grid).orElseThrow();
      places.add(near.plus(atom.place().offsetFrom(near, grid)));
    }

    boolean isIn(Lattice lattice) {
      return atom.lattice() == lattice && atom.bonds().size() == lattice.symmetry().aboutZ();
    }

    boolean step() {
      ToDoubleFunction<Bond> bend = bond -> Math.abs(ahead.radiansTo(bond.step()));
      Optional<Bond> next =
          atom.bonds().stream()
              .filter(bond -> bend.applyAsDouble(bond) < MOST_BEND)
              .min(Comparator.comparingDouble(bend));
      if (next.isPresent()) {
        ahead = next.get().step();
        atom = crystal.atoms().get(next.get().to());
        places.add(places.get(places.size() - 1).plus(ahead));
      }
      return next.isPresent();
    }
  }
}
