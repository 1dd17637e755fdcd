package pfclab.document;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Scenario;
import pfclab.scenario.Variant;

/**
 * The runs that are set beside a scenario's own, and the names that the user gave them.
 *
 * @param names one for the first run, and then one for each variant. A run whose name is empty is
 *     named by what sets it apart
 */
public record Comparison(List<Variant> variants, List<String> names) {
  public static final Comparison NONE = unnamed(List.of());

  /** A longer name would not fit under a picture, or in a chart's legend. */
  public static final int LONGEST_NAME = 40;

  public Comparison {
    variants = List.copyOf(variants);
    names = names.stream().map(Caption::oneLine).toList();
    if (names.size() != variants.size() + 1) {
      throw new IllegalArgumentException("each run needs one name");
    }
    for (String name : names) {
      if (name.length() > LONGEST_NAME) {
        throw new InvalidValueException(
            "name", name, "must have at most " + LONGEST_NAME + " characters");
      }
    }
  }

  public static Comparison unnamed(List<Variant> variants) {
    return new Comparison(variants, Collections.nCopies(variants.size() + 1, ""));
  }

  /** Returns the first run, and then those that it is compared with. */
  public List<Scenario> runsOf(Scenario first) {
    return Stream.concat(Stream.of(first), variants.stream().map(variant -> variant.of(first)))
        .toList();
  }

  /**
   * Returns each run's label at a time. Once an edit has changed what set a run apart, its name may
   * no longer be true, so the values in force follow it.
   */
  public List<String> labels(Scenario first, double time) {
    List<Scenario> runs = runsOf(first);
    List<String> now = Variant.namesOf(runs, time);
    List<String> unedited = Variant.startingNamesOf(runs);
    return IntStream.range(0, runs.size())
        .mapToObj(run -> labelOf(names.get(run), unedited.get(run), now.get(run)))
        .toList();
  }

  private static String labelOf(String name, String unedited, String now) {
    if (name.isEmpty()) {
      return now;
    }
    return now.equals(unedited) ? name : name + ": " + now;
  }
}
