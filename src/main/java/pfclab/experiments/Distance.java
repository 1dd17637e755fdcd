package pfclab.experiments;

import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/**
 * How far one field is from another.
 *
 * @param norm the discrete L² norm of the difference
 * @param relative that over the norm of the other field
 */
public record Distance(double norm, double relative, double greatest) {
  /** The second field may be on a grid that is a whole number of times finer. */
  public static Distance between(Field field, Field other) {
    Grid grid = field.grid();
    Grid fine = other.grid();
    int refinement = fine.count(0) / grid.count(0);
    double squares = 0;
    double size = 0;
    double greatest = 0;
    for (int cell = 0; cell < grid.cells(); cell++) {
      int row = cell / grid.count(0);
      double theirs =
          other.get(
              refinement
                  * ((row / grid.count(1) * fine.count(1) + row % grid.count(1)) * fine.count(0)
                      + cell % grid.count(0)));
      double difference = field.get(cell) - theirs;
      squares += difference * difference;
      size += theirs * theirs;
      greatest = Math.max(greatest, Math.abs(difference));
    }
    return new Distance(
        Math.sqrt(squares * grid.cellVolume()),
        squares == 0 ? 0 : Math.sqrt(squares / size),
        greatest);
  }
}
