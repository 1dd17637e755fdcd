package pfclab.analysis;

/** Two samples of one run, which lie round the time at which a rate is wanted. */
record Interval(CrystalStats before, CrystalStats after) {
  /** Returns the rate at which the solid's area grows, over the length of its edge. */
  double frontSpeed() {
    double interval = after.time() - before.time();
    // The mean of the two edges is exact for a disk that grows at any pace.
    double edge = (before.front().outline().edge() + after.front().outline().edge()) / 2;
    double swelling = Math.sqrt(swelling());
    double grown =
        after.front().outline().area() / swelling - before.front().outline().area() * swelling;
    return interval > 0 ? grown / (interval * edge) : Double.NaN;
  }

  /**
   * Returns the factor by which a deformation alone has changed the solid's area, which is no
   * growth. The liquid takes more than its share of a stretch, so the atoms tell it better than the
   * box does.
   */
  private double swelling() {
    double ofTheBox = after.deformation().volumeRatio() / before.deformation().volumeRatio();
    double ofAnAtom = after.front().atomArea() / before.front().atomArea();
    return Double.isNaN(ofAnAtom) || after.deformation().equals(before.deformation())
        ? ofTheBox
        : ofAnAtom;
  }
}
