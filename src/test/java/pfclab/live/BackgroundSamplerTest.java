package pfclab.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Sampled;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Variant;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.runs.Source;

class BackgroundSamplerTest extends ThreadsFixture {
  /** The ε of each run, and the first run's density at one place. */
  private record Sample(double time, List<Double> epsilons, double density) {
    static Sample of(Snapshot snapshot) {
      return new Sample(
          snapshot.time(),
          snapshot.runs().stream().map(Snapshot::epsilon).toList(),
          snapshot.values()[500 % snapshot.values().length]);
    }
  }

  private final BlockingQueue<List<Sample>> changes = new LinkedBlockingQueue<>();

  private BackgroundSampler<Sample> start(int dimension, Function<Snapshot, Sample> measure) {
    return start(dimension, 8, measure);
  }

  private BackgroundSampler<Sample> start(
      int dimension, int points, Function<Snapshot, Sample> measure) {
    return new BackgroundSampler<>(
        new BackgroundSampler.Plan<>(
            grid -> grid.dimension() == dimension, dimension > 1, points, measure),
        renderer,
        solver,
        all -> changes.add(all.present()),
        notices::add);
  }

  /** A run to t = 8 has eight samples: the screen's, and one at each whole time up to 6. */
  private List<Sample> awaitFilled() throws InterruptedException {
    while (true) {
      List<Sample> samples = changes.take();
      if (samples.size() >= 8) {
        return samples;
      }
    }
  }

  private void compareWith(double epsilon) {
    Variant variant =
        new Variant(
            Optional.empty(), OptionalLong.empty(), false, Map.of(Parameter.EPSILON, epsilon));
    solver.describe("comparison", document -> document.withVariants(List.of(variant)));
  }

  @Test
  void theKeyTimesAreSampledWhileGrainsAreNumbered() throws Exception {
    try (BackgroundSampler<Sample> sampler = start(2, Sample::of)) {
      sampler.numberGrains(true);
      // The screen's sample would stand in for that at t = 8, if any time near it would do.
      sampler.follow(goTo(8.25).status().scenario());
      List<Sample> samples = awaitFilled();
      while (samples.size() < 10) {
        samples = changes.take();
      }
      assertThat(samples).map(Sample::time).contains(0.0, 8.0, 8.25);
    }
  }

  @Test
  void theWholeRunIsOutlinedBeforeAnyStretchIsFilled() throws Exception {
    try (BackgroundSampler<Sample> sampler = start(2, 64, Sample::of)) {
      sampler.follow(goTo(8).status().scenario());
      assertThat(awaitFilled())
          .map(Sample::time)
          .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0);
      assertThat(changes.take()).map(Sample::time).startsWith(0.0, 0.125, 1.0);
    }
  }

  @Test
  void gapsAreFilledWithTheFieldsOfAFreshRun() throws Exception {
    try (BackgroundSampler<Sample> sampler = start(2, Sample::of)) {
      Scenario scenario = goTo(8).status().scenario();
      sampler.follow(scenario);
      List<Sample> samples = awaitFilled();
      assertThat(samples).map(Sample::time).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0);
      Simulation fresh = new Simulation(scenario, row -> {});
      Snapshot expected = new Snapshot(scenario.grid());
      for (Sample sample : samples) {
        fresh.reach(sample.time());
        expected.capture(fresh, sample.time());
        assertThat(sample).isEqualTo(Sample.of(expected));
      }
    }
  }

  @Test
  @Slow
  void samplingGoesOnAfterFailures() throws Exception {
    AtomicInteger calls = new AtomicInteger();
    try (BackgroundSampler<Sample> sampler =
        start(
            2,
            snapshot ->
                switch (calls.incrementAndGet()) {
                  case 1 -> throw new OutOfMemoryError();
                  // By now the screen has been sampled, and a gap is being filled.
                  case 4 -> throw new IllegalStateException();
                  default -> Sample.of(snapshot);
                })) {
      Scenario scenario = goTo(8).status().scenario();
      sampler.follow(scenario);
      assertThat(notices.take().text())
          .isEqualTo("The run's past could not be filled in: there is not enough memory.");
      sampler.follow(scenario);
      assertThat(notices.take().text()).contains("internal error");
      sampler.follow(scenario);
      while (changes.take().stream().noneMatch(sample -> sample.time() == 6)) {
        assertThat(notices).isEmpty();
      }
      assertThat(log.faults()).hasExactlyElementsOfTypes(IllegalStateException.class);
    }
  }

  @Test
  void everySampleHasTheComparedRunsAndAnotherComparisonReplacesThemAll() throws Exception {
    try (BackgroundSampler<Sample> sampler = start(2, Sample::of)) {
      sampler.follow(goTo(8).status().scenario());
      assertThat(awaitFilled()).map(Sample::epsilons).containsOnly(List.of(0.25));
      for (double epsilon : new double[] {0.3, 0.35}) {
        compareWith(epsilon);
        sampler.follow(goTo(8).status().scenario());
        assertThat(changes.take()).isEmpty();
        assertThat(awaitFilled()).map(Sample::epsilons).containsOnly(List.of(0.25, epsilon));
      }
    }
  }

  @Test
  void anEditDropsOnlyTheSamplesFromItsTimeOn() throws Exception {
    try (BackgroundSampler<Sample> sampler = start(2, Sample::of)) {
      sampler.follow(goTo(8).status().scenario());
      List<Sample> before = awaitFilled();
      goTo(4);
      solver.steer(new Steering(Map.of(Parameter.EPSILON, 0.3), 4, OptionalLong.empty()));
      sampler.follow(goTo(8).status().scenario());
      assertThat(changes.take()).isEqualTo(before.subList(0, 4));
    }
  }

  @Test
  void inOneDimensionComparedRunsAreNotReplayed() throws Exception {
    solver.open(
        new Opening(1),
        Source.of(
            Fixtures.untitled(Fixtures.liquid(new Grid(List.of(32.0), List.of(32)), Map.of()))));
    compareWith(0.3);
    try (BackgroundSampler<Sample> sampler = start(1, Sample::of)) {
      sampler.follow(goTo(8).status().scenario());
      assertThat(awaitFilled().get(0).epsilons()).containsExactly(0.25);
    }
  }

  @Test
  void anAbandonedFutureIsSampledEvenIfItsChartOpensLate() throws Exception {
    goTo(8);
    goTo(4);
    solver.steer(new Steering(Map.of(Parameter.EPSILON, 0.3), 4, OptionalLong.empty()));
    Scenario scenario = goTo(8).status().scenario();
    BlockingQueue<Sampled<Sample>> all = new LinkedBlockingQueue<>();
    try (BackgroundSampler<Sample> sampler =
        new BackgroundSampler<>(
            new BackgroundSampler.Plan<>(grid -> true, true, 8, Sample::of),
            renderer,
            solver,
            all::add,
            notices::add)) {
      sampler.follow(scenario);
      Sampled<Sample> latest = all.take();
      while (latest.abandoned().stream().noneMatch(sample -> sample.time() >= 7)) {
        latest = all.take();
      }
      assertThat(latest.abandoned()).map(Sample::epsilons).containsOnly(List.of(0.25));
      assertThat(latest.present())
          .filteredOn(sample -> sample.time() > 4)
          .map(Sample::epsilons)
          .containsOnly(List.of(0.3));
    }
  }
}
