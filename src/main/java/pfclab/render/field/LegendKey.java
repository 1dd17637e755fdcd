package pfclab.render.field;

import java.awt.Color;
import java.util.List;
import pfclab.render.ChartStyle;

/** An entry of a legend, which names one ink of a picture. */
@SuppressWarnings("ImmutableEnumChecker") // A Color cannot be changed.
public enum LegendKey {
  LIQUID("liquid", Swatch.SQUARE, Marks.LIQUID, true),
  STRIPES("stripes", Swatch.SQUARE, Marks.STRIPES, true),
  ATOM("atom", Swatch.DISK, Marks.INK, false),
  SIXFOLD("6-fold", Swatch.DISK, Marks.PLAIN, false),
  FIVEFOLD("5-fold", Swatch.DISK, Marks.FIVE, false),
  SEVENFOLD("7-fold", Swatch.DISK, Marks.SEVEN, false),
  MELTED("melted", Swatch.DISK, Marks.MELTED, true),
  CIRCUIT("circuit", Swatch.DISK, CircuitMarks.PATH, false),
  GAP("its gap", Swatch.DISK, CircuitMarks.GAP, false),
  HALF_ROW("half-row", Swatch.DISK, CircuitMarks.HALF_ROW, false),
  CARBON("carbon", Swatch.DISK, Marks.INK, false),
  SMALL_RING("5-ring", Swatch.DISK, Marks.SMALL_RING, false),
  LARGE_RING("7-ring", Swatch.DISK, Marks.LARGE_RING, false),
  BURGERS("Burgers\nvector", Swatch.ARROW, Marks.INK, false);

  enum Swatch {
    SQUARE,
    DISK,
    ARROW
  }

  private final String words;
  private final Swatch swatch;
  private final Color color;
  private final boolean fleeting;

  LegendKey(String words, Swatch swatch, Color color, boolean fleeting) {
    this.words = words;
    this.swatch = swatch;
    this.color = color;
    this.fleeting = fleeting;
  }

  List<String> lines() {
    return words.lines().toList();
  }

  Swatch swatch() {
    return swatch;
  }

  Color color(ChartStyle style) {
    return this == LIQUID ? Marks.liquid(!style.dark()) : color;
  }

  /** Whether the thing often comes and goes during a run. */
  boolean isFleeting() {
    return fleeting;
  }
}
