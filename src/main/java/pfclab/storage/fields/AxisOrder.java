package pfclab.storage.fields;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pfclab.scenario.InvalidValueException;

/** The axes that an array's indices run along. "yxz" is an array stored [y, x, z]. */
public record AxisOrder(String letters) {
  private static final List<String> ALL =
      List.of("zyx", "xyz", "yxz", "zxy", "xzy", "yzx", "yx", "xy", "x");

  public static final AxisOrder USUAL = new AxisOrder("zyx");
  public static final AxisOrder TRANSPOSED = new AxisOrder("xyz");

  public AxisOrder {
    letters = letters.toLowerCase(Locale.ROOT).replaceAll("[\\s,\\[\\]()]", "");
    if (!ALL.contains(letters)) {
      throw new InvalidValueException(
          "initial.axes", letters, "must name each axis once, as xy and yxz do");
    }
  }

  static Stream<AxisOrder> all(int dimension) {
    return ALL.stream().filter(order -> order.length() == dimension).map(AxisOrder::new);
  }

  /** The same order, without the axes that a field of this dimension lacks. */
  AxisOrder in(int dimension) {
    return new AxisOrder(letters.replaceAll("[^" + "xyz".substring(0, dimension) + "]", ""));
  }

  /** The axis, counted from x = 0, that each index runs along. */
  List<Integer> axes() {
    return letters.chars().mapToObj(letter -> letter - 'x').toList();
  }

  /** The shape of an array in this order that has these counts along x, y and z. */
  List<Integer> shapeOf(List<Integer> points) {
    return axes().stream().map(points::get).toList();
  }

  @Override
  public String toString() {
    return "[" + String.join(", ", letters.split("")) + "]";
  }
}
