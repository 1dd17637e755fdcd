package pfclab.document;

import java.util.Optional;
import pfclab.scenario.Point;

/**
 * What the user has picked out in the picture.
 *
 * @param grain the one that the charts of grains follow
 * @param circuit in a plane, a Burgers circuit is drawn round the dislocation nearest to this place
 * @param atom in three dimensions, the atom nearest to this place is shown with its neighbours
 */
public record Picks(Optional<Grain> grain, Optional<Point> circuit, Optional<Point> atom) {
  public static final Picks NONE = new Picks(Optional.empty(), Optional.empty(), Optional.empty());

  /** The first grain to lie at a place, from a time on. */
  public record Grain(double time, Point place) {}

  public Picks following(Optional<Grain> other) {
    return new Picks(other, circuit, atom);
  }

  public Picks withCircuit(Optional<Point> other) {
    return new Picks(grain, other, atom);
  }

  public Picks withAtom(Optional<Point> other) {
    return new Picks(grain, circuit, other);
  }
}
