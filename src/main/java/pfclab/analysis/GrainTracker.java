package pfclab.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Numbers grains from one sample to the next. Each takes the number of the one it overlaps most.
 */
final class GrainTracker {
  /**
   * A small grain turns quickly as it shrinks. One that differs by more than this is another grain.
   */
  private static final double MOST_TURN = 10;

  /** A grain at the limit of what can be told apart may be missed for a while. */
  private static final int MOST_MISSES = 20;

  private record Known(SampledGrain grain, int misses) {}

  private record Match(int number, int found, double likeness) {}

  private List<Known> known = List.of();
  private int lastNumber;

  /** The first grain gets the number after {@code lastNumber}. */
  GrainTracker(int lastNumber) {
    this.lastNumber = lastNumber;
  }

  int lastNumber() {
    return lastNumber;
  }

  /** The grains of the latest sample, and those that were missed lately, as they were last seen. */
  List<SampledGrain> known() {
    return known.stream().map(Known::grain).toList();
  }

  /** Takes the grains of the next sample. */
  List<SampledGrain> number(List<SampledGrain> found) {
    List<SampledGrain> numbered = new ArrayList<>();
    for (SampledGrain grain : recognise(found, known())) {
      numbered.add(grain.isNumbered() ? grain : grain.numbered(++lastNumber));
    }
    Set<Integer> present = numbered.stream().map(SampledGrain::number).collect(Collectors.toSet());
    Stream<Known> missed =
        known.stream()
            .filter(old -> !present.contains(old.grain().number()) && old.misses() < MOST_MISSES)
            .map(old -> new Known(old.grain(), old.misses() + 1));
    known = Stream.concat(numbered.stream().map(grain -> new Known(grain, 0)), missed).toList();
    return numbered;
  }

  /**
   * Gives each found grain the number of the known one that it is most like, if any is. The closest
   * pairs go first. So a grain that has swallowed another keeps its own number, and the other gets
   * its number back if the two part again.
   */
  static List<SampledGrain> recognise(List<SampledGrain> found, List<SampledGrain> known) {
    List<SampledGrain> numbered = new ArrayList<>(found);
    Set<Integer> given = new HashSet<>();
    for (Match match : matches(found, known)) {
      SampledGrain grain = numbered.get(match.found());
      if (!grain.isNumbered() && given.add(match.number())) {
        numbered.set(match.found(), grain.numbered(match.number()));
      }
    }
    return numbered;
  }

  /** The overlapping pairs, in falling order of the share of their squares that both cover. */
  private static List<Match> matches(List<SampledGrain> found, List<SampledGrain> known) {
    Map<Integer, Integer> owners = new HashMap<>();
    // The smallest come last, and so keep the squares that they share.
    for (int i = 0; i < found.size(); i++) {
      int owner = i;
      found.get(i).footprint().squares().forEach(square -> owners.put(square, owner));
    }
    List<Match> matches = new ArrayList<>();
    for (SampledGrain old : known) {
      Map<Integer, Integer> overlaps = new TreeMap<>();
      old.footprint()
          .squares()
          .filter(owners::containsKey)
          .forEach(
              square ->
                  overlaps.merge(Objects.requireNonNull(owners.get(square)), 1, Integer::sum));
      for (Map.Entry<Integer, Integer> overlap : overlaps.entrySet()) {
        SampledGrain grain = found.get(overlap.getKey());
        if (old.degreesFrom(grain) < MOST_TURN) {
          double either = old.footprint().size() + grain.footprint().size() - overlap.getValue();
          matches.add(new Match(old.number(), overlap.getKey(), overlap.getValue() / either));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(Match::likeness).reversed());
    return matches;
  }
}
