package pfclab.analysis;

/** One structure in one sample of a run. */
public record StructureCount(CrystalStats sample, Structure structure) {
  /** Returns the number of its atoms, or NaN if a box of this dimension cannot hold it. */
  public double atoms() {
    Integer count = sample.structures().get(structure);
    return count == null ? Double.NaN : count;
  }
}
