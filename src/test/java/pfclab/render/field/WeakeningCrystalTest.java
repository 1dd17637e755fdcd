package pfclab.render.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.analysis.Analyser;
import pfclab.analysis.FieldSample;
import pfclab.document.ColorRange;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.model.Material;
import pfclab.scenario.Edit;
import pfclab.scenario.MaterialChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.scenario.StepChoice;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;

class WeakeningCrystalTest {
  private static final double CHANGED_AT = 100;

  /** The colours are checked against the field that the solver gives, as its crystal weakens. */
  @Slow
  @ParameterizedTest
  @CsvSource({
    "PAPER, 0.25, 0.285, EPSILON, 0.05, 0",
    "PAPER, 0.25, -0.285, EPSILON, -0.5, 0",
    "PAPER, 0.25, 0.285, EPSILON, 0.1, 20",
    "PAPER, 0.5, 0.33, EPSILON, 0.25, 0",
    "PAPER, 0.25, 0.285, MEAN, 0.45, 0",
    "PAPER, 0.25, -0.285, MEAN, -0.4, 10",
    "SQUARE, 0.3, -0.3, EPSILON, 0.1, 0"
  })
  void theColoursSpanACrystalThatIsWeakening(
      Material material, double epsilon, double mean, Parameter changed, double to, double over) {
    Scenario plain = MaterialChoice.of(Fixtures.seeded(Map.of()), material);
    Scenario scenario =
        StepChoice.FAST
            .applyTo(plain)
            .withSettings(
                plain
                    .settings()
                    .with(StepChoice.FAST.controls())
                    .with(Map.of(Parameter.EPSILON, epsilon, Parameter.MEAN, mean)))
            .withTimeline(
                plain.timeline().with(List.of(Fixtures.change(CHANGED_AT, changed, to, over))));
    Simulation run = new Simulation(scenario, row -> {});
    Snapshot now = new Snapshot(scenario.grid());
    for (double after : new double[] {0, 1, 3, 10, 30, 200, 300, 450}) {
      run.reach(CHANGED_AT + after);
      now.capture(run, CHANGED_AT + after);
      for (Layer layer : List.of(Layer.DENSITY, Layer.AMPLITUDE)) {
        LayerPainter painter = LayerPainter.of(layer, scenario.grid());
        FieldSample field = new FieldSample(now, new Analyser());
        DoubleSummaryStatistics values =
            DoubleStream.of(painter.numbers(field)).summaryStatistics();
        ColorRange.Fixed range = painter.rangeOf(field, ViewSettings.DEFAULT);
        double slack = 0.05 * (range.high() - range.low());
        assertThat(List.of(values.getMin(), values.getMax()))
            .as("%s, %s after the change", layer, after)
            .allSatisfy(
                value -> assertThat(value).isBetween(range.low() - slack, range.high() + slack));
      }
    }
  }

  private static Snapshot justAfter(Scenario run, double time, double epsilon) {
    Scenario changed = run.withTimeline(run.timeline().with(List.of(jump(time, epsilon))));
    Simulation simulation = new Simulation(changed, row -> {});
    simulation.reach(time);
    Snapshot snapshot = new Snapshot(run.grid());
    snapshot.capture(simulation, time);
    return snapshot;
  }

  @ParameterizedTest
  @EnumSource(names = {"DENSITY", "AMPLITUDE", "AVERAGE", "STRESS_XX"})
  void loweringEpsilonAtFirstNarrowsNoRange(Layer layer) {
    Scenario run = Fixtures.seeded(Map.of());
    LayerPainter painter = LayerPainter.of(layer, run.grid());
    ColorRange.Fixed before = painter.steadyRange(CrystalRanges.of(justAfter(run, 1, 0.25)));
    ColorRange.Fixed after = painter.steadyRange(CrystalRanges.of(justAfter(run, 1, 0.15)));
    assertThat(after.low()).isLessThan(before.low() + 1e-12);
    assertThat(after.high()).isGreaterThan(before.high() - 1e-12);
  }

  @Slow
  @Test
  void loweringEpsilonAtFirstAddsNoAtomsToABox() {
    Scenario run =
        StepChoice.FAST.applyTo(
            Fixtures.preset(
                    "bcc-3d",
                    "domain.size=54,54,54",
                    "domain.points=48,48,48",
                    "patch.1.center=27,27,27")
                .scenario());
    Snapshot kept = justAfter(run, 20, run.settings().get(Parameter.EPSILON));
    int atoms = new Analyser().of(kept).spaceCrystal().atoms().size();
    assertThat(atoms).isPositive();
    assertThat(new Analyser().of(justAfter(run, 20, 0.1)).spaceCrystal().atoms().size())
        .isEqualTo(atoms);
  }

  private static ColorRange.Fixed rangeAt(double time, double epsilon, Edit... changes) {
    Scenario run = Fixtures.seeded(Map.of(Parameter.EPSILON, epsilon), changes);
    Schedule schedule =
        Schedule.startingWith(run.settings(), run.settings().get(Parameter.MEAN))
            .through(run.timeline().edits(), time);
    return CrystalRanges.through(run).apply(schedule, time).spanning(CrystalRanges::density);
  }

  private static Edit jump(double at, double epsilon) {
    return Fixtures.change(at, Parameter.EPSILON, epsilon, 0);
  }

  @Test
  void theRangeIsHeldAndThenNarrowsEvenly() {
    double strong = rangeAt(0, 0.25).low();
    double weak = rangeAt(0, 0.05).low();
    Edit warming = jump(100, 0.05);
    assertThat(rangeAt(100, 0.25, warming).low()).isCloseTo(strong, within(1e-12));
    assertThat(rangeAt(250, 0.25, warming).low()).isCloseTo(strong, within(1e-12));
    assertThat(rangeAt(375, 0.25, warming).low()).isCloseTo((strong + weak) / 2, within(1e-12));
    assertThat(rangeAt(500, 0.25, warming)).isEqualTo(rangeAt(0, 0.05));
  }

  @Test
  void aStrongerCrystalHasItsRangeAtOnce() {
    assertThat(rangeAt(100, 0.25, jump(100, 0.5))).isEqualTo(rangeAt(0, 0.5));
  }

  @Test
  void aValueThatNeverActedIsNotRemembered() {
    assertThat(rangeAt(1, 0.9, jump(0, 0.25))).isEqualTo(rangeAt(0, 0.25));
    assertThat(rangeAt(101, 0.25, jump(100, 0.9), jump(100, 0.25))).isEqualTo(rangeAt(0, 0.25));
  }
}
