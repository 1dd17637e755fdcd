package pfclab.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Decimal {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private Decimal() {}

  /** Text that reads back as the same number: {@code 1000}, {@code 0.25}, {@code 1e-4}. */
  public static String exact(double value) {
    // Adding 0 turns −0 into 0. Java writes an exponent below 1e-3 and from 1e7 up.
    String text = Double.toString(value + 0.0);
    int mark = text.indexOf('E');
    return mark < 0
        ? withoutEmptyFraction(text)
        : withoutEmptyFraction(text.substring(0, mark)) + "e" + text.substring(mark + 1);
  }

  /** Like {@link #exact}, to at most this many significant digits. */
  public static String rounded(double value, int digits) {
    return exact(round(value, digits));
  }

  public static double round(double value, int digits) {
    return round(value, digits, RoundingMode.HALF_UP);
  }

  public static double round(double value, int digits, RoundingMode mode) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue()
        : value;
  }

  public static double roundToPlaces(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
  }

  private static String withoutEmptyFraction(String digits) {
    return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
  }

  /**
   * Reads a number as people type it: {@code 0,25}, {@code 1e-3}, {@code −0.3}.
   *
   * @throws NumberFormatException with a reason fit to show
   */
  public static double parse(String typed) {
    String text = typed.replaceAll("^\\h+|\\h+$", "").replace('−', '-').replace('–', '-');
    DecimalComma.refuseThousands(text);
    text = DecimalComma.toPoint(text);
    if (!NUMBER.matcher(text).matches()) {
      throw new NumberFormatException("must be a number, such as 0.25 or 1e-3");
    }
    return Double.parseDouble(text);
  }
}
