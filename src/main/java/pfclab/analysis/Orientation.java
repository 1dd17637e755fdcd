package pfclab.analysis;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import pfclab.model.Lattice;
import pfclab.model.SeedWaves;

/** The lattice's direction at each cell, with no need to find atoms. */
public final class Orientation {
  private final Map<Lattice, FoldField> fields = new EnumMap<>(Lattice.class);

  /** For each lattice, the direction of its longest waves when its own angle is 0. */
  private final Map<Lattice, Double> waveDegrees = new EnumMap<>(Lattice.class);

  private final Order order;
  private final double polarity;

  Orientation(Filters filters, double[] spectrum, Order order) {
    this.order = order;
    polarity = order.polarity();
    for (Lattice lattice : lattices()) {
      // Only triangles have their second ring so far out that the wider filter stops it.
      double[] band = lattice == Lattice.TRIANGULAR ? filters.ring() : filters.firstRing();
      double width = lattice.cell().isPresent() ? Filters.SMOOTHING : LatticeMap.SMOOTHING;
      fields.put(
          lattice,
          FoldField.of(
              filters, spectrum, band, lattice.symmetry().aboutZ(), filters.gaussian(width)));
      waveDegrees.put(lattice, Math.toDegrees(SeedWaves.longestOf(lattice).get(0).k().getAlpha()));
    }
  }

  /** Returns the lattices that the field holds, or else the one that was expected. */
  public Set<Lattice> lattices() {
    return order.lattices().present();
  }

  public Lattice latticeAt(int cell) {
    return order.lattices().at(cell);
  }

  private Direction wavesAt(int cell) {
    FoldField field = Objects.requireNonNull(fields.get(latticeAt(cell)));
    return new Direction(latticeAt(cell), field.real()[cell], field.imaginary()[cell]);
  }

  /** Returns the angle of the lattice at a cell, within half its period of 0. */
  public double degreesAt(int cell) {
    Lattice lattice = latticeAt(cell);
    return lattice.reduced(
        wavesAt(cell).degrees() - Objects.requireNonNull(waveDegrees.get(lattice)));
  }

  /** The angle at each cell, or NaN where there is no clear one. */
  public double[] clearDegrees() {
    return IntStream.range(0, order.wave().length)
        .mapToDouble(
            cell -> certaintyAt(cell) < 0.5 || isStriped(cell) ? Double.NaN : degreesAt(cell))
        .toArray();
  }

  /** From 0 in the liquid to 1 in a grain. It dips along boundaries, where two directions mix. */
  public double certaintyAt(int cell) {
    double strength = Math.min(order.strengthAt(cell), Math.sqrt(wavesAt(cell).size()));
    return presence(strength);
  }

  /** From 0 in the liquid to 1 in the solid, its boundaries included. */
  public double solidityAt(int cell) {
    return presence(order.strengthAt(cell));
  }

  /** Stripes are given no angle. */
  public boolean isStriped(int cell) {
    return order.isStriped(cell);
  }

  /** From about 0 between atoms to 1 at the middle of one. */
  public double reliefAt(int cell) {
    double wave =
        polarity * order.relief()[cell] / Math.max(order.strengthAt(cell), 2 * order.threshold());
    // The wave of triangles runs from −3A to 6A, where its strength is √6·A. Others peak near that.
    return (Math.sqrt(6) * wave + 3) / 9;
  }

  private double presence(double strength) {
    return Math.max(0, Math.min(1, strength / order.threshold() - 0.6));
  }
}
