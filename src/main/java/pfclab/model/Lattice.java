package pfclab.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * An ordered state, at the size at which its main waves have |k| = 1. Each has an atom at the
 * origin and a row of atoms along x, where the quasicrystal has one of its longest waves. {@link
 * RelaxedCrystal} finds the size that a material gives it.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its cell and its symmetry are immutable records.
public enum Lattice {
  STRIPES("stripes", new Symmetry(2, 2), UnitCell.of(List.of(2 * Math.PI))),
  TRIANGULAR(
      "triangles",
      new Symmetry(6, 2),
      UnitCell.of(List.of(4 * Math.PI / Math.sqrt(3), 4 * Math.PI), 0.5, 0.5, 0)),
  SQUARE("squares", new Symmetry(4, 2), UnitCell.of(List.of(2 * Math.PI, 2 * Math.PI))),
  /** A quasicrystal has no cell. Its spacing is the edge of its squares and triangles. */
  TWELVEFOLD("quasicrystal", new Symmetry(12, 2), 2 * Math.PI * (1 + Math.sqrt(3)) / Math.sqrt(6)),
  BCC("bcc", new Symmetry(4, 4), UnitCell.ofACube(2 * Math.PI * Math.sqrt(2), 0.5, 0.5, 0.5)),
  FCC(
      "fcc",
      new Symmetry(4, 4),
      UnitCell.ofACube(2 * Math.PI * Math.sqrt(3), 0.5, 0.5, 0, 0.5, 0, 0.5, 0, 0.5, 0.5)),
  /**
   * Its close-packed planes lie across z, at the ideal c/a, and its neighbours are those of fcc.
   */
  HCP(
      "hcp",
      new Symmetry(6, 2),
      UnitCell.of(
          List.of(Math.PI * Math.sqrt(6), Math.PI * Math.sqrt(18), 4 * Math.PI),
          0.5,
          0.5,
          0,
          0.5,
          1 / 6.0,
          0.5,
          0,
          2 / 3.0,
          0.5)),
  CUBIC("simple cubic", new Symmetry(4, 4), UnitCell.ofACube(2 * Math.PI));

  /**
   * A length for margins and brushes, where the lattice does not matter. Neighbours in every
   * lattice lie within a seventh of it.
   */
  public static final double TYPICAL_SPACING = 4 * Math.PI / Math.sqrt(3);

  private final String label;
  private final Symmetry symmetry;
  private final @Nullable UnitCell cell;
  private final double spacing;

  Lattice(String label, Symmetry symmetry, UnitCell cell) {
    this.label = label;
    this.symmetry = symmetry;
    this.cell = cell;
    spacing = cell.side(0);
  }

  Lattice(String label, Symmetry symmetry, double spacing) {
    this.label = label;
    this.symmetry = symmetry;
    this.spacing = spacing;
    cell = null;
  }

  /** Returns the lattices of atoms that a seed may have in a box of this dimension. */
  public static List<Lattice> ofAtomsIn(int dimension) {
    return Stream.of(values())
        .filter(each -> each != STRIPES && each.dimension() == dimension)
        .toList();
  }

  /** What a sentence calls it, as in "squares and liquid". */
  public String label() {
    return label;
  }

  /**
   * In a box of three dimensions, stripes are sheets and the atoms of a plane's lattice are rods.
   */
  public String labelIn(int box) {
    if (box < 3 || dimension() == 3) {
      return label;
    }
    return dimension() == 1 ? "sheets" : name().toLowerCase(Locale.ROOT) + " rods";
  }

  public int dimension() {
    return cell == null ? 2 : cell.sides().size();
  }

  /** It is empty for a quasicrystal. */
  public Optional<UnitCell> cell() {
    return Optional.ofNullable(cell);
  }

  public Symmetry symmetry() {
    return symmetry;
  }

  /** The side of a cubic cell, or else the distance between neighbours. */
  public double spacing() {
    return spacing;
  }

  public double neighbourDistance() {
    return cell().map(own -> own.neighbours().get(0).getNorm()).orElse(spacing);
  }

  /**
   * Returns the corners, anticlockwise, of the base of the cell that textbooks draw. That is a
   * hexagon round an atom where the lattice has six-fold symmetry, and otherwise the rectangle of
   * its {@link #cell}.
   */
  public List<Vector3D> baseOfItsCell() {
    UnitCell own = cell().orElseThrow();
    return symmetry.aboutZ() == 6
        ? IntStream.range(0, 6)
            .mapToObj(i -> new Vector3D(i * Math.PI / 3, 0).scalarMultiply(spacing))
            .toList()
        : Stream.of(Vector3D.ZERO, Vector3D.PLUS_I, new Vector3D(1, 1, 0), Vector3D.PLUS_J)
            .map(own::placeOf)
            .toList();
  }

  /** A turn about z by this many degrees gives the same lattice. */
  public double periodDegrees() {
    return 360.0 / symmetry.aboutZ();
  }

  /**
   * Returns how many spacings a periodic plane lattice takes to repeat, along x and along y.
   *
   * @param halfTurned whether it is turned by half its period. The sum and the difference of two
   *     neighbouring rows then lie along the axes
   */
  public List<Double> repeatsAlongTheAxes(boolean halfTurned) {
    double half = StrictMath.toRadians(periodDegrees() / 2);
    return halfTurned
        ? List.of(2 * StrictMath.cos(half), 2 * StrictMath.sin(half))
        : cell().orElseThrow().sides().stream().map(side -> side / spacing).toList();
  }

  /** Returns the same orientation about z, within half a period of 0. A half is positive. */
  public double reduced(double degrees) {
    double rest = Math.IEEEremainder(degrees, periodDegrees());
    return rest == -periodDegrees() / 2 ? -rest : rest;
  }
}
