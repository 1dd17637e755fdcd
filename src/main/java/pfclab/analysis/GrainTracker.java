package pfclab.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers the grains of one run. A grain takes the number of the one that it overlaps most. */
final class GrainTracker {
  /**
   * A small grain turns quickly as it shrinks. One that differs by more than this is another grain.
   */
  private static final double MOST_TURN = 10;

  /** A grain at the limit of what can be told apart may be missed for a while. */
  private static final int MOST_MISSES = 20;

  private static final double CLEARLY_ALIKE = 0.25;

  private record Known(SampledGrain grain, int misses) {}

  private record Match(int known, int found, double likeness) {}

  private List<Known> known = List.of();
  private int lastNumber;

  /** Takes the grains of the next sample in time. */
  List<SampledGrain> number(List<SampledGrain> found) {
    int[] numbers = new int[found.size()];
    BitSet matched = new BitSet();
    for (Match match : matches(found)) {
      if (numbers[match.found()] == 0 && !matched.get(match.known())) {
        numbers[match.found()] = known.get(match.known()).grain().number();
        matched.set(match.known());
      }
    }
    List<SampledGrain> numbered = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      numbered.add(found.get(i).numbered(numbers[i] > 0 ? numbers[i] : ++lastNumber));
    }
    List<Known> missed =
        IntStream.range(0, known.size())
            .filter(i -> !matched.get(i))
            .mapToObj(known::get)
            .map(old -> new Known(old.grain(), old.misses() + 1))
            .filter(old -> old.misses() <= MOST_MISSES)
            .toList();
    known =
        Stream.concat(numbered.stream().map(grain -> new Known(grain, 0)), missed.stream())
            .toList();
    return numbered;
  }

  /** The best first, by the share of their squares that they have in common. */
  private List<Match> matches(List<SampledGrain> found) {
    Map<Integer, Integer> owners = new HashMap<>();
    // The smallest come last, and so keep the squares that they share.
    for (int i = 0; i < found.size(); i++) {
      int owner = i;
      found.get(i).footprint().squares().forEach(square -> owners.put(square, owner));
    }
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < known.size(); i++) {
      Known old = known.get(i);
      Map<Integer, Integer> overlaps = new TreeMap<>();
      old.grain()
          .footprint()
          .squares()
          .filter(owners::containsKey)
          .forEach(
              square ->
                  overlaps.merge(Objects.requireNonNull(owners.get(square)), 1, Integer::sum));
      for (Map.Entry<Integer, Integer> overlap : overlaps.entrySet()) {
        SampledGrain grain = found.get(overlap.getKey());
        if (old.grain().degreesFrom(grain) < MOST_TURN) {
          double either =
              old.grain().footprint().size() + grain.footprint().size() - overlap.getValue();
          matches.add(new Match(i, overlap.getKey(), overlap.getValue() / either));
        }
      }
    }
    // When two that were taken for one part again, the one that was missed knows best which it is.
    matches.sort(
        Comparator.<Match, Boolean>comparing(
                match -> known.get(match.known()).misses() > 0 && match.likeness() > CLEARLY_ALIKE)
            .thenComparingDouble(Match::likeness)
            .reversed());
    return matches;
  }
}
