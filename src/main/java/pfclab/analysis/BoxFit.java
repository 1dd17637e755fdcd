package pfclab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pfclab.model.Lattice;
import pfclab.model.RelaxedCrystal;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * The nearest box that holds the relaxed crystal without strain: m·a by n·√3·a.
 *
 * @param strain the larger of the two along the sides of the present box
 */
public record BoxFit(Grid fitted, double strain) {
  /** Empty unless the run's crystal seeds all have their rows along x, or all along y. */
  public static Optional<BoxFit> of(Scenario scenario, double epsilon, double mean) {
    List<Double> angles =
        scenario.timeline().patches().stream()
            .filter(seed -> seed.kind() == Patch.Kind.CRYSTAL)
            .map(seed -> Math.abs(Lattice.TRIANGULAR.reduced(seed.angle())))
            .distinct()
            .toList();
    Grid grid = scenario.grid();
    if (grid.dimension() != 2
        || scenario.settings().has(Parameter.BICRYSTAL)
        || !(angles.equals(List.of(0.0))
            || angles.equals(List.of(Lattice.TRIANGULAR.periodDegrees() / 2)))) {
      return Optional.empty();
    }
    int alongRows = angles.get(0) == 0 ? 0 : 1;
    double spacing =
        RelaxedCrystal.spacingAt(Lattice.TRIANGULAR, scenario.material().energy(epsilon, 0), mean);
    List<Double> size = new ArrayList<>();
    double strain = 0;
    for (int axis = 0; axis < 2; axis++) {
      double period = axis == alongRows ? spacing : spacing * Math.sqrt(3);
      size.add(Decimal.round(period * Math.max(1, Math.rint(grid.length(axis) / period)), 7));
      strain = Math.max(strain, Math.abs(grid.length(axis) / size.get(axis) - 1));
    }
    return Optional.of(new BoxFit(new Grid(size, grid.points()), strain));
  }
}
