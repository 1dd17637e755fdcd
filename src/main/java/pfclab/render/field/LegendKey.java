package pfclab.render.field;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pfclab.analysis.Structure;
import pfclab.model.Lattice;
import pfclab.render.ChartStyle;
import pfclab.render.StructureColors;

/**
 * An entry of a legend, which names one ink of a picture.
 *
 * @param isFleeting whether the thing often comes and goes during a run
 */
public record LegendKey(String words, Swatch swatch, Color ink, boolean isFleeting) {
  public static final LegendKey LIQUID = new LegendKey("liquid", Swatch.SQUARE, Marks.LIQUID, true);
  public static final LegendKey STRIPES =
      new LegendKey("stripes", Swatch.SQUARE, Marks.STRIPES, true);
  public static final LegendKey ATOM = new LegendKey("atom", Swatch.DISK, Marks.INK, false);
  public static final LegendKey SIXFOLD = new LegendKey("6-fold", Swatch.DISK, Marks.PLAIN, false);
  public static final LegendKey FIVEFOLD = new LegendKey("5-fold", Swatch.DISK, Marks.FIVE, false);
  public static final LegendKey SEVENFOLD =
      new LegendKey("7-fold", Swatch.DISK, Marks.SEVEN, false);
  public static final LegendKey MELTED = new LegendKey("melted", Swatch.DISK, Marks.MELTED, true);
  public static final LegendKey CIRCUIT =
      new LegendKey("circuit", Swatch.DISK, CircuitMarks.PATH, false);
  public static final LegendKey GAP =
      new LegendKey("its gap", Swatch.DISK, CircuitMarks.GAP, false);
  public static final LegendKey HALF_ROW =
      new LegendKey("half-row", Swatch.DISK, CircuitMarks.HALF_ROW, false);
  public static final LegendKey CARBON = new LegendKey("carbon", Swatch.DISK, Marks.INK, false);
  public static final LegendKey SMALL_RING =
      new LegendKey("5-ring", Swatch.DISK, Marks.SMALL_RING, false);
  public static final LegendKey LARGE_RING =
      new LegendKey("7-ring", Swatch.DISK, Marks.LARGE_RING, false);
  public static final LegendKey BURGERS =
      new LegendKey("Burgers\nvector", Swatch.ARROW, Marks.INK, false);

  private static final Set<LegendKey> OF_DEFECTS =
      Set.of(FIVEFOLD, SEVENFOLD, MELTED, CIRCUIT, GAP, HALF_ROW, BURGERS);

  /** The shape that shows the ink. */
  public enum Swatch {
    SQUARE,
    DISK,
    ARROW
  }

  public static LegendKey of(Structure structure) {
    return new LegendKey(
        structure.label().replace(' ', '\n'), Swatch.DISK, StructureColors.of(structure), false);
  }

  /**
   * Returns this key as it reads in a picture of these lattices, in place of triangles alone. It is
   * empty for the key of a defect, if none of them can have one.
   */
  Optional<LegendKey> among(Set<Lattice> lattices) {
    List<Lattice> periodic = lattices.stream().filter(each -> each.cell().isPresent()).toList();
    int excess = List.of(FIVEFOLD, SIXFOLD, SEVENFOLD).indexOf(this) - 1;
    if (periodic.isEmpty() && !lattices.isEmpty()) {
      return equals(SIXFOLD)
          ? Optional.of(reading("atom"))
          : Optional.of(this).filter(key -> !OF_DEFECTS.contains(key));
    }
    if (excess < -1 || lattices.isEmpty()) {
      return Optional.of(this);
    }
    return Optional.of(
        reading(
            lattices.size() == 1
                ? periodic.get(0).symmetry().aboutZ() + excess + "-fold"
                : List.of("too few", "regular", "too many").get(excess + 1)));
  }

  private LegendKey reading(String other) {
    return new LegendKey(other, swatch, ink, isFleeting);
  }

  List<String> lines() {
    return words.lines().toList();
  }

  Color color(ChartStyle style) {
    return equals(LIQUID) ? Marks.liquid(!style.dark()) : ink;
  }
}
