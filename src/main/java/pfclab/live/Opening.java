package pfclab.live;

/**
 * Tells one opening of a document from every other in its window, even from another of the same
 * document. Restarts and edits stay within an opening.
 */
public record Opening(int number) {
  /** The opening that a window starts with. */
  public static final Opening FIRST = new Opening(0);
}
