package pfclab.benchmarks;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import pfclab.analysis.Analyser;
import pfclab.analysis.Crystal;
import pfclab.analysis.Diffraction;
import pfclab.analysis.Ring;
import pfclab.analysis.Structure;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.Material;
import pfclab.model.RelaxedCrystal;
import pfclab.simulation.Snapshot;

/** The claims of the lessons on other lattices in a plane. */
final class CrystalClaims extends Claims {
  void otherCrystals() {
    Crystal squares = new Analyser().of(play("square-grains").apply(360)).crystal();
    claim("square-grains, grains", squares.grains().size(), 3, 3);
    claim(
        "square-grains, dislocations between the two on the left",
        squares.dislocations().stream()
            .filter(core -> Math.abs(core.middle().x() - 77) < 25)
            .count(),
        4,
        4);

    DoubleFunction<Snapshot> changing = play("square-to-triangles");
    DoubleUnaryOperator triangles =
        time -> {
          List<Crystal.Atom> atoms = new Analyser().of(changing.apply(time)).crystal().atoms();
          return atoms.stream()
                  .filter(atom -> atom.structure().equals(Structure.of(Lattice.TRIANGULAR)))
                  .count()
              / (double) atoms.size();
        };
    claim(
        "square-to-triangles, the share of triangles in the first seed",
        triangles.applyAsDouble(62),
        0.01,
        0.1);
    claim("square-to-triangles, once that has gone", triangles.applyAsDouble(330), 0, 0);
    claim("square-to-triangles, before the second seed", triangles.applyAsDouble(519), 0, 0);
    claim("square-to-triangles, at the end", triangles.applyAsDouble(1100), 0.8, 1);
    DoubleUnaryOperator squaresOverTriangles =
        penalty -> {
          FreeEnergy energy = Material.SQUARE.energy(0.3, penalty);
          return RelaxedCrystal.at(Lattice.SQUARE, energy, -0.3).orElseThrow().energyDensity()
              - RelaxedCrystal.at(Lattice.TRIANGULAR, energy, -0.3).orElseThrow().energyDensity();
        };
    claim(
        "square-to-triangles, the penalty at which they tie",
        new BrentSolver().solve(100, squaresOverTriangles::applyAsDouble, 0, 0.3),
        0.1135,
        0.1145);

    Diffraction pattern = new Analyser().of(play("quasicrystal").apply(70)).diffraction();
    for (double k2 : Material.TWELVEFOLD.energy(0.5, 0).rings()) {
      claim(
          "quasicrystal, spots on the ring k² = " + Math.round(k2),
          spotsOn(Math.sqrt(k2), pattern),
          12,
          12);
    }

    DoubleFunction<Snapshot> flakes = play("graphene");
    claim("graphene, odd rings at the pause", oddRings(flakes.apply(80)).count(), 0, 0);
    Snapshot sheet = flakes.apply(400);
    claim(
        "graphene, rings of five", oddRings(sheet).filter(excess -> excess == -1).count(), 10, 60);
    claim("graphene, sevens less fives", oddRings(sheet).sum(), 0, 0);
    claim(
        "graphene, other odd rings",
        oddRings(sheet).filter(excess -> Math.abs(excess) > 1).count(),
        0,
        0);
  }

  private static IntStream oddRings(Snapshot snapshot) {
    return Ring.allIn(new Analyser().of(snapshot).crystal()).stream()
        .mapToInt(Ring::excess)
        .filter(excess -> excess != 0);
  }

  /** Counts the arcs of a circle that have a tenth of the brightest spot's power. */
  private static long spotsOn(double k, Diffraction pattern) {
    double radius = k / Diffraction.REACH * Diffraction.SIDE / 2;
    IntPredicate bright =
        degrees ->
            pattern.at(
                    (int) (Diffraction.SIDE / 2.0 + radius * Math.cos(Math.toRadians(degrees))),
                    (int) (Diffraction.SIDE / 2.0 + radius * Math.sin(Math.toRadians(degrees))))
                > 0.1;
    return IntStream.range(0, 360)
        .filter(degrees -> bright.test(degrees) && !bright.test(degrees - 1))
        .count();
  }
}
