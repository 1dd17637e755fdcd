package pfclab.analysis;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pfclab.Fixtures;
import pfclab.Slow;
import pfclab.model.LocalTerms;
import pfclab.scenario.Scenario;
import pfclab.scenario.Zone;
import pfclab.simulation.Simulation;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.ScenarioReader;

/** What must hold of the analysis in any mix of features. {@code -Dmixes=500} tries more. */
class MixedRunsTest {
  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("mixes", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Slow
  void countsAreRightWhereverTheBoxBegins(long seed, @TempDir Path folder) throws IOException {
    String text = MixedRuns.draw(seed);
    Path file = Files.writeString(folder.resolve("mix.toml"), text);
    Scenario mix = new ScenarioReader(Fixtures.BUDGET).read(file, List.of()).document().scenario();
    Snapshot end = endOf(mix);
    Random random = new Random(seed);
    Crystal crystal = new Analyser().of(end).crystal();
    Crystal untold = new FieldAnalysis(new Filters(end.box()), end.values()).crystal();
    double peaks = peaksIn(end);
    SoftAssertions softly = new SoftAssertions();
    softly
        .assertThat((double) crystal.atoms().size())
        .as(text)
        .isCloseTo(peaks, within(0.1 * peaks));
    // A field that is read from a file is taken to have one temperature.
    if (end.zones().stream().noneMatch(Zone::cools)) {
      softly
          .assertThat((double) untold.atoms().size())
          .as(text)
          .isCloseTo(peaks, within(0.1 * peaks));
    }
    softly
        .assertThat(crystal.grains().stream().mapToDouble(Crystal.Grain::area).sum())
        .as(text)
        .isLessThanOrEqualTo(end.box().volume() * (1 + 1e-9));
    for (int shift = 0; shift < 3; shift++) {
      softly
          .assertThat(counts(shifted(end, random.nextInt(100), random.nextInt(100))))
          .as(text)
          .isEqualTo(counts(crystal));
    }
    softly.assertAll();
  }

  static Snapshot endOf(Scenario scenario) {
    Simulation run = new Simulation(scenario, row -> {});
    run.reach(scenario.end());
    Snapshot end = new Snapshot(scenario.grid());
    end.capture(run, scenario.end());
    return end;
  }

  static List<Object> counts(Crystal crystal) {
    return List.of(
        crystal.phase(),
        crystal.solidFraction(),
        crystal.atoms().size(),
        crystal.fives(),
        crystal.sevens(),
        crystal.dislocations().size(),
        crystal.grains().stream().map(Crystal.Grain::atoms).toList());
  }

  /** The crystal that is found if the field and its walls are rolled round the box. */
  static Crystal shifted(Snapshot snapshot, int across, int up) {
    Grid box = snapshot.box();
    IntUnaryOperator source = cell -> moved(box, cell, across, up);
    double[] values = new double[box.cells()];
    Arrays.setAll(values, cell -> snapshot.values()[source.applyAsInt(cell)]);
    Surroundings known = Surroundings.of(snapshot);
    UnaryOperator<BitSet> roll =
        cells ->
            IntStream.range(0, values.length)
                .filter(cell -> cells.get(source.applyAsInt(cell)))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    Surroundings rolled =
        new Surroundings(
            roll.apply(known.foreign()),
            roll.apply(known.cooled()),
            known.noise(),
            known.lattice(),
            Optional.empty());
    return new FieldAnalysis(new Filters(box), values, LocalTerms.NONE, rolled).crystal();
  }

  /**
   * Counts the round peaks of the unfiltered field. Each reaches across zero from the mean, tops
   * every cell within half a spacing, and has fallen back across zero all round at that distance.
   */
  static long peaksIn(Snapshot snapshot) {
    Grid box = snapshot.box();
    double sign = -Math.signum(snapshot.mean());
    double[] heights = Arrays.stream(snapshot.values()).map(value -> sign * value).toArray();
    return IntStream.range(0, heights.length)
        .filter(cell -> heights[cell] > 0 && isARoundPeak(box, heights, cell))
        .count();
  }

  private static boolean isARoundPeak(Grid box, double[] heights, int cell) {
    for (int up = -6; up <= 6; up++) {
      for (int across = -6; across <= 6; across++) {
        double distance = Place.ofCell(across, up, box).length();
        double height = heights[moved(box, cell, across, up)];
        if (distance < 4.2 && height > (distance < 3.4 ? heights[cell] : 0)) {
          return false;
        }
      }
    }
    return true;
  }

  private static int moved(Grid grid, int cell, int across, int up) {
    return Math.floorMod(cell / grid.count(0) + up, grid.count(1)) * grid.count(0)
        + Math.floorMod(cell + across, grid.count(0));
  }
}
