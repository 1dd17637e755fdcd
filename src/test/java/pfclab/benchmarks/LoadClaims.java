package pfclab.benchmarks;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import pfclab.Fixtures;
import pfclab.analysis.Analyser;
import pfclab.analysis.Crystal;
import pfclab.analysis.Series;
import pfclab.model.Lattice;
import pfclab.simulation.Snapshot;

/** The claims of the lessons that pull or shear a crystal. */
final class LoadClaims extends Claims {
  void load() {
    DoubleUnaryOperator apart =
        shear -> {
          Snapshot last =
              play("dislocation-pair", "change.1.at=20", "change.1.shear=" + shear).apply(700);
          List<Crystal.Dislocation> pair = new Analyser().of(last).crystal().dislocations();
          return pair.size() == 2
              ? Math.abs(pair.get(0).middle().x() - pair.get(1).middle().x())
                  / Lattice.TYPICAL_SPACING
              : 0;
        };
    claim("dislocation-pair, spacings apart with no shear", apart.applyAsDouble(0), 4, 8.5);
    claim("dislocation-pair, with a shear of 0.02", apart.applyAsDouble(0.02), 8.5, 11);
    claim("dislocation-pair, with a shear of 0.04", apart.applyAsDouble(0.04), 11, 26);
    List<Double> peaks =
        Fixtures.preset("tensile-test").runs().stream()
            .map(Claims::play)
            .map(
                run ->
                    IntStream.rangeClosed(1, 32)
                        .mapToDouble(step -> measure(Series.STRESS_XX, run.apply(100.0 * step)))
                        .max()
                        .orElseThrow())
            .toList();
    claim("tensile-test, the perfect crystal's peak", peaks.get(1), 0.0084, 0.0087);
    claim("tensile-test, the flawed one's over that", peaks.get(0) / peaks.get(1), 0.6, 0.72);
    DoubleFunction<Snapshot> crack = play("crack");
    DoubleUnaryOperator length =
        time -> {
          Snapshot now = crack.apply(time);
          double[] amplitude = new Analyser().of(now).amplitude();
          int nx = now.grid().count(0);
          return IntStream.range(0, nx)
                  .filter(i -> amplitude[now.grid().count(1) / 2 * nx + i] < 0.3)
                  .count()
              * now.grid().spacing(0);
        };
    claim("crack, its length at 2%", length.applyAsDouble(300), 40, 70);
    claim("crack, its length at the end", length.applyAsDouble(2200), 130, 250);
  }
}
