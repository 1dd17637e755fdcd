package pfclab.simulation;

/**
 * The work that led to a level. Transforms count in either direction, and in rejected trials too.
 */
public record Cost(long steps, long transforms) {
  public static final Cost NONE = new Cost(0, 0);
}
