package pfclab.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldAnalysis;
import pfclab.analysis.Stress;
import pfclab.model.Lattice;
import pfclab.scenario.Edit;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Scenario;
import pfclab.scenario.SchemeChange;
import pfclab.scenario.SchemeName;
import pfclab.scenario.Timeline;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.Wavenumbers;

class LoadTest {
  static final double A = 7.27206;

  /** A perfect crystal of so many atoms by so many rows, with no stress. */
  static Scenario crystal(
      int atoms, int rows, int nx, int ny, Map<Parameter, Double> settings, Edit... edits) {
    Grid grid = new Grid(List.of(atoms * A, rows * A * Math.sqrt(3) / 2), List.of(nx, ny));
    Patch all =
        new Patch(
            1,
            0,
            Edit.Origin.SCRIPT,
            Patch.Kind.CRYSTAL,
            new Region(Region.Shape.EVERYWHERE, Point.middleOf(grid), List.of(24.0), List.of()),
            0,
            OptionalDouble.empty(),
            true);
    return Fixtures.liquid(grid, settings)
        .withTimeline(new Timeline(List.of(all)).with(List.of(edits)));
  }

  static Snapshot at(Simulation run, double time) {
    run.reach(time);
    Snapshot snapshot = new Snapshot(run.scenario().grid());
    snapshot.capture(run, time);
    return snapshot;
  }

  private static Stress stressOf(Snapshot snapshot) {
    return new Analyser().of(snapshot).meanStress(snapshot.freeEnergy());
  }

  private static Snapshot relaxed(Parameter load, double strain) {
    return at(
        new Simulation(crystal(4, 4, 48, 48, Map.of(load, strain, Parameter.TAU, 1.0)), row -> {}),
        150);
  }

  @Test
  void theElasticConstantsAreThoseOfTheRelaxedCrystal() {
    Function<Parameter, List<Stress>> both =
        load -> Stream.of(0.002, -0.002).map(strain -> stressOf(relaxed(load, strain))).toList();
    List<Stress> pulled = both.apply(Parameter.STRETCH_X);
    List<Stress> sheared = both.apply(Parameter.SHEAR);
    assertThat((pulled.get(0).xx() - pulled.get(1).xx()) / 0.004)
        .isCloseTo(0.12541, withinPercentage(2));
    assertThat((pulled.get(0).yy() - pulled.get(1).yy()) / 0.004)
        .isCloseTo(0.04189, withinPercentage(2));
    assertThat((sheared.get(0).xy() - sheared.get(1).xy()) / 0.004)
        .isCloseTo(0.04176, withinPercentage(2));
    assertThat(stressOf(relaxed(Parameter.STRETCH_X, 0.02)).xx())
        .isCloseTo(0.0023229, withinPercentage(0.1));
    assertThat(stressOf(relaxed(Parameter.SHEAR, 0.02)).xy())
        .isCloseTo(0.00083365, withinPercentage(0.1));
  }

  @Property(tries = 10, seed = "17")
  void theMeanStressIsTheSlopeOfTheEnergyDensity(@ForAll long seed) {
    Random random = new Random(seed);
    Map<Parameter, Double> load = new EnumMap<>(Map.of(Parameter.NOISE, 0.3));
    Parameter.OF_THE_LOAD.forEach(key -> load.put(key, random.nextDouble(-0.3, 0.3)));
    Scenario rough = Fixtures.liquid(Fixtures.square(16), load).withRandomSeed(seed);
    ToDoubleBiFunction<Parameter, Double> density =
        (key, step) -> {
          HistoryRow row =
              new Simulation(
                      rough.withSettings(rough.settings().with(Map.of(key, load.get(key) + step))),
                      any -> {})
                  .openRow();
          return row.energy() / row.mass().volumeRatio() / 256;
        };
    ToDoubleFunction<Parameter> slope =
        key -> (density.applyAsDouble(key, 1e-5) - density.applyAsDouble(key, -1e-5)) / 2e-5;
    Stress stress = stressOf(at(new Simulation(rough, row -> {}), 0));
    double height = 1 + load.get(Parameter.STRETCH_Y);
    assertThat(stress.xx())
        .isCloseTo(
            slope.applyAsDouble(Parameter.STRETCH_X) * (1 + load.get(Parameter.STRETCH_X))
                + slope.applyAsDouble(Parameter.SHEAR) * load.get(Parameter.SHEAR),
            withinPercentage(1e-3));
    assertThat(stress.yy())
        .isCloseTo(slope.applyAsDouble(Parameter.STRETCH_Y) * height, withinPercentage(1e-3));
    assertThat(stress.xy())
        .isCloseTo(slope.applyAsDouble(Parameter.SHEAR) * height, withinPercentage(1e-3));
  }

  /** What is left of d⟨f⟩/dt = −⟨|∇μ|²⟩ + σ : Ḟ·F⁻¹ over a ramp, as a share of the work. */
  private static double imbalance(SchemeName scheme, double tau) {
    Simulation run =
        new Simulation(
            crystal(
                2,
                2,
                24,
                24,
                Map.of(Parameter.TAU, tau),
                Fixtures.change(40, Parameter.STRETCH_X, 0.05, 20),
                Fixtures.change(40, Parameter.SHEAR, 0.1, 20),
                new SchemeChange(40, Edit.Origin.SCRIPT, scheme)),
            row -> {});
    double work = 0;
    double lost = 0;
    double gained = 0;
    for (int step = 0; step * tau <= 20; step++) {
      Snapshot now = at(run, 40 + step * tau);
      double weight = step == 0 || step * tau == 20 ? tau / 2 : tau;
      Stress stress = stressOf(now);
      double stretching = 0.0025 / (1 + now.deformation().stretchX());
      work +=
          weight
              * (stress.xx() * stretching
                  + stress.xy() * (0.005 - stretching * now.deformation().shear()));
      double[] potential = new double[2 * now.grid().modes()];
      new FourierTransform(now.box())
          .forward(new Analyser().of(now).potential(now.freeEnergy()), potential);
      lost += weight * new Wavenumbers(now.box()).sum(potential, k2 -> k2) / now.box().volume();
      gained +=
          (step == 0 ? -1 : step * tau == 20 ? 1 : 0) * run.openRow().energy() / now.box().volume();
      assertThat(run.openRow().mass().drift()).isCloseTo(0, within(1e-10));
      assertThat(run.openRow().mass().total()).isCloseTo(0.285 * now.box().volume(), within(1e-10));
    }
    return Math.abs(gained + lost - work) / work;
  }

  @ParameterizedTest
  @EnumSource(names = {"BDF2", "CN"})
  void theEnergyBalanceHoldsWithTheWorkAtSecondOrder(SchemeName scheme) {
    double fine = imbalance(scheme, 0.125);
    assertThat(fine).isLessThan(1e-3);
    assertThat(imbalance(scheme, 0.25) / fine).isBetween(3.3, 4.7);
  }

  @Test
  void theAnalysisMeasuresTheDeformedBox() {
    Snapshot now =
        at(
            new Simulation(
                crystal(
                    10,
                    12,
                    72,
                    76,
                    Map.of(Parameter.STRETCH_Y, 0.04, Parameter.SHEAR, 0.1, Parameter.TAU, 1.0)),
                row -> {}),
            400);
    FieldAnalysis analysis = new Analyser().of(now);
    assertThat(analysis.crystal().atoms())
        .hasSize(120)
        .allSatisfy(atom -> assertThat(atom.bonds()).hasSize(6));
    double rise = A * Math.sqrt(3) / 2;
    assertThat(analysis.crystal().latticeSpacing())
        .isCloseTo(
            (A
                    + Math.hypot(A / 2 + 0.1 * rise, 1.04 * rise)
                    + Math.hypot(A / 2 - 0.1 * rise, 1.04 * rise))
                / 3,
            within(0.005));
    assertThat(DoubleStream.of(analysis.strain(lattice -> A)))
        .allSatisfy(strain -> assertThat(strain).isCloseTo(0.04, within(0.002)));
    double mean = stressOf(now).xy();
    assertThat(DoubleStream.of(analysis.stress(new Stress(0, 0, 1), now.freeEnergy())))
        .allSatisfy(stress -> assertThat(stress).isCloseTo(mean, withinPercentage(5)));
  }

  @Test
  void aSeedInADeformedBoxIsUnstrained() {
    Scenario seeded =
        Fixtures.liquid(Fixtures.square(96), Map.of(Parameter.STRETCH_X, 0.2, Parameter.SHEAR, 0.3))
            .withTimeline(
                new Timeline(
                    List.of(Fixtures.disk(1, 0, Patch.Kind.CRYSTAL, 48, 48, 70).withAngle(10))));
    Crystal found = new Analyser().of(at(new Simulation(seeded, row -> {}), 0)).crystal();
    assertThat(found.latticeSpacing()).isCloseTo(Lattice.TYPICAL_SPACING, withinPercentage(1));
    assertThat(found.grains().get(0).angle()).isCloseTo(10, within(0.3));
  }

  @Test
  void otherDimensionsRefuseItByName() {
    assertThatThrownBy(() -> Fixtures.preset("front-1d", "model.shear=0.1"))
        .hasMessageContainingAll("model.shear", "two dimensions");
  }
}
