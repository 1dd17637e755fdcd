package pfclab.document;

/** What can be drawn over a layer. */
public enum Overlay {
  NONE,
  ATOMS,
  DEFECTS,
  BOTH,
  /** The lines between neighbours, with the defects marked. */
  BONDS,
  /** Graphene's net, which joins the gaps between atoms, with its rings of five and seven. */
  HONEYCOMB;

  public static Overlay of(boolean atoms, boolean defects) {
    return atoms ? (defects ? BOTH : ATOMS) : (defects ? DEFECTS : NONE);
  }

  public boolean hasAtoms() {
    return this == ATOMS || this == BOTH;
  }

  public boolean hasDefects() {
    return this == DEFECTS || this == BOTH || this == BONDS;
  }
}
