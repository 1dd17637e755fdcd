package pfclab.storage.fields;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a file says about its box.
 *
 * @param steps the distance between points along each axis of the array; empty if it gives none
 * @param shear as a {@link pfclab.spectral.Grid} has it
 * @param named the numbers that the file calls dx, dy, dz, lx, ly or lz. They belong to the axes of
 *     the box, whichever way the array is stored
 */
record StatedBox(List<Double> steps, double shear, Map<String, Double> named) {
  static final StatedBox NONE = of(List.of());

  /** The names of a spacing or a length, in lower case. Without an axis, a name stands for x. */
  static final String NAMES = "[dh][xyz]|l[xyz]?";

  static StatedBox of(List<Double> steps) {
    return new StatedBox(steps, 0, Map.of());
  }

  /** Positions one apart are usually indices, which say nothing about the box. */
  static StatedBox unlessIndices(List<Double> steps) {
    return steps.stream().allMatch(step -> step == 1) ? NONE : of(steps);
  }

  /** The key in {@link #named} for one of {@link #NAMES}. */
  static String keyOf(String name) {
    return name.equals("l") ? "lx" : name.replace('h', 'd');
  }

  StatedBox naming(Map<String, Double> numbers) {
    return new StatedBox(steps, shear, numbers);
  }

  /** The spacing along each axis, or none. An axis that the names leave out is spaced as x is. */
  List<Double> spacing(List<Integer> points) {
    Optional<Double> alongX = namedSpacing(0, points);
    return !steps.isEmpty() || alongX.isEmpty()
        ? steps
        : IntStream.range(0, points.size())
            .mapToObj(axis -> namedSpacing(axis, points).orElse(alongX.get()))
            .toList();
  }

  private Optional<Double> namedSpacing(int axis, List<Integer> points) {
    char letter = "xyz".charAt(axis);
    return Optional.ofNullable(named.get("l" + letter))
        .map(length -> length / points.get(axis))
        .or(() -> Optional.ofNullable(named.get("d" + letter)))
        .filter(step -> step > 0 && Double.isFinite(step));
  }
}
