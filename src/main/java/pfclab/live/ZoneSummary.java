package pfclab.live;

import java.util.List;
import pfclab.scenario.Zone;
import pfclab.simulation.Snapshot;

/** The terms that the zones in force add to the equation. */
public record ZoneSummary(boolean hasHeat, boolean hasPotential) {
  public static final ZoneSummary NONE = new ZoneSummary(false, false);

  static ZoneSummary of(Snapshot snapshot) {
    List<Zone> zones = snapshot.zones();
    return new ZoneSummary(
        zones.stream().anyMatch(zone -> zone.kind() == Zone.Kind.HEAT),
        zones.stream().anyMatch(zone -> zone.kind() != Zone.Kind.HEAT));
  }
}
