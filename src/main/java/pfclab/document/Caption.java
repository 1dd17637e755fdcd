package pfclab.document;

import pfclab.scenario.InvalidValueException;
import pfclab.text.Decimal;

/**
 * A line of a lesson. It shows from its time until the next caption's, or until {@code until}.
 *
 * @param text may be empty, for a bare pause or to clear the last caption
 * @param until infinite if it was not given
 * @param pause whether the window stops here for discussion
 * @param hold the seconds that a movie rests on a pause
 */
public record Caption(double at, double until, String text, boolean pause, double hold) {
  public static final int LONGEST = 400;

  public Caption {
    text = oneLine(text);
    if (text.length() > LONGEST) {
      throw new InvalidValueException(
          "caption.text", text, "must have at most " + LONGEST + " characters");
    }
    if (until <= at) {
      throw new InvalidValueException(
          "caption.until", Decimal.exact(until), "must be later than at = " + Decimal.exact(at));
    }
  }

  /** Returns the text with one space for each run of white space or control characters. */
  static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }

  Caption endingBy(double time) {
    return new Caption(at, Math.min(until, time), text, pause, hold);
  }
}
