package pfclab.model;

/** How many waves a relaxed crystal is made of. */
enum Detail {
  /** Shorter waves would change an energy by under 1e-12 in a plane, and under 1e-8 in space. */
  FULL(8.2, 4.9),

  /** It is quick enough for every frame, and moves the melting point by under half a percent. */
  ROUGH(2.7, 2.3);

  private final double inAPlane;
  private final double inSpace;

  Detail(double inAPlane, double inSpace) {
    this.inAPlane = inAPlane;
    this.inSpace = inSpace;
  }

  /** Returns the largest |k| that is kept. */
  double largestWavenumber(Lattice lattice) {
    return lattice.dimension() < 3 ? inAPlane : inSpace;
  }
}
