package pfclab.experiments;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Analyser;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Measurements;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.render.Viewport;
import pfclab.render.field.FrameRenderer;
import pfclab.render.field.LayerPainter;
import pfclab.replay.ProgressMonitor;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Scenario;
import pfclab.scenario.Settings;
import pfclab.simulation.Execution;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.RunDriver;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.simulation.SolverFailure;
import pfclab.storage.ScenarioReader;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.files.BadInputException;

/** A run for each value of one key, or each pair of values of two. The first key varies slowest. */
public final class Sweep {
  public static final int MOST_CASES = 400;
  private static final Outcome STOPPED = new Outcome.Failed("stopped");
  static final int TILE = 384;

  /** The tiles may take one part in this many of the memory. The sheet takes about twice that. */
  private static final int TILE_SHARE = 12;

  private final List<Variation> variations;
  private final MemoryBudget budget;
  private final Function<List<String>, Document> reader;
  private final AtomicReferenceArray<@Nullable Outcome> outcomes;
  private final List<Set<String>> notes;

  /** {@code reader} gives the scenario with some overrides. */
  public Sweep(
      List<Variation> variations, Function<List<String>, Document> reader, MemoryBudget budget) {
    this.budget = budget;
    String keys = variations.stream().map(Variation::key).collect(Collectors.joining(", "));
    if (variations.isEmpty()
        || variations.size() > 2
        || variations.stream().map(Variation::key).distinct().count() < variations.size()) {
      throw new InvalidValueException("vary", keys, "must be one key, or two different ones");
    }
    long cases = 1;
    for (Variation variation : variations) {
      cases *= variation.values().size();
    }
    if (cases > MOST_CASES) {
      throw new InvalidValueException(
          "vary", keys, "make " + cases + " cases, and a sweep may have " + MOST_CASES);
    }
    this.variations = List.copyOf(variations);
    this.reader = reader;
    outcomes = new AtomicReferenceArray<>((int) cases);
    notes = Stream.<Set<String>>generate(CopyOnWriteArraySet::new).limit(cases).toList();
  }

  /** A sweep of a scenario that is in memory. Its patches are numbered in order of time. */
  public static Sweep of(List<Variation> variations, Document document, MemoryBudget budget) {
    String text = ScenarioWriter.toText(document, "initial.npy");
    ScenarioReader.Stored stored =
        new ScenarioReader.Stored(
            grid -> document.scenario().withGrid(grid).startField().orElseThrow(), Map.of());
    ScenarioReader reader = new ScenarioReader(budget);
    return new Sweep(
        variations,
        keys -> reader.readEmbedded("The sweep", text, keys, stored).document(),
        budget);
  }

  public List<Variation> variations() {
    return variations;
  }

  public int cases() {
    return outcomes.length();
  }

  /** The side of each case's picture, in pixels. */
  int tile() {
    return (int)
        Math.min(
            TILE, Math.sqrt(budget.heapBytes() / (double) TILE_SHARE / Integer.BYTES / cases()));
  }

  /** Whether every case has run to its end or to its own failure, and at least one to its end. */
  boolean isComplete() {
    List<Optional<Outcome>> all = IntStream.range(0, cases()).mapToObj(this::outcomeOf).toList();
    return !all.contains(Optional.empty())
        && !all.contains(Optional.of(STOPPED))
        && all.stream().anyMatch(outcome -> outcome.orElseThrow() instanceof Outcome.Finished);
  }

  /** Which of a variation's values a case has. */
  int valueIndex(int index, int variation) {
    int fastest = variations.get(variations.size() - 1).values().size();
    return variation == variations.size() - 1 ? index % fastest : index / fastest;
  }

  public List<String> valuesOf(int index) {
    return IntStream.range(0, variations.size())
        .mapToObj(i -> variations.get(i).values().get(valueIndex(index, i)))
        .toList();
  }

  public List<String> overridesOf(int index) {
    return IntStream.range(0, variations.size())
        .mapToObj(i -> variations.get(i).key() + "=" + valuesOf(index).get(i))
        .toList();
  }

  public Document documentOf(int index) {
    return reader.apply(overridesOf(index));
  }

  /** Empty until the case has ended. */
  public Optional<Outcome> outcomeOf(int index) {
    return Optional.ofNullable(outcomes.get(index));
  }

  /** The warnings that {@code pfclab run} would print for this case, as far as they are known. */
  public List<String> notesOf(int index) {
    return List.copyOf(notes.get(index));
  }

  /** Each different note, in the order of the cases, with the cases that have it. */
  public Map<String, List<Integer>> casesByNote() {
    Map<String, List<Integer>> found = new LinkedHashMap<>();
    for (int index = 0; index < cases(); index++) {
      for (String note : notes.get(index)) {
        found.computeIfAbsent(note, first -> new ArrayList<>()).add(index);
      }
    }
    return found;
  }

  /** Names some cases in a few words, as in "the case model.epsilon=0.1 and 2 more". */
  public String describe(List<Integer> some) {
    return some.size() == cases() && cases() > 1
        ? "every case"
        : "the case "
            + String.join(" ", overridesOf(some.get(0)))
            + (some.size() > 1 ? " and " + (some.size() - 1) + " more" : "");
  }

  /**
   * Marks the cases that cannot run, notes each one's warnings, and returns how many of the rest
   * fit in memory at once.
   *
   * @throws BadInputException if none can
   */
  public int check() {
    List<Integer> fitting = new ArrayList<>();
    for (int index = 0; index < cases(); index++) {
      try {
        Document document = documentOf(index);
        notes.get(index).addAll(document.warnings());
        fitting.add(budget.forRun(document.scenario()).runsAtOnce(document.scenario().grid()));
      } catch (BadInputException | InvalidValueException refused) {
        outcomes.set(
            index,
            new Outcome.Failed(
                String.valueOf(refused.getMessage()).replaceFirst("^.*? \\(--set\\): ", "")));
      }
    }
    if (fitting.isEmpty() && outcomes.get(0) instanceof Outcome.Failed first) {
      throw new BadInputException("No case can run: " + first.reason());
    }
    return Collections.min(fitting);
  }

  /**
   * Runs as many cases at once as there are cores and memory for. {@code onEnded} hears of each.
   */
  public void run(ProgressMonitor monitor, IntConsumer onEnded) throws InterruptedException {
    int cores = Runtime.getRuntime().availableProcessors();
    int atOnce = Math.min(Math.min(cores, cases()), check());
    Execution execution = new Execution(atOnce < cores ? cores / atOnce : 1, monitor::isCancelled);
    DoubleAdder done = new DoubleAdder();
    double[] shares = new double[cases()];
    IntConsumer runCase =
        index -> {
          DoubleConsumer advance =
              share -> {
                done.add(share - shares[index]);
                shares[index] = share;
                monitor.advanced(ProgressMonitor.Stage.SOLVING, Math.min(1, done.sum() / cases()));
              };
          if (outcomes.get(index) == null) {
            outcomes.set(index, attempt(index, execution, advance));
          } else {
            advance.accept(1);
          }
          onEnded.accept(index);
        };
    ExecutorService threads = Executors.newFixedThreadPool(atOnce);
    try {
      threads.invokeAll(
          IntStream.range(0, cases())
              .mapToObj(index -> Executors.callable(() -> runCase.accept(index)))
              .toList());
    } finally {
      threads.shutdownNow();
    }
  }

  private Outcome attempt(int index, Execution execution, DoubleConsumer advance) {
    try {
      return execution.interrupted().getAsBoolean()
          ? STOPPED
          : solve(
              documentOf(index),
              new Execution(execution.threads(), execution.interrupted(), notes.get(index)::add),
              advance);
    } catch (CancellationException stopped) {
      return STOPPED;
    } catch (SolverFailure failure) {
      return new Outcome.Failed(String.valueOf(failure.getMessage()));
    } catch (OutOfMemoryError full) {
      return new Outcome.Failed("out of memory");
    } catch (RuntimeException fault) {
      return new Outcome.Failed("internal error: " + fault);
    }
  }

  private Outcome solve(Document document, Execution execution, DoubleConsumer advance) {
    Scenario scenario = document.scenario();
    RunDriver run = RunDriver.toItsEnd(new Simulation(scenario, row -> {}, execution));
    double end = scenario.end();
    // The front's speed at the end is taken over this last stretch.
    double stretch = Math.min(end / 2, Math.max(2 * Measurements.HALF_INTERVAL, end / 20));
    List<Snapshot> snapshots = new ArrayList<>();
    run.sample(
        Series.FRONT_SPEED.suits(scenario) ? List.of(end - stretch, end) : List.of(end),
        reached -> advance.accept(reached / end),
        time -> snapshots.add(run.snapshotAt(time)));
    advance.accept(1);
    return outcomeOf(document, run.current().openRow(), snapshots);
  }

  /** The last of the snapshots is of the end. */
  private Outcome outcomeOf(Document document, HistoryRow last, List<Snapshot> snapshots) {
    Settings settings = document.scenario().settings();
    int end = snapshots.size() - 1;
    Optional<CrystalStats> stats;
    try {
      stats =
          Optional.of(
              Measurements.completed(snapshots.stream().map(new Analyser()::stats).toList())
                  .get(end));
    } catch (OutOfMemoryError full) {
      return new Outcome.Finished(
          last,
          settings,
          Optional.empty(),
          Optional.empty(),
          "there was not enough memory to analyse it");
    }
    try {
      return new Outcome.Finished(
          last, settings, stats, Optional.of(draw(snapshots.get(end), document.view(), stats)), "");
    } catch (RuntimeException | LinkageError | InternalError | OutOfMemoryError failure) {
      return new Outcome.Finished(
          last, settings, stats, Optional.empty(), "its picture could not be drawn: " + failure);
    }
  }

  private BufferedImage draw(Snapshot snapshot, ViewSettings asked, Optional<CrystalStats> stats) {
    // A layer that is made of atoms would not show the pattern of stripes.
    boolean blank =
        !LayerPainter.of(asked.layer(), snapshot.grid()).takesRange()
            && stats.filter(found -> found.of(Series.ATOMS) == 0).isPresent();
    ViewSettings view = blank ? asked.withLayer(Layer.DENSITY) : asked;
    return new FrameRenderer()
        .toImage(snapshot, view, Viewport.whole(snapshot.grid(), tile(), tile()));
  }
}
