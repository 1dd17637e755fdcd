package pfclab.document;

import pfclab.spectral.Grid;
import pfclab.text.Spelling;

/** The quantity that is drawn. */
public enum Layer {
  DENSITY("φ", "the field φ itself"),
  ORIENTATION("angle", "a colour for each grain"),
  ATOMS("angle", "each one, found from the field"),
  DEFECTS("angle", "dislocations and their Burgers vectors"),
  AMPLITUDE("amplitude", "how solid each place is"),
  ENERGY("energy", "its density, averaged over an atom"),
  POTENTIAL("μ", "μ, down which the density flows"),
  AVERAGE("average", "the density, averaged over an atom"),
  STRESS_XX("σ xx", "the pull along x"),
  STRESS_YY("σ yy", "the pull along y"),
  STRESS_XY("σ xy", "the shear stress"),
  PRESSURE("pressure", "−(σ xx + σ yy)/2"),
  STRAIN("strain", "how much more room an atom has");

  private final String heading;
  private final String meaning;

  Layer(String heading, String meaning) {
    this.heading = heading;
    this.meaning = meaning;
  }

  /** Of its colour bar. */
  public String heading() {
    return heading;
  }

  public String meaning() {
    return meaning;
  }

  public boolean suits(Grid grid) {
    return this == DENSITY || grid.dimension() == 2 || (this == ATOMS && grid.dimension() == 3);
  }

  public String label() {
    return Spelling.capitalised(Spelling.of(this)).replace('_', ' ');
  }

  /** Whether it is a stress or a strain, whose colours diverge from zero. */
  public boolean isSigned() {
    return compareTo(STRESS_XX) >= 0;
  }

  /** Whether it is a number at each place, which takes the colour map and the range. */
  public boolean isScalar() {
    return this != ORIENTATION && this != ATOMS && this != DEFECTS;
  }
}
