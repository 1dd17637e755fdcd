package pfclab.storage.fields;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a list of values the shape that the line above them states. */
final class CountedValues {
  private static final Pattern WHOLE =
      Pattern.compile("(?<![\\d.])(\\d{1,9})(?:\\.0*+)?(?![\\d.])");

  private CountedValues() {}

  /**
   * The neighbouring whole numbers of a header that multiply to {@code total}; empty if none do.
   */
  static List<Integer> countsIn(String header, long total) {
    List<Integer> numbers =
        WHOLE
            .matcher(header)
            .results()
            .limit(50)
            .map(found -> Integer.valueOf(found.group(1)))
            .filter(count -> count > 1)
            .toList();
    for (int axes = 3; axes >= 1; axes--) {
      for (int first = 0; first + axes <= numbers.size(); first++) {
        List<Integer> counts = numbers.subList(first, first + axes);
        if (counts.stream().mapToDouble(count -> count).reduce(1, (a, b) -> a * b)
            == (double) total) {
          return counts;
        }
      }
    }
    return numbers.stream()
        .limit(1)
        .filter(side -> (long) side * side == total)
        .flatMap(side -> Stream.of(side, side))
        .toList();
  }

  /** Headers give the counts in either order. With the right one, each row resembles the last. */
  static Matrix shaped(List<Integer> counts, double[] values) {
    List<Integer> reversed = Matrix.reversed(counts);
    if (roughness(values, reversed.get(0)) < 0.5 * roughness(values, counts.get(0))) {
      return new Matrix(reversed, List.of(), values)
          .noting(
              "the header's counts are "
                  + counts
                  + ", but the values run in rows of "
                  + reversed.get(0)
                  + ", which are taken to lie along x.");
    }
    return new Matrix(counts, List.of(), values);
  }

  private static double roughness(double[] values, int row) {
    return IntStream.range(row, values.length)
        .mapToDouble(i -> Math.pow(values[i] - values[i - row], 2))
        .average()
        .orElse(0);
  }
}
