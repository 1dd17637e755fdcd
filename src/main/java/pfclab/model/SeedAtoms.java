package pfclab.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.spectral.Grid;

/** Finds where the atoms of a plane lattice lie, with or without a cell, for a sketch of a seed. */
public final class SeedAtoms {
  private static final double STEP = 0.5;

  /** The longest waves add up to this share of their greatest sum, or more, at an atom. */
  private static final double LOWEST_PEAK = 0.25;

  private static final Map<Lattice, Found> KNOWN = new ConcurrentHashMap<>();

  private record Found(double radius, List<Vector3D> atoms) {}

  private SeedAtoms() {}

  /** Returns the atoms within a radius of the one at the origin, to about half a unit of length. */
  public static List<Vector3D> within(double radius, Lattice lattice) {
    Found found =
        KNOWN.compute(
            lattice,
            (key, old) ->
                old != null && old.radius() >= radius ? old : find(1.5 * radius, lattice));
    return found.atoms().stream().filter(atom -> atom.getNorm() <= radius).toList();
  }

  /** The atoms are the high peaks of the lattice's longest waves. */
  private static Found find(double radius, Lattice lattice) {
    int count = 2 * (int) (radius / STEP) + 4;
    double middle = count * STEP / 2;
    List<Wave> waves = SeedWaves.longestOf(lattice);
    Grid grid = new Grid(List.of(2 * middle, 2 * middle), List.of(count, count));
    double[] sum = new WavePattern(waves, grid, new Vector3D(middle, middle, 0)).values();
    List<Vector3D> atoms = new ArrayList<>();
    for (int y = 1; y < count - 1; y++) {
      for (int x = 1; x < count - 1; x++) {
        if (sum[y * count + x] > LOWEST_PEAK * waves.size() && isAPeak(sum, y * count + x, count)) {
          atoms.add(new Vector3D(x * STEP - middle, y * STEP - middle, 0));
        }
      }
    }
    return new Found(radius, atoms);
  }

  private static boolean isAPeak(double[] sum, int cell, int rowLength) {
    return IntStream.of(1, rowLength - 1, rowLength, rowLength + 1)
        .allMatch(step -> sum[cell] > sum[cell - step] && sum[cell] >= sum[cell + step]);
  }
}
