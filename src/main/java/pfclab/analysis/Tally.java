package pfclab.analysis;

/** The numbers that the charts of a crystal follow. */
public record Tally(double time, double solidFraction, int grains, int dislocations) {
  public static Tally of(double time, Crystal crystal) {
    return new Tally(
        time, crystal.solidFraction(), crystal.grains().size(), crystal.dislocations().size());
  }
}
