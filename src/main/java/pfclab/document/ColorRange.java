package pfclab.document;

import pfclab.scenario.InvalidValueException;
import pfclab.text.Decimal;

/** Which values the two ends of the colour map stand for. */
public sealed interface ColorRange {
  /** A range that follows the run. */
  enum Fitted implements ColorRange {
    /** What the crystal will reach at the present parameters. */
    CRYSTAL,
    /** The field's own extremes. */
    AUTO
  }

  /** A range that stays. */
  record Fixed(double low, double high) implements ColorRange {
    public static final double LIMIT = 1e9;

    public Fixed {
      if (!(low >= -LIMIT && low < high && high <= LIMIT)) {
        throw new InvalidValueException(
            "view.range",
            "[" + Decimal.exact(low) + ", " + Decimal.exact(high) + "]",
            "must run from a lower number to a higher one, within ±1e9");
      }
    }

    public Fixed union(Fixed other) {
      return new Fixed(Math.min(low, other.low), Math.max(high, other.high));
    }
  }
}
