package pfclab.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A run's edits in order of time. Those at the same time keep the order they were given in. */
public record Timeline(List<Edit> edits) {
  public static final Timeline EMPTY = new Timeline(List.of());

  public static final int MOST_PATCHES = 10_000;

  /** A drag makes up to 60 a second. */
  public static final int MOST_EDITS = 100_000;

  /** Of all strokes together. */
  public static final int MOST_CORNERS = 200_000;

  public Timeline {
    checkAtMost("edits", edits.size(), MOST_EDITS);
    edits = edits.stream().sorted(Comparator.comparingDouble(Edit::at)).toList();
    Set<Integer> ids = new HashSet<>();
    for (Edit edit : edits) {
      if (edit instanceof Patch patch && !ids.add(patch.id())) {
        throw new InvalidValueException(
            "patch.id", Integer.toString(patch.id()), "must differ from every other patch's id");
      }
    }
    checkAtMost("patches", ids.size(), MOST_PATCHES);
    checkAtMost(
        "corners of strokes",
        edits.stream()
            .mapToInt(edit -> edit instanceof Patch patch ? patch.region().path().size() : 0)
            .sum(),
        MOST_CORNERS);
  }

  private static void checkAtMost(String what, int count, int most) {
    if (count > most) {
      throw new InvalidValueException(
          "the number of " + what, Integer.toString(count), "must be at most " + most);
    }
  }

  public List<Patch> patches() {
    return edits.stream().filter(Patch.class::isInstance).map(Patch.class::cast).toList();
  }

  public int nextPatchId() {
    return patches().stream().mapToInt(Patch::id).max().orElse(0) + 1;
  }

  public Timeline with(List<? extends Edit> added) {
    return new Timeline(Stream.<Edit>concat(edits.stream(), added.stream()).toList());
  }

  /** A new future from this time: the script goes on, and the hand's later edits are dropped. */
  public Timeline branchingAt(double time) {
    return keeping(edit -> edit.at() <= time || edit.origin() == Edit.Origin.SCRIPT);
  }

  public Timeline keeping(Predicate<Edit> kept) {
    return new Timeline(edits.stream().filter(kept).toList());
  }

  /** The new edits take the place of the first old one, among those of the same time. */
  public Timeline replacing(List<? extends Edit> old, List<? extends Edit> added) {
    List<Edit> changed = new ArrayList<>(edits);
    int place = old.isEmpty() ? edits.size() : edits.indexOf(old.get(0));
    if (place < 0) {
      return this;
    }
    old.forEach(changed::remove);
    changed.addAll(place, added);
    return new Timeline(changed);
  }

  public Timeline mapPatches(UnaryOperator<Patch> change) {
    return new Timeline(
        edits.stream()
            .map(edit -> edit instanceof Patch patch ? change.apply(patch) : edit)
            .toList());
  }
}
