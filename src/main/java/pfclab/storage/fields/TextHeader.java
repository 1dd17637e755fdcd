package pfclab.storage.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the lines above a table say about its point counts and its box. */
record TextHeader(String text) {
  /** A number that is not part of a formula, such as 32*pi. */
  private static final String NUMBER =
      "(?>(?:\\d+(?:\\.\\d*|,\\d++(?![.,]\\d))?|\\.\\d+)(?:[ed][-+]?\\d+)?)(?!\\h*(?:[*/π]|pi))";

  private static final Pattern WHOLE =
      Pattern.compile("(?<![\\d.])(\\d{1,9})(?:\\.0*+)?(?![\\d.])");
  private static final Pattern NAMED =
      Pattern.compile("\\b(%s)\\h*+[=:,;]?[\\h,;]*+(%s)".formatted(StatedBox.NAMES, NUMBER));

  /** A crystal's atoms cannot be seen with points further apart, so a larger number is a length. */
  private static final double WIDEST_SPACING = 4;

  TextHeader {
    text = text.toLowerCase(Locale.ROOT);
  }

  /** The neighbouring whole numbers that multiply to {@code total}; empty if none do. */
  List<Integer> counts(long total) {
    List<Integer> numbers =
        WHOLE
            .matcher(text)
            .results()
            .limit(50)
            .map(found -> Integer.valueOf(found.group(1)))
            .filter(count -> count > 1)
            .toList();
    for (int axes = 3; axes >= 1; axes--) {
      for (int first = 0; first + axes <= numbers.size(); first++) {
        List<Integer> counts = numbers.subList(first, first + axes);
        if (counts.stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b) == (double) total) {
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

  /** The box of a field with these counts, as in "64 60 0.9 1.0" or "dx = 0.9". */
  StatedBox box(List<Integer> points) {
    List<Double> steps = stepsAfter(points);
    Map<String, Double> named = new HashMap<>();
    for (MatchResult found : NAMED.matcher(text).results().limit(50).toList()) {
      named.put(StatedBox.keyOf(found.group(1)), Dialect.number(found.group(2)));
    }
    return StatedBox.unlessIndices(
            steps.isEmpty() ? Matrix.reversed(stepsAfter(Matrix.reversed(points))) : steps)
        .naming(named);
  }

  /** The spacings or lengths that follow the counts, or the word "spacing", one for each axis. */
  private List<Double> stepsAfter(List<Integer> points) {
    String counts = String.join("[\\h,;]++", points.stream().map(String::valueOf).toList());
    String lead =
        "(?:(?<![\\d.])%s(?:[\\h,;]++1(?![\\d.]))?|(?<!lattice )spacing\\h*+[=:]?)"
            .formatted(counts);
    Matcher found =
        Pattern.compile(lead + ("[\\h,;]++(" + NUMBER + ")").repeat(points.size())).matcher(text);
    if (!found.find()) {
      return List.of();
    }
    List<Double> steps = new ArrayList<>();
    for (int axis = 0; axis < points.size(); axis++) {
      double number = Dialect.number(found.group(axis + 1));
      steps.add(number > WIDEST_SPACING ? number / points.get(axis) : number);
    }
    return steps.stream().allMatch(step -> step > 0 && step <= WIDEST_SPACING) ? steps : List.of();
  }
}
