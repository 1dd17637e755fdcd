package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static pfclab.Fixtures.change;
import static pfclab.Fixtures.disk;
import static pfclab.Fixtures.distance;
import static pfclab.Fixtures.runToEnd;
import static pfclab.Fixtures.seeded;
import static pfclab.scenario.Parameter.END;
import static pfclab.scenario.Parameter.EPSILON;
import static pfclab.scenario.Parameter.ITERATION_TOLERANCE;
import static pfclab.scenario.Parameter.MEAN;
import static pfclab.scenario.Parameter.TAU;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.model.Material;
import pfclab.scenario.Bicrystal;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Settings;
import pfclab.scenario.Timeline;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

class SimulationTest {
  @Test
  @Slow
  void paperPolycrystalKeepsItsMassAndNeverRaisesTheModifiedEnergy() {
    List<HistoryRow> rows = runToEnd(Fixtures.preset("paper-polycrystal").scenario()).rows();
    assertThat(rows.get(rows.size() - 1).time()).isEqualTo(1000);
    assertThat(rows)
        .allMatch(
            row ->
                Math.abs(row.mass().total() - rows.get(0).mass().total()) < 1e-10
                    && Math.abs(row.mass().drift()) < 1e-10);
    assertThat(rows.subList(0, rows.size() - 1).stream().map(HistoryRow::modifiedEnergy).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aSmallModeGrowsAtTheLinearRate() {
    Grid grid = new Grid(List.of(20 * Math.PI), List.of(64));
    Field wave =
        Field.filledBy(
            grid,
            values -> Arrays.setAll(values, i -> 0.1 + 1e-6 * Math.cos(0.9 * i * grid.spacing(0))));
    Settings settings =
        new Settings(Map.of(EPSILON, 0.25, END, 10.0, TAU, 0.01, ITERATION_TOLERANCE, 1e-15));
    Field grown =
        runToEnd(
                new Scenario(grid, Optional.of(wave), 1, SchemeName.BDF2, settings, Timeline.EMPTY))
            .field();
    assertThat(Math.log((grown.get(0) - 0.1) / 1e-6) / 10)
        .isCloseTo(0.81 * (0.25 - 0.03 - 0.19 * 0.19), within(1e-5));
  }

  @Test
  void theDefaultIterationToleranceCostsLessThanTheStepsOwnError() {
    Field usual = runToEnd(seeded(Map.of(END, 50.0))).field();
    Field exact = runToEnd(seeded(Map.of(END, 50.0, ITERATION_TOLERANCE, 1e-12))).field();
    Field fine = runToEnd(seeded(Map.of(END, 50.0, Parameter.TOLERANCE, 1e-4))).field();
    assertThat(distance(usual, exact)).isLessThan(distance(exact, fine)).isLessThan(1e-5);
  }

  @Test
  void roundOffAddsNoStepAtTheEndOrAtAJump() {
    Fixtures.Result result =
        runToEnd(seeded(Map.of(END, 50.0, TAU, 0.05), change(0.15, EPSILON, 0.3, 0)));
    assertThat(result.steps()).hasSize(1000).allMatch(row -> row.report().tau() == 0.05);
    assertThat(result.rows().get(3).time()).isEqualTo(0.15);
    assertThat(result.last().time()).isEqualTo(50);
  }

  @Test
  void landingOnTheEndLeavesTheRunAsAnUnbrokenOne() {
    Simulation stopped = new Simulation(seeded(Map.of(END, 15.0)), row -> {});
    RunDriver bounded = RunDriver.toItsEnd(stopped);
    assertThat(bounded.fieldAt(15).mean()).isCloseTo(0.285, within(1e-15));
    assertThat(bounded.current().time()).isEqualTo(15);
    stopped.reach(30);
    Simulation unbroken = new Simulation(seeded(Map.of()), row -> {});
    unbroken.reach(30);
    assertThat(stopped.fieldAt(30)).isEqualTo(unbroken.fieldAt(30));
  }

  @Test
  void aJumpIsLandedOnAndRestartsTheScheme() {
    List<HistoryRow> rows = runToEnd(seeded(Map.of(END, 12.0), change(10.01, MEAN, 0.3, 0))).rows();
    int jump =
        IntStream.range(1, rows.size())
            .filter(i -> !rows.get(i).isStep())
            .findFirst()
            .orElseThrow();
    assertThat(rows.subList(jump - 1, jump + 1))
        .allMatch(row -> row.time() == 10.01 && row.modifiedEnergy() == row.energy());
    assertThat(rows.get(jump).mass().added()).isCloseTo(0.015 * 1024, within(1e-10));
    assertThat(rows.get(jump).mass().total()).isCloseTo(0.3 * 1024, within(1e-10));
    assertThat(rows.get(jump + 1).report().ratio()).isZero();
    List<HistoryRow> plain = runToEnd(seeded(Map.of(END, 12.0))).rows();
    assertThat(rows.subList(0, jump - 2)).isEqualTo(plain.subList(0, jump - 2));
  }

  @Test
  void rampsNeverRestartAndKeepSecondOrder() {
    // Kinks on every mesh would be the easy case, so these fall between the levels of all three.
    Edit[] drag =
        IntStream.range(0, 40)
            .mapToObj(
                i -> change(1.013 + 0.371 * i, i % 2 == 0 ? EPSILON : MEAN, 0.25 + 0.001 * i, 1))
            .toArray(Edit[]::new);
    DoubleFunction<Fixtures.Result> run =
        tau -> runToEnd(seeded(Map.of(END, 20.0, TAU, tau), drag));
    Field exact = run.apply(0.00125).field();
    Fixtures.Result coarse = run.apply(0.08);
    assertThat(coarse.steps()).hasSize(coarse.rows().size() - 1).hasSize(250);
    assertThat(coarse.last().epsilon()).isEqualTo(0.288);
    assertThat(coarse.field().mean()).isCloseTo(0.289, within(1e-14));
    assertThat(coarse.rows()).allMatch(row -> Math.abs(row.mass().drift()) < 1e-11);
    assertThat(
            Math.log(distance(coarse.field(), exact) / distance(run.apply(0.01).field(), exact))
                / Math.log(8))
        .isCloseTo(2, within(0.2));
  }

  @Test
  void samplesBetweenLevelsAreAsGoodAsTheLevels() {
    Field exact = runToEnd(seeded(Map.of(END, 10.03, Parameter.TOLERANCE, 1e-4))).field();
    Field landed = runToEnd(seeded(Map.of(END, 10.03))).field();
    Simulation run = new Simulation(seeded(Map.of()), row -> {});
    run.reach(10.03);
    assertThat(run.time()).isLessThan(10.03);
    assertThat(distance(run.fieldAt(10.03), landed)).isLessThan(distance(landed, exact));
  }

  @Property(tries = 40, seed = "3")
  void aSteeredRunHasTheBitsOfItsReplay(@ForAll long seed) {
    Random random = new Random(seed);
    List<HistoryRow> rows = new ArrayList<>();
    Simulation live =
        new Simulation(
            seeded(
                random.nextInt(4) == 0 ? Map.of(TAU, 0.1) : Map.of(Parameter.TOLERANCE, 1e-2),
                change(2, EPSILON, 0.3, 3)),
            rows::add);
    double shown = 0;
    for (int i = 0; i < 15; i++) {
      shown =
          switch (random.nextInt(4)) {
            case 0 -> shown;
            case 1 -> Math.max(shown, live.time() + 1e-9);
            default -> shown + random.nextDouble();
          };
      live.reach(shown);
      live.adopt(
          live.scenario()
              .withTimeline(
                  live.scenario()
                      .timeline()
                      .with(
                          List.of(
                              RandomEdits.next(random, live.liveTime(shown), live.scenario())))));
    }
    live.reach(shown + 1);
    List<HistoryRow> replayed = new ArrayList<>();
    Simulation replay = new Simulation(live.scenario(), replayed::add);
    replay.reach(shown + 1);
    assertThat(replay.fieldAt(shown + 1)).isEqualTo(live.fieldAt(shown + 1));
    assertThat(replayed).isEqualTo(rows).allMatch(row -> Math.abs(row.mass().drift()) < 1e-10);
  }

  @Property(tries = 60, seed = "4")
  @Slow
  void noSettingGivesNaN(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Parameter, Double> settings = new EnumMap<>(Parameter.class);
    for (Parameter parameter : Parameter.values()) {
      double value =
          switch (random.nextInt(3)) {
            case 0 -> parameter.min();
            case 1 -> parameter.max();
            default -> parameter.min() + random.nextDouble() * (parameter.max() - parameter.min());
          };
      if (random.nextBoolean()) {
        settings.put(parameter, value);
      }
    }
    settings.put(
        Parameter.TAU_MAX,
        Math.max(
            settings.getOrDefault(Parameter.TAU_MAX, 0.5),
            settings.getOrDefault(Parameter.TAU_MIN, 1e-4)));
    Material material = List.of(Material.values()).get(random.nextInt(Material.values().length));
    settings.keySet().removeIf(parameter -> !parameter.suits(material));
    // The widest angle of a bicrystal depends on the lattice, and a quasicrystal has none.
    settings.computeIfPresent(
        Parameter.BICRYSTAL,
        (parameter, angle) ->
            Bicrystal.suits(material)
                ? Math.min(angle, material.latticeIn(2).periodDegrees())
                : null);
    Scenario scenario =
        Scenario.of(
                new Grid(
                    List.of(settings.containsKey(Parameter.BICRYSTAL) ? 64.0 : 16.0, 16.0),
                    List.of(16, 16)),
                new Settings(material, Map.of(Parameter.EPSILON, 0.25, Parameter.MEAN, 0.285))
                    .with(settings))
            .withTimeline(new Timeline(List.of(disk(1, 0, Patch.Kind.CRYSTAL, 8, 8, 10))));
    Simulation run = new Simulation(scenario, row -> assertThat(row.modifiedEnergy()).isFinite());
    try {
      for (int i = 0; i < 12; i++) {
        run.step();
      }
    } catch (SolverFailure stopped) {
      assertThat(stopped).hasMessageContaining("Try");
    }
    assertThat(run.fieldAt(run.time()).mean()).isFinite();
  }

  @Test
  void aFieldOfZerosClimbsAtTheLargestRatio() {
    Fixtures.Result result =
        runToEnd(Fixtures.liquid(Fixtures.square(8), Map.of(MEAN, 0.0, END, 2.0)));
    assertThat(result.steps().get(1).report().ratio()).isCloseTo(3.561, within(1e-12));
    assertThat(result.rows()).allMatch(row -> row.energy() == 0 && row.report().change() == 0);
  }

  @Test
  void anUnconvergedStepIsHalvedOrElseStopsTheRun() {
    Map<Parameter, Double> hard =
        Map.of(
            EPSILON,
            1.0,
            MEAN,
            0.0,
            Parameter.TAU_MIN,
            1e4,
            Parameter.TAU_MAX,
            1e4,
            ITERATION_TOLERANCE,
            1e-13);
    Simulation adaptive = new Simulation(seeded(hard), row -> {});
    adaptive.step();
    StepReport report = adaptive.openRow().report();
    assertThat(report.rejections()).isPositive();
    assertThat(report.tau()).isEqualTo(Math.scalb(1e4, -report.rejections()));

    Simulation uniform =
        new Simulation(
            seeded(hard).withSettings(seeded(hard).settings().with(Map.of(TAU, 1e4))), row -> {});
    Field before = uniform.fieldAt(0);
    assertThatThrownBy(uniform::step)
        .isInstanceOf(SolverFailure.class)
        .hasMessageContaining("did not converge");
    assertThat(uniform.fieldAt(0)).isEqualTo(before);
  }

  @Test
  void anInterruptedStepLeavesNoTrace() {
    AtomicInteger calls = new AtomicInteger();
    Simulation run =
        new Simulation(
            seeded(Map.of()), row -> {}, new Execution(1, () -> calls.incrementAndGet() == 100));
    assertThatThrownBy(() -> run.reach(10)).isInstanceOf(CancellationException.class);
    run.reach(10);
    Simulation unbroken = new Simulation(seeded(Map.of()), row -> {});
    unbroken.reach(10);
    assertThat(run.fieldAt(10)).isEqualTo(unbroken.fieldAt(10));
  }

  @Test
  void aStepAllocatesLessThanOneRowOfTheField() {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Simulation run = new Simulation(Fixtures.preset("three-grains").scenario(), row -> {});
    run.reach(0.1);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 50; i++) {
      run.step();
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 50)
        .isLessThan(256L * Double.BYTES);
  }
}
