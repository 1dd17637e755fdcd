package pfclab.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the theory of an even, undeformed box depends on. */
public record Conditions(
    Material material, int dimension, double epsilon, double modePenalty, double mean) {
  public FreeEnergy energy() {
    return material.energy(epsilon, modePenalty);
  }

  public Conditions withEpsilon(double other) {
    return new Conditions(material, dimension, other, modePenalty, mean);
  }

  public Conditions withMean(double other) {
    return new Conditions(material, dimension, epsilon, modePenalty, other);
  }

  /** Returns the lattice of a seed that names none. */
  public Lattice ownLattice() {
    return material.latticeIn(dimension);
  }

  /** Returns the quasicrystal that the material forms in a plane, and as rods in space. */
  public Optional<Lattice> quasicrystal() {
    return Optional.of(material.latticeIn(Math.min(2, dimension)))
        .filter(lattice -> lattice.cell().isEmpty());
  }

  /** A quasicrystal has no cell to relax, and a diagram that left it out would be false. */
  public boolean hasAPhaseDiagram() {
    return quasicrystal().isEmpty();
  }

  /**
   * Returns every periodic lattice that fits in the box. In three dimensions, stripes are sheets
   * and a plane's lattices are rods.
   */
  public List<Lattice> periodicLattices() {
    return Stream.of(Lattice.values())
        .filter(lattice -> lattice.cell().isPresent() && lattice.dimension() <= dimension)
        .toList();
  }

  /** Returns what a sentence calls a lattice in this box, or the liquid if there is none. */
  public String nameOf(Optional<Lattice> phase) {
    return phase.map(lattice -> lattice.labelIn(dimension)).orElse("liquid");
  }

  /** Whether the faintest noise grows in the liquid. */
  public boolean isInsideTheSpinodal() {
    return Math.abs(mean) < PhaseDiagram.spinodal(epsilon);
  }
}
