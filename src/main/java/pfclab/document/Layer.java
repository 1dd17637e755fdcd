package pfclab.document;

import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.text.Spelling;

/** A quantity that can be drawn, as files and menus name it. Its {@code LayerPainter} draws it. */
public enum Layer {
  DENSITY("the field φ itself", Topic.CRYSTAL, 1, 3),
  ORIENTATION("a colour for each grain", Topic.CRYSTAL, 2, 3),
  ATOMS("each one, found from the field", Topic.CRYSTAL, 2, 3),
  DEFECTS("dislocations, boundaries and faults", Topic.CRYSTAL, 2, 3),
  STRUCTURE("each atom by the lattice round it", Topic.CRYSTAL, 2, 3),
  AMPLITUDE("how solid each place is", Topic.CRYSTAL, 2, 2),
  ENERGY("its density, averaged over an atom", Topic.CRYSTAL, 2, 2),
  POTENTIAL("μ, down which the density flows", Topic.CRYSTAL, 2, 2),
  AVERAGE("the density, averaged over an atom", Topic.CRYSTAL, 2, 2),
  DIFFRACTION("the pattern S(k) that X-rays would give", Topic.CRYSTAL, 2, 3),
  STRESS_XX("the pull along x", Topic.ELASTICITY, 2, 2),
  STRESS_YY("the pull along y", Topic.ELASTICITY, 2, 2),
  STRESS_XY("the shear stress", Topic.ELASTICITY, 2, 2),
  PRESSURE("−(σ xx + σ yy)/2", Topic.ELASTICITY, 2, 2),
  STRAIN("how much more room an atom has", Topic.ELASTICITY, 2, 2);

  /** The part of the menu that offers a layer. */
  public enum Topic {
    CRYSTAL,
    ELASTICITY
  }

  private final String meaning;
  private final Topic topic;
  private final int fewestDimensions;
  private final int mostDimensions;

  Layer(String meaning, Topic topic, int fewestDimensions, int mostDimensions) {
    this.meaning = meaning;
    this.topic = topic;
    this.fewestDimensions = fewestDimensions;
    this.mostDimensions = mostDimensions;
  }

  public String meaning() {
    return meaning;
  }

  public Topic topic() {
    return topic;
  }

  public boolean suits(Grid grid) {
    return grid.dimension() >= fewestDimensions && grid.dimension() <= mostDimensions;
  }

  /**
   * Whether a point of its picture is a place in the box, so that it has a scale, seeds and marks.
   */
  public boolean isAMap() {
    return this != DIFFRACTION;
  }

  /** Whether it measures against a perfect periodic lattice, which a quasicrystal lacks. */
  private boolean needsAPeriodicLattice() {
    return this == DEFECTS || this == STRAIN;
  }

  /** Whether it has a meaning in a run's box, and for its material's own lattice. */
  public boolean suits(Scenario run) {
    return suits(run.grid()) && (!needsAPeriodicLattice() || run.hasAPeriodicLattice());
  }

  public String label() {
    return Spelling.capitalised(Spelling.of(this)).replace('_', ' ');
  }
}
