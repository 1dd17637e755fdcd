package pfclab.render;

import java.awt.Color;
import pfclab.analysis.Structure;
import pfclab.model.Lattice;

/**
 * The colour of each structure, in pictures and in charts. Those of three dimensions are OVITO's.
 */
public final class StructureColors {
  private static final Color OTHER = new Color(0xC9CDD3);

  private StructureColors() {}

  public static Color of(Structure structure) {
    return structure.lattice().map(StructureColors::of).orElse(OTHER);
  }

  private static Color of(Lattice lattice) {
    return new Color(
        switch (lattice) {
          case STRIPES -> 0xA39678;
          case TRIANGULAR -> 0xFF9F1C;
          case SQUARE -> 0x1FB6E8;
          case TWELVEFOLD -> 0xF062C0;
          case FCC -> 0x66FF66;
          case HCP -> 0xFF6666;
          case BCC -> 0x6666FF;
          case CUBIC -> 0xA014FE;
        });
  }
}
