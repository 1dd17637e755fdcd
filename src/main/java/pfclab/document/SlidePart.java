package pfclab.document;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.text.Spelling;

/** What a movie or a picture may hold besides the field, the title and the charts. */
public enum SlidePart {
  TIME("Time", true),
  PARAMETERS("Parameters", true),
  COLOR_BAR("Colour bar", true),
  SCALE_BAR("Scale bar", false),
  CAPTIONS("Captions", true),
  SHOTS("Shots", true),
  /** Only a web page has the notes. */
  NOTES("Notes", true),
  MODIFIED_ENERGY("Modified energy", false),
  LABELS("(a), (b), (c)", false);

  public static final Set<SlidePart> USUAL =
      Stream.of(values()).filter(SlidePart::isUsual).collect(Collectors.toUnmodifiableSet());

  /** What {@code bare} leaves out, besides the title. */
  public static final Set<SlidePart> TEXT = Set.of(TIME, PARAMETERS, COLOR_BAR, CAPTIONS);

  private final String label;
  private final boolean usual;

  SlidePart(String label, boolean usual) {
    this.label = label;
    this.usual = usual;
  }

  public String label() {
    return label;
  }

  public boolean isUsual() {
    return usual;
  }

  /** The key that departs from the usual, as in {@code no_time} or {@code scale_bar}. */
  public String key() {
    return (usual ? "no_" : "") + Spelling.of(this);
  }
}
