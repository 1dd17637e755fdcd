package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.scenario.Change;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.scenario.Zone;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.DislocationPair;
import pfclab.simulation.Execution;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.RandomEdits;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.StagedFile;
import pfclab.storage.runs.RunWriter;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;

class LiveRunTest {
  private static final Scenario SMALL =
      Fixtures.seeded(
          Map.of(Parameter.TOLERANCE, 0.02, Parameter.END, 0.0),
          Fixtures.change(6, Parameter.EPSILON, 0.3, 2));

  @TempDir Path folder;

  private static LiveRun start(Source source, int threads) {
    return new LiveRun(source, Fixtures.BUDGET, new Execution(threads, () -> false));
  }

  private static LiveRun start() {
    return start(Source.of(Fixtures.untitled(SMALL)), 1);
  }

  private static double shown(LiveRun run) {
    return run.playhead().shown();
  }

  private static void play(LiveRun run, double to) {
    while (shown(run) < to || run.playhead().isSeeking()) {
      run.advance(Math.max(to, shown(run)), 0.016, () -> false);
    }
  }

  private static Field onScreen(LiveRun run) {
    play(run, shown(run));
    return run.playhead().simulation().fieldAt(shown(run));
  }

  private static Field replayed(Scenario scenario, double time, List<HistoryRow> rows) {
    Simulation replay = new Simulation(scenario, rows::add);
    replay.reach(time);
    return replay.fieldAt(time);
  }

  private static void drag(LiveRun run, long gesture, double epsilon, double speed) {
    run.steer(
        new Steering(Map.of(Parameter.EPSILON, epsilon), shown(run), OptionalLong.of(gesture)),
        speed);
  }

  private Path save(LiveRun run) throws IOException {
    Source source = run.toSource();
    Path file = folder.resolve("steered.pfc");
    StagedFile.replace(
        file, output -> RunWriter.write(source.document(), source.past().orElseThrow(), output));
    return file;
  }

  private static void doSomething(LiveRun run, Random random) {
    List<Patch> seeds = run.scenario().timeline().patches();
    switch (random.nextInt(12)) {
      case 0, 1 -> run.seek(random.nextDouble() * run.playhead().branch().reached());
      case 2 -> run.undo();
      case 3 -> run.redo();
      case 4 -> run.playhead().step();
      case 5 -> {
        List<Edit> edits = run.scenario().timeline().edits();
        run.seek(edits.get(random.nextInt(edits.size())).at());
      }
      case 6 -> {
        Patch other = RandomEdits.patch(random, run.scenario().grid());
        double shift = random.nextInt(3) == 0 ? random.nextDouble(3) : 0;
        if (!seeds.isEmpty()) {
          Patch old = seeds.get(random.nextInt(seeds.size()));
          run.revise(
              "a seed",
              run.scenario()
                  .timeline()
                  .replacing(
                      List.of(old),
                      Stream.of(other.placed(old.id(), old.at() + shift))
                          .filter(kept -> kept.angle() > -45)
                          .toList()));
        }
      }
      case 7, 8, 9 -> {
        Edit edit = RandomEdits.next(random, 0, run.scenario());
        double screen = shown(run) - (random.nextBoolean() ? 0 : random.nextDouble(0.2));
        if (edit instanceof Change change) {
          run.steer(
              new Steering(
                  Map.of(change.parameter(), change.value()),
                  screen,
                  OptionalLong.of(random.nextInt(2))),
              change.over());
        } else if (edit instanceof Zone zone && !zone.drifts()) {
          run.lightTorch(zone, screen);
          for (int move = random.nextInt(5); move > 0; move--) {
            run.moveTorch(
                new Point(random.nextDouble(40), random.nextDouble(40), 0),
                shown(run),
                random.nextDouble(3));
            play(run, shown(run) + random.nextDouble(0.5));
          }
          run.putOutTorch(shown(run));
        } else if (edit instanceof Placed placed) {
          try {
            run.place(placed, screen);
          } catch (BadInputException refused) {
            assertThat(refused).hasMessageContaining(DislocationPair.NO_CRYSTAL);
          }
        } else {
          StepChoice choice = random.nextBoolean() ? StepChoice.FAST : StepChoice.DRAFT;
          run.steer(
              new Steering(choice.controls(), screen, OptionalLong.empty(), Optional.of(choice)),
              0);
        }
      }
      default -> play(run, shown(run) + random.nextDouble(6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  @Slow
  void anyEditsRewindsUndosAndReopeningsEndWithTheBitsOfAReplay(int seed) throws IOException {
    Random random = new Random(seed);
    LiveRun run = start(Source.of(Fixtures.untitled(SMALL)), 1 + seed % 3);
    for (int action = 1; action <= 60; action++) {
      doSomething(run, random);
      if (action % 25 == 0) {
        Scenario saved = run.scenario();
        run = start(new SourceReader(Fixtures.BUDGET).read(save(run), List.of()), 1 + action % 2);
        assertThat(run.scenario().timeline()).isEqualTo(saved.timeline());
      }
      if (action % 12 == 0) {
        assertThat(onScreen(run))
            .isEqualTo(replayed(run.scenario(), shown(run), new ArrayList<>()));
      }
    }
    play(run, run.playhead().branch().reached() + 1);
    List<HistoryRow> rows = new ArrayList<>();
    assertThat(onScreen(run)).isEqualTo(replayed(run.scenario(), shown(run), rows));
    List<HistoryRow> logged = new ArrayList<>();
    run.playhead().branch().history().forEach(logged::add);
    assertThat(logged).isEqualTo(rows);

    Path file = save(run);
    ScenarioWriter.save(run.document(), folder.resolve("exported.toml"));
    String later = "stepping.end=" + (shown(run) + 3);
    Fixtures.pfclab("run", file, "--set", later, "--out", folder.resolve("continued"));
    Fixtures.pfclab(
        "run",
        file,
        "--set",
        later,
        "--replay",
        "--threads",
        3,
        "--out",
        folder.resolve("replayed"));
    Fixtures.pfclab(
        "run",
        folder.resolve("exported.toml"),
        "--set",
        later,
        "--save-at",
        shown(run),
        "--out",
        folder.resolve("exported"));
    for (String name : List.of("final.npy", "history.csv")) {
      assertThat(folder.resolve("continued/" + name))
          .hasSameBinaryContentAs(folder.resolve("replayed/" + name))
          .hasSameBinaryContentAs(folder.resolve("exported/" + name));
    }
  }

  @Test
  void aRunSavedAtAnyMomentReplaysToTheFieldThatWasOnScreen() throws IOException {
    LiveRun run = start();
    play(run, 3);
    run.place(Fixtures.disk(1, 0, Patch.Kind.NOISE, 5, 5, 8).withOrigin(Edit.Origin.HAND), 3);
    play(run, 7.3);
    run.playhead().step();
    Field field = onScreen(run);
    Fixtures.pfclab(
        "run",
        save(run),
        "--replay",
        "--set",
        "stepping.end=20",
        "--save-at",
        shown(run),
        "--out",
        folder);
    assertThat(Fixtures.field(folder.resolve("t" + shown(run) + ".npy"), field.grid()))
        .isEqualTo(field);
  }

  @Test
  void aNewEditDropsLaterHandEditsOnlyAndUndoBringsThemBack() {
    LiveRun run = start();
    play(run, 4);
    drag(run, 1, 0.2, 0);
    play(run, 10);
    Field first = onScreen(run);
    Scenario before = run.scenario();
    run.seek(2);
    drag(run, 2, 0.35, 0);
    assertThat(run.scenario().timeline().edits()).map(Edit::at).containsExactly(0.0, 2.0, 6.0);
    assertThat(run.status(false, 0).curves().abandoned()).anyMatch(row -> row.time() > 9);
    run.undo();
    assertThat(run.scenario()).isEqualTo(before);
    assertThat(run.status(false, 0).position().reached()).isEqualTo(10);
    run.seek(10);
    assertThat(onScreen(run)).isEqualTo(first);
  }

  @Test
  void aDragIsOneUndoAndAPausedOneIsOneEdit() {
    LiveRun run = start();
    for (int move = 1; move <= 20; move++) {
      play(run, 0.1 * move);
      drag(run, 1, 0.25 + move * 1e-3, 2);
    }
    int edits = run.scenario().timeline().edits().size();
    IntStream.range(0, 20).forEach(move -> drag(run, 2, 0.3 + move * 1e-3, 0));
    assertThat(run.scenario().timeline().edits()).hasSize(edits + 1);
    run.undo();
    assertThat(run.scenario().timeline().edits()).hasSize(22);
    run.undo();
    assertThat(run.scenario()).isEqualTo(SMALL);
    assertThat(run.status(false, 0).undoable().undo()).isEmpty();
  }

  @Test
  void theLastValueOfADragWinsWhateverTimesTheScreenReports() {
    Random random = new Random(4);
    LiveRun run =
        start(Source.of(Fixtures.untitled(Fixtures.seeded(Map.of(Parameter.TOLERANCE, 0.05)))), 1);
    for (int move = 1; move <= 200; move++) {
      play(run, shown(run) + 0.03);
      double before = shown(run);
      run.steer(
          new Steering(
              Map.of(Parameter.EPSILON, 0.25 + move * 1e-3),
              before - 0.1 * random.nextDouble(),
              OptionalLong.of(1)),
          2);
      assertThat(shown(run)).isEqualTo(before);
    }
    assertThat(
            run.scenario().timeline().edits().stream()
                .skip(1)
                .map(edit -> ((Change) edit).value())
                .toList())
        .isSorted()
        .endsWith(0.25 + 200 * 1e-3);
  }

  @Test
  void aZoneThatDoesNotFitInMemoryIsRefusedAndChangesNothing() {
    String grid = "domain.points=256,256";
    Scenario plain = Fixtures.preset("critical-nucleus", grid).scenario();
    Zone wall =
        Fixtures.preset("critical-nucleus", grid, "zone.1.kind=wall")
            .scenario()
            .timeline()
            .zones()
            .get(0);
    LiveRun run =
        new LiveRun(
            Source.of(Fixtures.untitled(plain)), new MemoryBudget(64L << 20), Execution.DEFAULT);
    assertThatThrownBy(() -> run.place(wall, 0)).hasMessageContaining("with zones");
    assertThat(run.scenario()).isEqualTo(plain);
  }

  @Test
  void aLongRunKeepsToItsMemoryAndEveryRowOfItsHistory() {
    Scenario scenario = Fixtures.seeded(Map.of(Parameter.TAU, 0.01));
    MemoryBudget tight =
        new MemoryBudget((49L << 20) + MemoryBudget.Analysis.CHARTS.bytesFor(scenario.grid()));
    LiveRun run = new LiveRun(Source.of(Fixtures.untitled(scenario)), tight, Execution.DEFAULT);
    play(run, 50);
    Field last = onScreen(run);
    assertThat(run.keptBytes())
        .isBetween(
            4 * Checkpoint.bytesFor(scenario.grid()), tight.bytesForRewinding(scenario.grid()));
    List<Long> steps = new ArrayList<>();
    run.playhead().branch().wholeHistory().forEach(row -> steps.add(row.step()));
    assertThat(steps).isEqualTo(LongStream.rangeClosed(0, 5000).boxed().toList());

    run.seek(20.005);
    assertThat(run.playhead().isSeeking()).isTrue();
    assertThat(run.playhead().simulation().time()).isGreaterThan(5);
    Snapshot preview = new Snapshot(scenario.grid());
    run.playhead().capture(preview);
    assertThat(preview.valueAt(16, 16, 0)).isCloseTo(onScreen(run).get(16 * 32 + 16), within(0.01));
    run.seek(50);
    assertThat(onScreen(run)).isEqualTo(last);
  }

  @Test
  void aRunOfAnotherRevisionKeepsItsPastAndLabelsWhatIsRecomputed() throws IOException {
    LiveRun first = start();
    play(first, 10);
    Path file = save(first);
    Fixtures.rewriteEntry(
        file,
        "run.json",
        text -> text.replaceFirst("\"solver_revision\": \\d+", "\"solver_revision\": 0"));
    LiveRun run = start(new SourceReader(Fixtures.BUDGET).read(file, List.of()), 1);
    assertThat(onScreen(run)).isEqualTo(onScreen(first));
    assertThat(run.status(false, 0).position().recomputed()).isFalse();
    run.seek(3);
    play(run, 4);
    assertThat(run.status(false, 0).position().recomputed()).isTrue();
    play(run, 14);
    play(first, 14);
    assertThat(run.status(false, 0).position().recomputed()).isFalse();
    assertThat(run.status(false, 0).curves().rows())
        .isEqualTo(first.status(false, 0).curves().rows());
    assertThat(run.toSource().past().orElseThrow().isOfAnotherRevision()).isTrue();
  }

  @Test
  void undoGoesBackThroughBranchesThatWentToDisk() {
    LiveRun run =
        new LiveRun(
            Source.of(Fixtures.untitled(Fixtures.seeded(Map.of()))),
            Fixtures.BUDGET,
            Execution.DEFAULT);
    Deque<List<HistoryRow>> histories = new ArrayDeque<>();
    for (int edit = 1; edit <= 20; edit++) {
      run.advance(0.3 * edit, 1, () -> false);
      histories.push(run.playhead().rows());
      run.steer(
          new Steering(
              Map.of(Parameter.EPSILON, 0.25 + 0.001 * edit), 0.3 * edit, OptionalLong.empty()),
          0);
    }
    while (!histories.isEmpty()) {
      run.undo();
      run.group().catchUp(() -> false);
      assertThat(run.playhead().rows()).isEqualTo(histories.pop());
    }
  }
}
