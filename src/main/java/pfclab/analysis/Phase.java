package pfclab.analysis;

import java.util.Optional;
import pfclab.model.Lattice;
import pfclab.text.Spelling;

/** What most of a field's solid is: a lattice, or disordered. A field with no solid is liquid. */
public record Phase(String name, Optional<Lattice> lattice) {
  public static final Phase LIQUID = new Phase("liquid", Optional.empty());
  public static final Phase DISORDERED = new Phase("disordered", Optional.empty());
  public static final Phase STRIPES = of(Lattice.STRIPES);
  public static final Phase TRIANGLES = of(Lattice.TRIANGULAR);

  /** A phase has its lattice's name, but tables have always called a triangular one "triangles". */
  public static Phase of(Lattice lattice) {
    return new Phase(
        lattice == Lattice.TRIANGULAR ? lattice.label() : Spelling.of(lattice),
        Optional.of(lattice));
  }
}
