package pfclab.spectral;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An immutable value for each cell of a grid. */
public final class Field {
  private final Grid grid;
  private final double[] values;

  private Field(Grid grid, double[] values) {
    this.grid = grid;
    this.values = values;
  }

  /** Makes a field from what {@code filler} writes into a new array, which it must not keep. */
  public static Field filledBy(Grid grid, Consumer<double[]> filler) {
    double[] values = new double[grid.cells()];
    filler.accept(values);
    return new Field(grid, values);
  }

  public static Field copyOf(Grid grid, double[] values) {
    return new Field(grid, Arrays.copyOf(values, grid.cells()));
  }

  public Grid grid() {
    return grid;
  }

  public double get(int cell) {
    return values[cell];
  }

  public double mean() {
    return CompensatedSum.of(values) / values.length;
  }

  /** Copies as many values as {@code destination} holds, from {@code firstCell} on. */
  public void copyTo(int firstCell, double[] destination) {
    System.arraycopy(values, firstCell, destination, 0, destination.length);
  }

  /** The same values in a box of another size. */
  public Field stretchedTo(Grid other) {
    if (!other.points().equals(grid.points())) {
      throw new IllegalArgumentException("the point counts differ");
    }
    return new Field(other, values);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field field
        && grid.equals(field.grid)
        && Arrays.equals(values, field.values);
  }

  @Override
  public int hashCode() {
    return 31 * grid.hashCode() + Arrays.hashCode(values);
  }
}
