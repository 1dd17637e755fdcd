package pfclab.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as they are printed for reading: −0.25, 3×10⁻⁴. */
public final class Typeset {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Typeset() {}

  public static String number(double value, int digits) {
    String text = Decimal.rounded(value, digits);
    int mark = text.indexOf('e');
    if (mark < 0) {
      return text.replace('-', '−');
    }
    String mantissa = text.substring(0, mark).replace('-', '−');
    String power = powerOfTen(Integer.parseInt(text.substring(mark + 1)));
    return mantissa.equals("1") ? power : mantissa + "×" + power;
  }

  /** With this many decimals, so that a changing number keeps its width. */
  public static String fixed(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .toPlainString()
        .replace('-', '−');
  }

  /** A time, with more decimals while it is small. */
  public static String time(double value) {
    return value > 0 && value < 1 ? number(value, 2) : fixed(value, value < 10 ? 2 : 1);
  }

  public static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
    Integer.toString(Math.abs(exponent))
        .chars()
        .forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
    return text.toString();
  }
}
