package pfclab.render.field;

import java.awt.Color;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pfclab.analysis.Crystal;
import pfclab.analysis.FieldSample;
import pfclab.analysis.Place;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.model.Lattice;
import pfclab.render.Colormap;
import pfclab.spectral.Grid;

/** A disk for each atom of a plane, in the colour of its angle, over the liquid and the stripes. */
class AtomsLayer extends LatticeLayer {
  /** The pointer reads an atom from this many spacings away. */
  private static final double REACH = 0.7;

  Marks.Disks disks(ViewSettings view) {
    Colormap angles = colors(view);
    return new Marks.Disks(
        0.4, atom -> new Color(angles.ofAngle(atom.angle(), atom.lattice())), false);
  }

  @Override
  final Painted paint(LayerCanvas canvas) {
    double[] stripes = canvas.field().analysis().stripes();
    int[] pixels = canvas.pixels();
    int liquid = canvas.liquid();
    canvas
        .resampler()
        .resample(
            canvas.box(),
            stripes,
            AS_THEY_ARE,
            canvas.viewport(),
            (row, line) -> {
              for (int column = 0; column < line.length; column++) {
                pixels[row * line.length + column] =
                    Colormap.mix(liquid, Marks.STRIPES.getRGB(), clamped(line[column]));
              }
            });
    return new Painted(
        legendOf(
                canvas,
                canvas.paintMarks(
                    Marks.Ground.ofLiquid(canvas.onWhite(), Optional.of(disks(canvas.view())))),
                1 - canvas.field().crystal().solidFraction(),
                DoubleStream.of(stripes).average().orElseThrow())
            .holding(canvas.field().crystal().lattices())
            .finding(keysFoundIn(canvas.field().crystal())),
        probe -> reading(canvas.field().crystal(), canvas.box(), canvas.placeOf(probe)));
  }

  /** Returns the keys of the layer's own inks that a crystal needs. */
  Set<LegendKey> keysFoundIn(Crystal crystal) {
    return Set.of();
  }

  String reading(Crystal.Atom atom) {
    return (atom.excess() == 0 ? readingOf(atom.angle()) + ", " : "")
        + atom.bonds().size()
        + " neighbours";
  }

  private String reading(Crystal crystal, Grid box, Place place) {
    return crystal
        .atomNearest(place, box)
        .filter(
            atom -> atom.place().offsetFrom(place, box).length() < REACH * Lattice.TYPICAL_SPACING)
        .map(this::reading)
        .orElse("no atom");
  }

  @Override
  public double[] numbers(FieldSample field) {
    return field.analysis().ofAtoms(Crystal.Atom::angle);
  }

  @Override
  public Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    return Legend.of(barOfAngles(view), groundAnd(marksOverDisks(view)), view);
  }

  /** The disks take the place of an overlay's dots. */
  static Stream<LegendKey> marksOverDisks(ViewSettings view) {
    return Marks.keysOf(view).stream().filter(key -> !key.equals(LegendKey.ATOM));
  }

  @Override
  public final boolean hasMarks(ViewSettings view) {
    return true;
  }
}
