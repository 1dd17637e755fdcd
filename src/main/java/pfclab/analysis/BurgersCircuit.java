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
  /** The steps along each side of the hexagon, in the order they are tried. */
  private static final List<Integer> SIDES = List.of(3, 2, 4, 5);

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
    // A circuit that takes in other dislocations too misses by another amount.
    List<Place> path =
        SIDES.stream()
            .map(side -> hexagon(pair, side, crystal, grid))
            .filter(
                walk ->
                    !walk.isEmpty()
                        && walk.get(walk.size() - 1)
                                .minus(walk.get(0))
                                .minus(pair.burgers())
                                .length()
                            < Lattice.TYPICAL_SPACING / 2)
            .findFirst()
            .orElse(List.of());
    return new BurgersCircuit(
        pair.middle(),
        path,
        Stream.of(60, 120)
            .map(degrees -> halfRow(pair, pair.burgers().turned(degrees), crystal, grid))
            .toList());
  }

  /**
   * It starts between the extra rows. There it falls short, where on the other side it would
   * overlap itself.
   */
  private static List<Place> hexagon(
      Crystal.Dislocation pair, int side, Crystal crystal, Grid grid) {
    int along = (side + 1) / 2;
    Place ahead = pair.burgers().turned(180);
    Place start =
        pair.middle().plus(pair.burgers().turned(60).times(side)).plus(ahead.times(along + 0.5));
    Walk walk = new Walk(crystal, grid, start, ahead);
    for (int step = 0; step < Lattice.TRIANGULAR.symmetry().aboutZ() * side; step++) {
      if (!walk.isInTheLattice() || !walk.step()) {
        return List.of();
      }
      walk.ahead = (along + step + 1) % side == 0 ? walk.ahead.turned(60) : walk.ahead;
    }
    return walk.places;
  }

  private static List<Place> halfRow(
      Crystal.Dislocation pair, Place direction, Crystal crystal, Grid grid) {
    Walk walk =
        new Walk(
            crystal, grid, pair.isMelted() ? pair.five().plus(direction) : pair.five(), direction);
    while (walk.places.size() < ATOMS_IN_A_ROW && walk.step() && walk.isInTheLattice()) {}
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

    boolean isInTheLattice() {
      return atom.bonds().size() == Lattice.TRIANGULAR.symmetry().aboutZ();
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
