package pfclab.render.chart;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import pfclab.analysis.Place;
import pfclab.document.ColorRange;
import pfclab.model.RelaxedCrystal;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;
import pfclab.render.field.CrystalRanges;
import pfclab.simulation.Snapshot;
import pfclab.text.Typeset;

/** The density along a line. */
public final class ProfileChart {
  private static final int POINTS = 1500;

  private ProfileChart() {}

  public static JFreeChart of(Snapshot snapshot, Place from, Place to, double z, ChartStyle style) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double[] along =
        IntStream.rangeClosed(0, POINTS).mapToDouble(i -> i / (double) POINTS).toArray();
    double[] values =
        DoubleStream.of(along)
            .map(share -> snapshot.valueAt(from.x() + share * dx, from.y() + share * dy, z))
            .toArray();
    ColorRange.Fixed steady = CrystalRanges.of(snapshot).spanning(CrystalRanges::density);
    Scale up =
        new Scale(
            DoubleStream.of(values).reduce(steady.low(), Math::min),
            DoubleStream.of(values).reduce(steady.high(), Math::max),
            false);
    Scale across =
        new Scale(
            0,
            Math.max(
                1e-9,
                Math.hypot(snapshot.deformation().xOf(dx, dy), snapshot.deformation().yOf(dy))),
            false);
    double spacings =
        across.high()
            / RelaxedCrystal.spacingAt(snapshot.lattice(), snapshot.freeEnergy(), snapshot.mean());
    String length =
        "length "
            + Typeset.fixed(across.high(), 1)
            + (snapshot.grid().dimension() == 2
                ? ", or " + Typeset.fixed(spacings, 2) + " atomic spacings"
                : "");
    Plotter plotter = Plotter.of("φ along the line", across, length, up, style);
    plotter.add(
        new CurveStyle("mean", style.mutedText(), CurveStyle.Kind.GUIDE),
        DoubleStream.of(0, 1),
        DoubleStream.of(snapshot.mean(), snapshot.mean()).map(up::fractionOf));
    plotter.add(
        new CurveStyle("", style.blue(), CurveStyle.Kind.LINE),
        DoubleStream.of(along),
        DoubleStream.of(values).map(up::fractionOf));
    return plotter.chart();
  }
}
