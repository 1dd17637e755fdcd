package pfclab.analysis;

import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/**
 * The edge of the solid in one sample.
 *
 * @param atomArea the mean area of an atom in the solid, or NaN if it has none
 * @param jumps how many seeds and other jumps the run has had
 */
public record Front(Outline outline, double atomArea, long jumps, boolean onALine) {
  /** With less liquid than this share of the room, the edge is that of boundaries and cores. */
  private static final double LEAST_LIQUID = 0.02;

  static Front of(Snapshot snapshot, FieldAnalysis analysis) {
    Outline outline = analysis.outline();
    Grid grid = snapshot.box();
    long jumps =
        snapshot.scenario().stream()
            .flatMap(run -> run.timeline().edits().stream())
            .filter(edit -> edit.at() <= snapshot.time() && edit.isJump())
            .count();
    boolean exists =
        outline.edge() > 0
            && outline.area() < (1 - LEAST_LIQUID) * analysis.freeFraction() * grid.volume();
    double atomArea =
        exists && grid.dimension() == 2
            ? analysis.crystal().atoms().stream()
                .mapToDouble(AtomMap::areaOf)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN)
            : Double.NaN;
    return new Front(exists ? outline : Outline.UNKNOWN, atomArea, jumps, grid.dimension() == 1);
  }

  /** Whether only the front's own motion lies between the two. */
  boolean continues(Front other) {
    return outline.edge() > 0
        && other.outline.edge() > 0
        && jumps == other.jumps
        && (!onALine || outline.edge() == other.outline.edge());
  }
}
