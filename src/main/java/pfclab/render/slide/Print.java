package pfclab.render.slide;

import pfclab.document.PixelSize;
import pfclab.scenario.InvalidValueException;
import pfclab.text.Decimal;

/** The width that a figure has on paper, and the size of its type there. */
public record Print(double millimetres, double points) {
  public static final double USUAL_POINTS = 8;

  /** A column is narrow, so a strip gets room for several rows. It is then cut to what it needs. */
  public static final PixelSize PAGE_OF_A_STRIP = new PixelSize(2400, 3600);

  private static final double MILLIMETRES_PER_POINT = 25.4 / 72;

  /**
   * A figure that is narrower than this many type sizes has no room for a field beside its colour
   * bar.
   */
  private static final double FEWEST_EMS = 12;

  public Print {
    if (!(millimetres >= 10 && millimetres <= 5000)) {
      throw new InvalidValueException(
          "width-mm", Decimal.exact(millimetres), "must be from 10 to 5000");
    }
    double largest = Math.floor(millimetres / MILLIMETRES_PER_POINT / FEWEST_EMS);
    if (!(points >= 1 && points <= largest)) {
      throw new InvalidValueException(
          "font-size",
          Decimal.exact(points),
          "must be from 1 to " + Decimal.exact(largest) + " at that width");
    }
  }

  double emIn(PixelSize size) {
    return points * MILLIMETRES_PER_POINT * size.width() / millimetres;
  }
}
