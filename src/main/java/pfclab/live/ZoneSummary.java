package pfclab.live;

import java.util.List;
import pfclab.scenario.Zone;
import pfclab.simulation.Snapshot;
import pfclab.text.Decimal;

/**
 * What the zones in force add to the equation and to the box's mean density.
 *
 * @param addedByWalls rounded, so that it changes only when a reader would see it
 */
public record ZoneSummary(boolean hasHeat, boolean hasPotential, double addedByWalls) {
  public static final ZoneSummary NONE = new ZoneSummary(false, false, 0);

  static ZoneSummary of(Snapshot snapshot) {
    List<Zone> zones = snapshot.zones();
    return new ZoneSummary(
        zones.stream().anyMatch(zone -> zone.kind() == Zone.Kind.HEAT),
        zones.stream().anyMatch(zone -> zone.kind() != Zone.Kind.HEAT),
        Decimal.roundToPlaces(snapshot.mean() - snapshot.meanOutsideWalls(), 3));
  }

  /** The mean density outside the walls, in a box of this mean. */
  public double outsideWalls(double mean) {
    return addedByWalls == 0 ? mean : Decimal.roundToPlaces(mean - addedByWalls, 3);
  }
}
