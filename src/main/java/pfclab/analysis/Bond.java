package pfclab.analysis;

/**
 * The way from an atom to a neighbour. In a small box one atom may be a neighbour by several ways.
 */
public record Bond(int to, Place step) {}
