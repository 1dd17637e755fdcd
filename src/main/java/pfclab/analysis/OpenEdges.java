package pfclab.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import pfclab.model.Lattice;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;

/** Analyses a crop that is not periodic, by laying it in a liquid of its mean density. */
public final class OpenEdges {
  /** The liquid on each side, wide enough that no filter or bond reaches across it. */
  private static final double PADDING = 2 * Lattice.TYPICAL_SPACING;

  /** Nearer to an edge, an atom's neighbours are cut and displaced, so it counts as no defect. */
  private static final double RIM = 1.25 * Lattice.TYPICAL_SPACING;

  private final List<Double> size;
  private final List<Integer> points;
  private final int cells;
  private final Grid padded;

  public OpenEdges(List<Double> size, List<Integer> points, double shear) {
    this.size = size;
    this.points = points;
    cells = points.stream().reduce(1, Math::multiplyExact);
    List<Double> lengths = new ArrayList<>();
    List<Integer> counts = new ArrayList<>();
    for (int axis = 0; axis < size.size(); axis++) {
      counts.add(paddedCount(points.get(axis), size.get(axis)));
      lengths.add(size.get(axis) * counts.get(axis) / points.get(axis));
    }
    padded = new Grid(lengths, counts, shear);
  }

  /** A crop that is smaller than the padding holds no lattice, so that bounds the memory. */
  private static int paddedCount(int count, double length) {
    int total = count + (int) Math.ceil(count * Math.min(1, 2 * PADDING / length));
    return total + total % 2;
  }

  public Grid paddedGrid() {
    return padded;
  }

  /** The analysis of the crop in its liquid. {@code values} have x varying fastest. */
  public FieldAnalysis analyse(IntToDoubleFunction values) {
    double mean = IntStream.range(0, cells).mapToDouble(values).average().orElseThrow();
    return FieldAnalysis.of(
        Field.filledBy(
            padded,
            all -> {
              Arrays.fill(all, mean);
              IntStream.range(0, cells)
                  .forEach(cell -> all[paddedCell(cell)] = values.applyAsDouble(cell));
            }));
  }

  /** Returns the atoms and the grains that the analysis finds within the crop. */
  public Census censusIn(FieldAnalysis analysis) {
    return analysis.census().within(place -> depth(place) >= 0);
  }

  /** Returns a plane's crystal without the defects that the crop's edges make. */
  public Crystal defectsIn(FieldAnalysis analysis) {
    Crystal whole = analysis.crystal();
    Predicate<Place> clear = place -> depth(new Vector3D(place.x(), place.y(), 0)) > RIM;
    return new Crystal(
        whole.phase(),
        whole.lattice(),
        whole.solidFraction(),
        whole.latticeSpacing(),
        whole.atoms().stream()
            .map(
                atom ->
                    clear.test(atom.place())
                        ? atom
                        : new Crystal.Atom(
                            atom.place(),
                            atom.lattice(),
                            atom.structure(),
                            atom.angle(),
                            0,
                            atom.bonds()))
            .toList(),
        whole.dislocations().stream()
            .filter(pair -> clear.test(pair.five()) && clear.test(pair.seven()))
            .toList(),
        whole.grains());
  }

  /** The solid is where the waves are strongest. Some of it spills over the crop's edge. */
  public double solidFractionIn(FieldAnalysis analysis) {
    int solid = (int) Math.round(analysis.solidFraction() * padded.cells());
    if (solid == 0) {
      return 0;
    }
    double least =
        IntStream.range(0, padded.cells())
            .mapToDouble(analysis::strengthAt)
            .sorted()
            .toArray()[padded.cells() - solid];
    return IntStream.range(0, cells)
            .filter(cell -> analysis.strengthAt(paddedCell(cell)) >= least)
            .count()
        / (double) cells;
  }

  private int paddedCell(int cell) {
    int row = cell / points.get(0);
    return (row / points.get(1) * padded.count(1) + row % points.get(1)) * padded.count(0)
        + cell % points.get(0);
  }

  /** How far a place lies inside the crop, whose cells are centred on their points. */
  private double depth(Vector3D place) {
    double[] upright = {place.getX() - padded.shear() * place.getY(), place.getY(), place.getZ()};
    double depth = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < size.size(); axis++) {
      double along = padded.wrap(axis, upright[axis] + padded.spacing(axis) / 2);
      depth = Math.min(depth, Math.min(along, size.get(axis) - along));
    }
    return depth;
  }
}
