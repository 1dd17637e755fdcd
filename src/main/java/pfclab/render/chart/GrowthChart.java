package pfclab.render.chart;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import pfclab.model.Material;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.spectral.Grid;

/** The growth rate σ(k) of a faint wave in the liquid, with the waves that fit along the box. */
public final class GrowthChart {
  private static final Scale WAVENUMBERS = new Scale(0, 1.4, false);
  private static final int POINTS = 280;
  private static final int MOST_MARKS = 70;

  private GrowthChart() {}

  public static JFreeChart of(Grid grid, double epsilon, double mean, ChartStyle style) {
    DoubleUnaryOperator rate = k -> Material.PAPER.energy(epsilon, 0).growthRate(mean, k);
    double[] curve =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> WAVENUMBERS.valueAt(i / (double) POINTS))
            .toArray();
    double low =
        Math.min(
            -0.2, 1.3 * DoubleStream.of(curve).filter(k -> k <= 1).map(rate).min().orElseThrow());
    Scale up =
        new Scale(
            low, 0.3 * -low + 1.1 * DoubleStream.of(curve).map(rate).max().orElseThrow(), false);
    Plotter plotter = Plotter.of("Growth rate σ", WAVENUMBERS, "wavenumber k", up, style);
    plotter.add(
        new CurveStyle("", style.mutedText(), CurveStyle.Kind.GUIDE),
        DoubleStream.of(0, 1),
        DoubleStream.of(0, 0).map(up::fractionOf));
    plotter.add(
        new CurveStyle("", style.blue(), CurveStyle.Kind.LINE),
        DoubleStream.of(curve).map(WAVENUMBERS::fractionOf),
        DoubleStream.of(curve).map(rate).map(up::fractionOf));
    double first = 2 * Math.PI / grid.length(0);
    int count = (int) Math.min(grid.count(0) / 2.0, WAVENUMBERS.high() / first);
    int stride = count / MOST_MARKS + 1;
    double[] own =
        IntStream.rangeClosed(1, count / stride).mapToDouble(n -> first * n * stride).toArray();
    plotter.add(
        new CurveStyle(
            stride == 1 ? "waves that fit the box" : "1 in " + stride + " waves that fit the box",
            style.orange(),
            CurveStyle.Kind.DOTS),
        DoubleStream.of(own).map(WAVENUMBERS::fractionOf),
        DoubleStream.of(own).map(rate).map(up::fractionOf));
    return plotter.chart();
  }
}
