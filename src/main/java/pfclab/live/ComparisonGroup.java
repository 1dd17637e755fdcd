package pfclab.live;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pfclab.analysis.Curves;
import pfclab.scenario.Variant;
import pfclab.simulation.Execution;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.simulation.SolverFailure;

/** A run and the runs that it is compared with, kept at one time. */
final class ComparisonGroup {
  private final Playhead first;
  private final MemoryBudget budget;
  private final Execution execution;
  private List<ComparedRun> compared = List.of();

  ComparisonGroup(Playhead first, MemoryBudget budget, Execution execution) {
    this.first = first;
    this.budget = budget;
    this.execution = execution;
  }

  /** The compared runs, brought up to date with the first run's document, edits and time. */
  private List<Playhead> others() {
    List<Variant> variants = first.branch().opened().variants();
    if (!variants.equals(compared.stream().map(ComparedRun::variant).toList())) {
      // The old runs go first, since there may be no memory for both.
      compared = List.of();
      MemoryBudget share = new MemoryBudget(budget.heapBytes() / 6);
      compared =
          variants.stream()
              .map(variant -> new ComparedRun(variant, first.branch(), share, execution))
              .toList();
    }
    compared.forEach(other -> other.follow(first));
    return compared.stream().map(ComparedRun::playhead).toList();
  }

  private List<Playhead> all() {
    return Stream.concat(Stream.of(first), others().stream()).toList();
  }

  /** How far the slowest has got towards the time on screen, if any has yet to arrive. */
  OptionalDouble seeking() {
    return all().stream().filter(Playhead::isSeeking).mapToDouble(Playhead::progress).min();
  }

  void catchUp(BooleanSupplier timeIsUp) {
    all().stream()
        .filter(Playhead::isSeeking)
        .findFirst()
        .ifPresent(late -> locatingErrors(late, () -> late.solve(late.shown(), timeIsUp)));
  }

  /** All runs advance to the earliest of their next levels, so none gets ahead of the screen. */
  void advance(double target, BooleanSupplier timeIsUp) {
    List<Playhead> runs = all();
    if (runs.size() == 1) {
      first.solve(target, timeIsUp);
      return;
    }
    do {
      double[] next = {target};
      runs.forEach(
          run ->
              locatingErrors(
                  run, () -> next[0] = Math.min(next[0], run.simulation().nextLevelTime())));
      runs.forEach(run -> locatingErrors(run, () -> run.solve(next[0], () -> false)));
    } while (first.shown() < target && !timeIsUp.getAsBoolean());
  }

  /** If one run cannot go on, all stop where it did. */
  private void locatingErrors(Playhead run, Runnable work) {
    try {
      work.run();
    } catch (SolverFailure failure) {
      if (compared.isEmpty()) {
        throw failure;
      }
      int index = all().indexOf(run);
      first.moveTo(first.branch(), Math.min(first.shown(), run.simulation().time()));
      throw new SolverFailure(names().get(index) + ": " + failure.getMessage());
    }
  }

  /** The time that the slowest run has reached, which is where a seek stops if it is given up. */
  double settledTime() {
    return all().stream()
        .mapToDouble(run -> run.isSeeking() ? run.simulation().time() : run.shown())
        .min()
        .orElseThrow();
  }

  void capture(Snapshot snapshot) {
    List<Playhead> others = others();
    first.capture(snapshot);
    List<Snapshot> buffers = snapshot.compared(others.size());
    IntStream.range(0, others.size()).forEach(i -> others.get(i).capture(buffers.get(i)));
  }

  List<Curves.Named> curves() {
    List<Playhead> runs = all();
    List<String> names = runs.size() == 1 ? List.of() : names();
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Curves.Named(names.get(i), runs.get(i).rows()))
        .toList();
  }

  private List<String> names() {
    return first.branch().opened().with(first.branch().scenario()).runNames(first.shown());
  }
}
