package pfclab.document;

import java.util.Optional;
import pfclab.scenario.Point;

/**
 * What the user has picked out in a plane.
 *
 * @param grain the one that the charts of grains follow
 * @param circuit a Burgers circuit is drawn round the dislocation nearest to this place
 */
public record Picks(Optional<Grain> grain, Optional<Point> circuit) {
  public static final Picks NONE = new Picks(Optional.empty(), Optional.empty());

  /** The first grain to lie at a place, from a time on. */
  public record Grain(double time, Point place) {}

  public Picks following(Optional<Grain> other) {
    return new Picks(other, circuit);
  }

  public Picks withCircuit(Optional<Point> other) {
    return new Picks(grain, other);
  }
}
