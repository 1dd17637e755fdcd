package pfclab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.scenario.Point;
import pfclab.scenario.Scenario;
import pfclab.simulation.Simulation;
import pfclab.spectral.Field;
import pfclab.spectral.FourierTransform;
import pfclab.spectral.Grid;
import pfclab.spectral.SpectralField;

class OtherDimensionsTest {
  @Test
  void theFrontOnALineMovesAtItsKnownSpeed() {
    Simulation run = new Simulation(Fixtures.preset("front-1d").scenario(), row -> {});
    DoubleUnaryOperator front =
        time -> {
          run.reach(time);
          Field field = run.fieldAt(time);
          return IntStream.range(0, 2048)
                  .filter(i -> Math.abs(field.get(i) - 0.2) > 0.1)
                  .max()
                  .orElseThrow()
              * field.grid().spacing(0);
        };
    double early = front.applyAsDouble(100);
    // A front is placed to within half a stripe, which is 0.03 in its speed.
    assertThat((front.applyAsDouble(200) - early) / 100).isCloseTo(1.78, within(0.04));
  }

  @Test
  @Slow
  void theBccPresetFillsItsBoxWithTheBccPeaksAlone() {
    Field field = Fixtures.runToEnd(Fixtures.preset("bcc-3d").scenario()).field();
    Grid grid = field.grid();
    SpectralField buffer = new SpectralField(grid);
    field.copyTo(0, buffer.values());
    new FourierTransform(grid).forward(buffer.values(), buffer.spectrum());
    IntToDoubleFunction size =
        mode -> Math.hypot(buffer.spectrum()[2 * mode], buffer.spectrum()[2 * mode + 1]);
    // The half-spectrum holds eight of the twelve {110} waves of six cubic cells.
    assertThat(
            IntStream.range(1, grid.modes())
                .filter(mode -> size.applyAsDouble(mode) > 0.02 * grid.cells())
                .mapToObj(
                    mode ->
                        IntStream.of(mode % 48, mode / 48 % 48, mode / 48 / 48)
                            .map(index -> Math.min(index, 48 - index))
                            .sorted()
                            .boxed()
                            .toList()))
        .hasSize(8)
        .containsOnly(List.of(0, 6, 6));
    assertThat(FieldAnalysis.of(field).spaceCrystal().atoms()).hasSize(2 * 6 * 6 * 6);
  }

  @Test
  void aTiltedSeedHasItsNeighboursAlongTheTiltedDiagonals() {
    Scenario scenario = Fixtures.preset("bcc-3d", "patch.1.tilt=45", "patch.1.size=30").scenario();
    double half = Math.PI * Math.sqrt(2);
    Vector3D neighbour =
        Point.middleOf(scenario.grid()).vector().add(new Vector3D(half, 0, half * Math.sqrt(2)));
    assertThat(FieldAnalysis.of(Fixtures.start(scenario)).spaceCrystal().atoms())
        .anyMatch(atom -> atom.place().distance1(neighbour) < 0.4);
  }
}
