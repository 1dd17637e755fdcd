package pfclab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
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
  private final int nx;
  private final int ny;
  private final Grid padded;

  public OpenEdges(List<Double> size, List<Integer> points, double shear) {
    this.size = size;
    nx = points.get(0);
    ny = points.get(1);
    int wide = paddedCount(nx, size.get(0));
    int high = paddedCount(ny, size.get(1));
    padded =
        new Grid(
            List.of(size.get(0) * wide / nx, size.get(1) * high / ny), List.of(wide, high), shear);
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
    double mean = IntStream.range(0, nx * ny).mapToDouble(values).average().orElseThrow();
    return FieldAnalysis.of(
        Field.filledBy(
            padded,
            cells -> {
              Arrays.fill(cells, mean);
              IntStream.range(0, nx * ny)
                  .forEach(cell -> cells[paddedCell(cell)] = values.applyAsDouble(cell));
            }));
  }

  /** What that analysis finds within the crop. Its atoms have no bonds. */
  public Crystal crystalIn(FieldAnalysis analysis) {
    Crystal whole = analysis.crystal();
    int[] kept =
        IntStream.range(0, whole.atoms().size())
            .filter(atom -> depth(whole.atoms().get(atom).place()) >= 0)
            .toArray();
    List<Crystal.Atom> atoms =
        IntStream.of(kept)
            .mapToObj(whole.atoms()::get)
            .map(
                atom ->
                    new Crystal.Atom(
                        atom.place(),
                        atom.lattice(),
                        atom.structure(),
                        atom.angle(),
                        depth(atom.place()) > RIM ? atom.excess() : 0,
                        List.of()))
            .toList();
    return new Crystal(
        whole.phase(),
        whole.lattice(),
        solidFraction(analysis),
        whole.latticeSpacing(),
        atoms,
        whole.dislocations().stream()
            .filter(pair -> Math.min(depth(pair.five()), depth(pair.seven())) > RIM)
            .toList(),
        whole.grains().stream()
            .map(
                grain ->
                    new Crystal.Grain(
                        grain.lattice(),
                        grain.members().stream()
                            .map(atom -> Arrays.binarySearch(kept, atom))
                            .filter(atom -> atom >= 0)
                            .toList(),
                        grain.angle(),
                        grain.area() * kept.length / whole.atoms().size()))
            .toList());
  }

  /** The solid is where the amplitude is greatest. Some of it spills over the crop's edge. */
  private double solidFraction(FieldAnalysis analysis) {
    double[] amplitude = analysis.amplitude();
    int solid = (int) Math.round(analysis.crystal().solidFraction() * amplitude.length);
    if (solid == 0) {
      return 0;
    }
    double least = Arrays.stream(amplitude).sorted().toArray()[amplitude.length - solid];
    return IntStream.range(0, nx * ny).filter(cell -> amplitude[paddedCell(cell)] >= least).count()
        / (double) (nx * ny);
  }

  private int paddedCell(int cell) {
    return cell / nx * padded.count(0) + cell % nx;
  }

  /** How far a place lies inside the crop, whose cells are centred on their points. */
  private double depth(Place place) {
    double x = padded.wrap(0, place.x() - padded.shear() * place.y() + padded.spacing(0) / 2);
    double y = padded.wrap(1, place.y() + padded.spacing(1) / 2);
    return Math.min(Math.min(x, size.get(0) - x), Math.min(y, size.get(1) - y));
  }
}
