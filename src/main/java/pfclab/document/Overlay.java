package pfclab.document;

import pfclab.spectral.Grid;

/** What can be drawn over a layer. */
public enum Overlay {
  NONE,
  ATOMS,
  DEFECTS,
  BOTH,
  /** The lines between neighbours, with the defects marked. */
  BONDS,
  /** Graphene's net, which joins the gaps between atoms, with its rings of five and seven. */
  HONEYCOMB,
  /** One unit cell. */
  CELL;

  public static Overlay of(boolean atoms, boolean defects) {
    return atoms ? (defects ? BOTH : ATOMS) : (defects ? DEFECTS : NONE);
  }

  /** In three dimensions an overlay shows only with the spheres. */
  public boolean suits(Grid grid) {
    return this == NONE
        || grid.dimension() == 2
        || (grid.dimension() == 3 && (this == BONDS || this == CELL));
  }

  public boolean hasAtoms() {
    return this == ATOMS || this == BOTH;
  }

  public boolean hasDefects() {
    return this == DEFECTS || this == BOTH || this == BONDS;
  }
}
