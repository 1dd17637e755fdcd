package pfclab.benchmarks;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.analysis.Analyser;
import pfclab.analysis.space.SpaceCrystal;
import pfclab.model.Lattice;
import pfclab.simulation.Snapshot;

/** The claims of the lessons in three dimensions. */
final class SpaceClaims extends Claims {
  void inSpace() {
    SpaceCrystal two = inSpace(play("grains-3d"), 240);
    claim("grains-3d, grains", two.grains().size(), 2, 2);
    claim(
        "grains-3d, the share of the defects within two bonds of the middle plane",
        two.atoms().stream()
            .filter(two::isADefect)
            .mapToDouble(atom -> Math.abs(atom.place().getX() - 75) < 16 ? 1 : 0)
            .average()
            .orElse(0),
        0.9,
        1);

    SpaceCrystal shape = inSpace(play("crystal-shape"), 600);
    Vector3D middle = new Vector3D(54, 54, 54);
    ToDoubleFunction<Vector3D> reach =
        way ->
            shape.atoms().stream()
                .mapToDouble(atom -> atom.place().subtract(middle).dotProduct(way.normalize()))
                .max()
                .orElseThrow();
    ToDoubleFunction<Vector3D> inTheFace =
        way -> {
          double outermost = reach.applyAsDouble(way);
          return shape.atoms().stream()
              .filter(
                  atom -> atom.place().subtract(middle).dotProduct(way.normalize()) > outermost - 2)
              .mapToDouble(atom -> 1)
              .sum();
        };
    Vector3D diagonal = new Vector3D(1, 1, 1);
    claim(
        "crystal-shape, its reach along [111] over that along [100]",
        reach.applyAsDouble(diagonal) / reach.applyAsDouble(Vector3D.PLUS_I),
        0.58,
        0.92);
    claim(
        "crystal-shape, atoms in a close-packed face over those in a square one",
        inTheFace.applyAsDouble(diagonal) / inTheFace.applyAsDouble(Vector3D.PLUS_I),
        1.5,
        100);

    SpaceCrystal faults = inSpace(play("stacking-faults"), 470);
    claim("stacking-faults, planes of hcp", faults.count(Optional.of(Lattice.HCP)) / 120.0, 4, 4);
    claim(
        "stacking-faults, atoms without twelve neighbours",
        faults.atoms().stream().filter(atom -> atom.neighbours().size() != 12).count(),
        0,
        0);
    claim("stacking-faults, the twins' misorientation", faults.misorientation(), 59.5, 60);

    SpaceCrystal twisted = inSpace(play("twist-boundary"), 130);
    claim("twist-boundary, the misorientation", twisted.misorientation(), 7.3, 7.9);
    DoubleUnaryOperator toALine =
        position -> Math.abs(Math.IEEEremainder(position - 134.65 / 4, 134.65 / 2));
    claim(
        "twist-boundary, the furthest defect from a square net of mesh 67",
        twisted.atoms().stream()
            .filter(twisted::isADefect)
            .mapToDouble(
                atom ->
                    Math.min(
                        toALine.applyAsDouble(atom.place().getX()),
                        toALine.applyAsDouble(atom.place().getY())))
            .max()
            .orElseThrow(),
        0,
        14);
  }

  private static SpaceCrystal inSpace(DoubleFunction<Snapshot> run, double time) {
    return new Analyser().of(run.apply(time)).spaceCrystal();
  }
}
