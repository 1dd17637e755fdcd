package pfclab.render.field;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pfclab.analysis.FieldSample;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Colormap;
import pfclab.text.Typeset;

/** A layer that draws the lattice on the liquid's colour. Its own colours are those of angles. */
abstract class LatticeLayer extends LayerPainter {
  /** The range of a picture whose lattice is not yet known. {@link Legend#holding} replaces it. */
  static final ColorRange.Fixed ANGLES =
      new ColorRange.Fixed(
          -Lattice.TRIANGULAR.periodDegrees() / 2, Lattice.TRIANGULAR.periodDegrees() / 2);

  /** With this range, resampling leaves values as they are. */
  static final ColorRange.Fixed AS_THEY_ARE = new ColorRange.Fixed(0, 1);

  /** Liquid or stripes count as present once they cover this share of the box. */
  private static final double NOTICEABLE = 0.01;

  /**
   * Returns the legend of a picture that has these marks, and these shares of liquid and stripes.
   */
  final Legend legendOf(LayerCanvas canvas, Set<LegendKey> marks, double liquid, double stripes) {
    return legend(canvas.view(), canvas.box(), ANGLES)
        .finding(marks)
        .finding(liquid < NOTICEABLE ? Set.of() : Set.of(LegendKey.LIQUID))
        .finding(stripes < NOTICEABLE ? Set.of() : Set.of(LegendKey.STRIPES));
  }

  /** Returns the keys of the liquid and the stripes, and then these. */
  static List<LegendKey> groundAnd(Stream<LegendKey> marks) {
    return Stream.concat(Stream.of(LegendKey.LIQUID, LegendKey.STRIPES), marks).distinct().toList();
  }

  final Legend.Bar barOfAngles(ViewSettings view) {
    return AngleBar.of(colors(view), Set.of());
  }

  static String readingOf(double degrees) {
    return "angle " + Typeset.fixed(degrees, 1) + "°";
  }

  static double clamped(double share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  /** Angles need colours that go round, so of the view's maps only twilight replaces the wheel. */
  @Override
  public Colormap colors(ViewSettings view) {
    return view.palette() == ViewSettings.Palette.TWILIGHT
        ? new Colormap(view.palette(), false)
        : Colormap.ofAngles();
  }

  @Override
  public final ColorRange.Fixed steadyRange(CrystalRanges crystal) {
    return ANGLES;
  }

  @Override
  public final ColorRange.Fixed rangeOf(FieldSample field, ViewSettings view) {
    return ANGLES;
  }

  @Override
  public final boolean takesRange() {
    return false;
  }
}
