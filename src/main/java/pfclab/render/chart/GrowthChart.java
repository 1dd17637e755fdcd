package pfclab.render.chart;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import pfclab.model.FreeEnergy;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.spectral.Grid;

/** The growth rate σ(k) of a faint wave in the liquid, with the waves that fit along the box. */
public final class GrowthChart {
  /** The axis ends at this wavenumber, or this far beyond the outermost ring. */
  private static final double LEAST_REACH = 1.4;

  private static final double BEYOND_THE_RINGS = 0.2;
  private static final int POINTS = 600;
  private static final int MOST_MARKS = 70;

  private GrowthChart() {}

  public static JFreeChart of(Grid grid, FreeEnergy energy, double mean, ChartStyle style) {
    DoubleUnaryOperator rate = k -> energy.growthRate(mean, k);
    double[] rings = energy.rings().stream().mapToDouble(Math::sqrt).toArray();
    Scale wavenumbers =
        new Scale(0, Math.max(LEAST_REACH, rings[rings.length - 1] + BEYOND_THE_RINGS), false);
    double[] curve =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> wavenumbers.valueAt(i / (double) POINTS))
            .toArray();
    // The peaks decide what grows, so the deep troughs between the rings may run off the chart.
    double highest = DoubleStream.of(curve).map(rate).max().orElseThrow();
    double lowestPeak = DoubleStream.of(rings).map(rate).min().orElseThrow();
    double low =
        Math.min(-0.25, 1.5 * Math.min(rate.applyAsDouble(rings[0]), Math.max(-1, lowestPeak)));
    Scale up = new Scale(low, 0.3 * -low + 1.1 * highest, false);
    Plotter plotter = Plotter.of("Growth rate σ", wavenumbers, "wavenumber k", up, style);
    plotter.add(
        new CurveStyle("", style.mutedText(), CurveStyle.Kind.GUIDE),
        DoubleStream.of(0, 1),
        DoubleStream.of(0, 0).map(up::fractionOf));
    plotter.add(
        new CurveStyle("", style.blue(), CurveStyle.Kind.LINE),
        DoubleStream.of(curve).map(wavenumbers::fractionOf),
        DoubleStream.of(curve).map(rate).map(up::fractionOf));
    double first = 2 * Math.PI / grid.length(0);
    int count = (int) Math.min(grid.count(0) / 2.0, wavenumbers.high() / first);
    int stride = count / MOST_MARKS + 1;
    double[] own =
        IntStream.rangeClosed(1, count / stride).mapToDouble(n -> first * n * stride).toArray();
    plotter.add(
        new CurveStyle(
            stride == 1 ? "waves that fit the box" : "1 in " + stride + " waves that fit the box",
            style.orange(),
            CurveStyle.Kind.DOTS),
        DoubleStream.of(own).map(wavenumbers::fractionOf),
        DoubleStream.of(own).map(rate).map(up::fractionOf));
    return plotter.chart();
  }
}
