package pfclab.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.model.Material;
import pfclab.spectral.Grid;

/**
 * A run's edits in order of time. Those at the same time keep the order they were given in, between
 * the ends and the moves of zones.
 */
public record Timeline(List<Edit> edits) {
  public static final Timeline EMPTY = new Timeline(List.of());

  public static final int MOST_PATCHES = 10_000;

  public static final int MOST_ZONES = 1000;

  /** Each one that moves is weighed again at every step. */
  public static final int MOST_ZONES_AT_ONCE = 64;

  /** A drag makes up to 60 a second. */
  public static final int MOST_EDITS = 100_000;

  /** Of all strokes together. */
  public static final int MOST_CORNERS = 200_000;

  public Timeline {
    checkAtMost("edits", edits.size(), MOST_EDITS);
    Set<Integer> zones = select(edits, Zone.class).map(Zone::id).collect(Collectors.toSet());
    checkAtMost("zones", zones.size(), MOST_ZONES);
    edits =
        edits.stream()
            .filter(edit -> !(edit instanceof ZoneEvent event) || zones.contains(event.zone()))
            .sorted(Comparator.comparingDouble(Edit::at).thenComparingInt(Edit::rank))
            .toList();
    int inForce = 0;
    Set<Integer> ids = new HashSet<>();
    for (Edit edit : edits) {
      inForce += edit instanceof Zone ? 1 : edit instanceof ZoneEvent.End ? -1 : 0;
      checkAtMost("zones at one time", inForce, MOST_ZONES_AT_ONCE);
      if (edit instanceof Patch patch && !ids.add(patch.id())) {
        throw new InvalidValueException(
            "patch.id", Integer.toString(patch.id()), "must differ from every other patch's id");
      }
    }
    checkAtMost("patches", ids.size(), MOST_PATCHES);
    checkAtMost(
        "corners of strokes",
        select(edits, Placed.class).mapToInt(placed -> placed.region().path().size()).sum(),
        MOST_CORNERS);
  }

  private static <E extends Edit> Stream<E> select(List<Edit> edits, Class<E> kind) {
    return edits.stream().filter(kind::isInstance).map(kind::cast);
  }

  private static void checkAtMost(String what, int count, int most) {
    if (count > most) {
      throw new InvalidValueException(
          "the number of " + what, Integer.toString(count), "must be at most " + most);
    }
  }

  public List<Patch> patches() {
    return select(edits, Patch.class).toList();
  }

  public int nextPatchId() {
    return patches().stream().mapToInt(Patch::id).max().orElse(0) + 1;
  }

  public List<Zone> zones() {
    return select(edits, Zone.class).toList();
  }

  /** The seeds and the zones. */
  public List<Placed> placed() {
    return select(edits, Placed.class).toList();
  }

  public List<Change> changes() {
    return select(edits, Change.class).toList();
  }

  public List<Change> changesOf(Parameter parameter) {
    return select(edits, Change.class).filter(change -> change.parameter() == parameter).toList();
  }

  public List<SchemeChange> schemeChanges() {
    return select(edits, SchemeChange.class).toList();
  }

  /** Whether any zone drifts or follows a track. */
  public boolean movesAZone() {
    return select(edits, ZoneEvent.Move.class).findAny().isPresent()
        || select(edits, Zone.class).anyMatch(Zone::drifts);
  }

  /** A zone with its track and its end. */
  public ZoneLife lifeOf(Zone zone) {
    return ZoneLife.of(zone, edits);
  }

  public int nextIdFor(Placed added) {
    return added.match(
        seed -> nextPatchId(), zone -> zones().stream().mapToInt(Zone::id).max().orElse(0) + 1);
  }

  /** With a seed or a zone changed. */
  public Timeline replacing(Placed old, Placed changed) {
    if (old instanceof Zone zone && changed instanceof Zone other) {
      ZoneLife life = ZoneLife.of(zone, edits);
      return replacing(life.toEdits(), life.with(other).toEdits());
    }
    return replacing(List.of(old), List.of(changed));
  }

  public Timeline with(List<? extends Edit> added) {
    return new Timeline(Stream.<Edit>concat(edits.stream(), added.stream()).toList());
  }

  /**
   * A new future from this time: the script and the zones in force go on, and the hand's later
   * edits are dropped.
   */
  public Timeline branchingAt(double time) {
    return keeping(
        edit ->
            edit.at() <= time || edit.origin() == Edit.Origin.SCRIPT || edit instanceof ZoneEvent);
  }

  /** Returns it with every edit as part of the script, which an edit in the past does not drop. */
  public Timeline asScript() {
    return new Timeline(edits.stream().map(edit -> edit.withOrigin(Edit.Origin.SCRIPT)).toList());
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

  /** Seeds and zones keep their size, and their place relative to the box. */
  Timeline carried(Grid from, Grid to) {
    return new Timeline(edits.stream().map(edit -> edit.carried(from, to)).toList());
  }

  /** Returns it without the changes that have no meaning for a material. */
  public Timeline suitedTo(Material material) {
    return changes().stream().allMatch(change -> change.parameter().suits(material))
        ? this
        : keeping(edit -> !(edit instanceof Change change) || change.parameter().suits(material));
  }
}
