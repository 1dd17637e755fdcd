package pfclab.render;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pfclab.text.Decimal;
import pfclab.text.Typeset;

/** A linear or logarithmic range of values, and its round ticks. */
public record Scale(double low, double high, boolean log) {
  /** A labelled value. */
  public record Tick(double value, String label) {}

  public Scale {
    if (!(low < high) || (log && low <= 0)) {
      throw new IllegalArgumentException("not a scale: " + low + " to " + high);
    }
  }

  /** How far along the scale a value lies: 0 at the low end and 1 at the high. */
  public double fractionOf(double value) {
    return log
        ? Math.log(Math.max(value, Double.MIN_NORMAL) / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  /** Its length. A logarithmic scale counts in natural logarithms. */
  public double span() {
    return log ? Math.log(high / low) : high - low;
  }

  public double valueAt(double fraction) {
    return log ? low * Math.pow(high / low, fraction) : low + fraction * (high - low);
  }

  /** About {@code wanted} ticks or fewer. */
  public List<Tick> ticks(double wanted) {
    if (log && high / low >= 20 && high / low < 100) {
      return roundTicks();
    }
    return log && high / low >= 20
        ? decadeTicks(Math.max(2, wanted))
        : evenTicks(Math.max(2, wanted));
  }

  /** Its two ends, with the digits that show a thirtieth of the way between them. */
  public List<Tick> ends() {
    int places = (int) Math.ceil(Math.log10(30 / (high - low)));
    return DoubleStream.of(low, high)
        .mapToObj(end -> new Tick(end, Typeset.number(Decimal.roundToPlaces(end, places), 12)))
        .toList();
  }

  /** At 1, 2 and 5, for a scale that may hold only one power of ten. */
  private List<Tick> roundTicks() {
    return DoubleStream.iterate(
            roundUp(low, 1, 2, 5),
            value -> value <= high * (1 + 1e-9),
            value -> roundUp(1.01 * value, 1, 2, 5))
        .mapToObj(value -> new Tick(value, Typeset.number(value, 1)))
        .toList();
  }

  private List<Tick> decadeTicks(double wanted) {
    int first = (int) Math.ceil(Math.log10(low) - 1e-9);
    int last = (int) Math.floor(Math.log10(high) + 1e-9);
    int stride = (int) Math.ceil((last - first + 1) / (wanted + 1));
    boolean plain = first >= -2 && last <= 4;
    IntFunction<String> label =
        power ->
            plain || power == 0
                ? Typeset.number(Math.pow(10, power), 1)
                : Typeset.powerOfTen(power);
    return IntStream.rangeClosed(first, last)
        .filter(power -> power % stride == 0)
        .mapToObj(power -> new Tick(Math.pow(10, power), label.apply(power)))
        .toList();
  }

  private List<Tick> evenTicks(double wanted) {
    double step = roundUp((high - low) / wanted, 1, 2, 5);
    int places = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
    double first = Math.ceil(low / step - 1e-9);
    boolean plain = step < 1e6 && (places <= 4 || Math.max(-low, high) >= 1e-3);
    DoubleFunction<String> label =
        value -> plain ? Typeset.fixed(value, places) : Typeset.number(value, 10);
    return IntStream.rangeClosed(0, (int) wanted + 1)
        .mapToDouble(i -> (first + i) * step)
        .filter(value -> value <= high + 1e-9 * step)
        .mapToObj(value -> new Tick(value, value == 0 ? "0" : label.apply(value)))
        .toList();
  }

  /** The least number at or above {@code value} that is one of these times a power of ten. */
  public static double roundUp(double value, double... mantissas) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power
        * DoubleStream.of(mantissas)
            .filter(mantissa -> mantissa * power >= value * (1 - 1e-12))
            .findFirst()
            .orElse(10);
  }
}
