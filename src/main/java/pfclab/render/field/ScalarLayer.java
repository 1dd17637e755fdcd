package pfclab.render.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import pfclab.analysis.FieldSample;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.scenario.Point;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.text.Typeset;

/** A layer with a number at each place, which takes its colour from a colour map. */
class ScalarLayer extends LayerPainter {
  private final String heading;
  private final Function<FieldSample, double[]> numbers;
  private final Function<CrystalRanges, ColorRange.Fixed> steadyRange;

  ScalarLayer(
      String heading,
      Function<FieldSample, double[]> numbers,
      Function<CrystalRanges, ColorRange.Fixed> steadyRange) {
    this.heading = heading;
    this.numbers = numbers;
    this.steadyRange = steadyRange;
  }

  @Override
  Painted paint(LayerCanvas canvas) {
    double[] values = shown(canvas.field(), canvas.view());
    ColorRange.Fixed range = rangeOf(canvas.snapshot(), canvas.view(), () -> values);
    Colormap colors = colors(canvas.view());
    int[] pixels = canvas.pixels();
    canvas
        .resampler()
        .resample(
            canvas.box(),
            withoutGaps(values),
            range,
            canvas.viewport(),
            (row, line) -> {
              for (int column = 0; column < line.length; column++) {
                pixels[row * line.length + column] = colors.argb(line[column]);
              }
            });
    return new Painted(
        legend(canvas.view(), canvas.box(), range)
            .finding(canvas.paintMarks(Marks.Ground.COLOR_MAP))
            .holding(canvas.latticesOfTheMarks()),
        probe -> reading(canvas.snapshot(), values, probe.place()));
  }

  /** Returns the values of the plane that the view shows. */
  double[] shown(FieldSample field, ViewSettings view) {
    return numbers(field);
  }

  /** Returns the values with a number in place of each NaN, in a layer that has any. */
  double[] withoutGaps(double[] values) {
    return values;
  }

  String reading(Snapshot snapshot, double[] values, Point place) {
    return heading + " " + Typeset.number(snapshot.valueAt(values, place.x(), place.y(), 0), 4);
  }

  /** Returns the range from the least value to the greatest. */
  ColorRange.Fixed rangeFitting(double[] values) {
    DoubleSummaryStatistics extremes = Arrays.stream(values).summaryStatistics();
    double padding =
        Math.max(0, CrystalRanges.NARROWEST - (extremes.getMax() - extremes.getMin())) / 2;
    return CrystalRanges.between(extremes.getMin() - padding, extremes.getMax() + padding);
  }

  @Override
  public final double[] numbers(FieldSample field) {
    return numbers.apply(field);
  }

  @Override
  public final Legend legend(ViewSettings view, Grid grid, ColorRange.Fixed range) {
    return Legend.of(
        new Legend.Bar(heading, colors(view), range, ""),
        grid.dimension() == 2 ? Marks.keysOf(view) : List.of(),
        view);
  }

  @Override
  public Colormap colors(ViewSettings view) {
    return new Colormap(view.palette(), view.reverse() && isReversible());
  }

  @Override
  public final ColorRange.Fixed steadyRange(CrystalRanges crystal) {
    return crystal.spanning(steadyRange);
  }

  @Override
  public final ColorRange.Fixed rangeOf(FieldSample field, ViewSettings view) {
    return rangeOf(field.snapshot(), view, () -> shown(field, view));
  }

  private ColorRange.Fixed rangeOf(
      Snapshot snapshot, ViewSettings view, Supplier<double[]> values) {
    if (view.range() instanceof ColorRange.Fixed fixed) {
      return fixed;
    }
    return view.range() == ColorRange.Fitted.AUTO
        ? rangeFitting(values.get())
        : steadyRange(CrystalRanges.of(snapshot));
  }

  @Override
  public final boolean takesRange() {
    return true;
  }
}
