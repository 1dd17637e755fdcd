package pfclab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pfclab.model.FreeEnergy;
import pfclab.model.Lattice;
import pfclab.model.RelaxedCrystal;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.spectral.Grid;
import pfclab.text.Decimal;

/**
 * The nearest box that holds the relaxed crystal without strain.
 *
 * @param strain the larger of the two along the sides of the present box
 */
public record BoxFit(Grid fitted, double strain) {
  /**
   * It is empty unless the run's crystal seeds all have one periodic lattice, with its rows along x
   * or turned from there by half its period.
   */
  public static Optional<BoxFit> of(Scenario scenario, FreeEnergy energy, double mean) {
    List<Patch> seeds =
        scenario.timeline().patches().stream()
            .filter(seed -> seed.kind() == Patch.Kind.CRYSTAL)
            .toList();
    List<Lattice> lattices =
        seeds.stream().map(seed -> seed.lattice().orElse(scenario.lattice())).distinct().toList();
    Grid grid = scenario.grid();
    if (grid.dimension() != 2
        || scenario.settings().has(Parameter.BICRYSTAL)
        || lattices.size() != 1
        || lattices.get(0).cell().isEmpty()) {
      return Optional.empty();
    }
    Lattice lattice = lattices.get(0);
    List<Double> angles =
        seeds.stream().map(seed -> Math.abs(lattice.reduced(seed.angle()))).distinct().toList();
    boolean halfTurned = angles.equals(List.of(lattice.periodDegrees() / 2));
    if (!halfTurned && !angles.equals(List.of(0.0))) {
      return Optional.empty();
    }
    double spacing = RelaxedCrystal.spacingAt(lattice, energy, mean);
    List<Double> size = new ArrayList<>();
    double strain = 0;
    for (int axis = 0; axis < 2; axis++) {
      double period = spacing * lattice.repeatsAlongTheAxes(halfTurned).get(axis);
      size.add(Decimal.round(period * Math.max(1, Math.rint(grid.length(axis) / period)), 7));
      strain = Math.max(strain, Math.abs(grid.length(axis) / size.get(axis) - 1));
    }
    return Optional.of(new BoxFit(new Grid(size, grid.points()), strain));
  }
}
