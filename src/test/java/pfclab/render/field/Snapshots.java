package pfclab.render.field;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** Snapshots of fields that are given by formulas. */
public final class Snapshots {
  private Snapshots() {}

  private static Field field(Grid grid, DoubleBinaryOperator density) {
    return Field.filledBy(
        grid,
        values ->
            Arrays.setAll(
                values,
                cell ->
                    density.applyAsDouble(
                        (cell % grid.count(0)) * grid.spacing(0),
                        Math.floorDiv(cell, grid.count(0)) * grid.spacing(1))));
  }

  public static Snapshot of(Grid grid, double time, DoubleBinaryOperator density) {
    return Snapshot.of(field(grid, density), time, 0.25);
  }
}
