package pfclab.analysis;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import pfclab.analysis.space.AtomHeight;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.scenario.Zone;
import pfclab.simulation.SignedDistance;
import pfclab.simulation.Snapshot;

/**
 * What a run tells the analysis about its field, at one time.
 *
 * @param foreign the cells of walls and substrates, which count as neither solid nor liquid
 * @param cooled the cells of cold zones, in which a crystal is far stronger than elsewhere
 * @param lattice the material's own, which is assumed where the field shows none
 * @param heightAtAnAtom in three dimensions, that of the waves of the run's own crystal
 */
record Surroundings(
    BitSet foreign,
    BitSet cooled,
    NoiseLevel noise,
    Lattice lattice,
    Optional<AtomHeight> heightAtAnAtom) {
  /** The step in the density at a wall's edge would pass for atoms, so this rim counts as wall. */
  private static final double WALL_EDGE = 1;

  /** The strength of the wave is an average, which carries that of a cold zone this far out. */
  private static final double COLD_EDGE = 4;

  /**
   * Returns those of a field that was only read from a file. It is expected to be of the paper's
   * material.
   */
  static Surroundings unknown() {
    return new Surroundings(
        new BitSet(),
        new BitSet(),
        NoiseLevel.UNKNOWN,
        Material.PAPER.latticeIn(2),
        Optional.empty());
  }

  static Surroundings of(Snapshot snapshot) {
    BitSet foreign = new BitSet();
    BitSet cooled = new BitSet();
    for (Zone zone : snapshot.zones()) {
      if (zone.kind() != Zone.Kind.HEAT || zone.cools()) {
        double[] distances = new double[snapshot.grid().cells()];
        SignedDistance.measure(snapshot.grid(), zone.region(), distances);
        double margin = zone.cools() ? COLD_EDGE : zone.kind() == Zone.Kind.WALL ? WALL_EDGE : 0;
        IntStream.range(0, distances.length)
            .filter(cell -> distances[cell] <= margin)
            .forEach((zone.cools() ? cooled : foreign)::set);
      }
    }
    return new Surroundings(
        foreign,
        cooled,
        NoiseLevel.of(snapshot),
        snapshot.lattice(),
        snapshot
            .scenario()
            .filter(run -> run.grid().dimension() == 3)
            .map(run -> SpaceReading.heightAtAnAtom(snapshot, run)));
  }
}
