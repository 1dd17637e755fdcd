package pfclab.render.chart;

import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleAnchor;
import pfclab.analysis.Place;
import pfclab.model.Phase;
import pfclab.model.PhaseDiagram;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Scale;
import pfclab.scenario.Parameter;
import pfclab.text.Spelling;

/** The one-mode phase diagram, with the spinodal and a run's present point. */
public final class PhaseChart {
  private static final int ROWS = 60;
  private static final double RESOLUTION = 4e-4;

  private final NavigableMap<Double, List<PhaseDiagram.Span>> rows = new TreeMap<>();

  public PhaseChart(int dimension) {
    for (int row = 1; row <= ROWS; row++) {
      // The boundaries rise as √ε, so these rows are even along them.
      double epsilon = Math.pow(row / (double) ROWS, 2);
      rows.put(epsilon, new PhaseDiagram(dimension, epsilon, RESOLUTION).spans());
    }
  }

  /** The axes take in the sliders' ranges, and widen for a point beyond them. */
  public static Scale meanScale(double mean) {
    double reach = Math.abs(mean) <= 0.6 ? 0.6 : Math.abs(mean) <= 1 ? 1 : Parameter.MEAN.max();
    return new Scale(-reach, reach, false);
  }

  public static Scale epsilonScale(double epsilon) {
    return new Scale(
        epsilon >= -0.05 ? -0.05 : epsilon >= -0.2 ? -0.2 : -1, epsilon <= 0.6 ? 0.6 : 1, false);
  }

  /** As in "triangles + liquid". */
  public static String describe(int dimension, double epsilon, double mean) {
    return new PhaseDiagram(dimension, epsilon, 1e-4)
        .stableAt(mean).stream().map(Spelling::of).collect(Collectors.joining(" + "));
  }

  public JFreeChart chart(double epsilon, double mean, String here, ChartStyle style) {
    Scale across = meanScale(mean);
    Scale up = epsilonScale(epsilon);
    Plotter plotter = Plotter.of("One-mode phases", across, "mean density", up, style);
    BiConsumer<List<Place>, Color> fill =
        (corners, color) -> {
          double[] points =
              corners.stream()
                  .flatMapToDouble(
                      at -> DoubleStream.of(across.fractionOf(at.x()), up.fractionOf(at.y())))
                  .toArray();
          XYPolygonAnnotation polygon = new XYPolygonAnnotation(points, null, null, color);
          plotter.plot().getRenderer().addAnnotation(polygon, org.jfree.chart.ui.Layer.BACKGROUND);
        };
    for (int sign : new int[] {-1, 1}) {
      fill.accept(
          outline(Phase.LIQUID, span -> -sign * RESOLUTION * 5, span -> sign * span.low()),
          tint(style.mutedText(), 0.3, style));
    }
    for (Phase phase : List.of(Phase.STRIPES, Phase.TRIANGLES, Phase.BCC)) {
      for (int sign : new int[] {-1, 1}) {
        fill.accept(
            outline(
                phase,
                span -> sign * (span.low() == 0 ? -span.high() : span.low()),
                span -> sign * span.high()),
            tint(colorOf(phase, style), 0.42, style));
      }
    }
    plotter.nameUprightAxis("ε");
    label(plotter.plot(), across, up, style);
    double[] means =
        IntStream.rangeClosed(-40, 40)
            .mapToDouble(i -> i / 40.0 * PhaseDiagram.spinodal(1))
            .toArray();
    plotter.add(
        new CurveStyle("", style.text(), CurveStyle.Kind.GUIDE),
        DoubleStream.of(means).map(across::fractionOf),
        DoubleStream.of(means).map(p -> up.fractionOf(3 * p * p)));
    plotter.add(
        new CurveStyle(here, style.red(), CurveStyle.Kind.SPOT),
        DoubleStream.of(across.fractionOf(mean)),
        DoubleStream.of(up.fractionOf(epsilon)));
    return plotter.chart();
  }

  private static Color colorOf(Phase phase, ChartStyle style) {
    return phase == Phase.STRIPES
        ? style.orange()
        : phase == Phase.TRIANGLES ? style.blue() : style.green();
  }

  private static Color tint(Color color, double share, ChartStyle style) {
    return new Color(Colormap.mix(style.plotGround().getRGB(), color.getRGB(), share));
  }

  /** Up one side of a phase's spans from the origin, and down the other. */
  private List<Place> outline(
      Phase phase,
      ToDoubleFunction<PhaseDiagram.Span> left,
      ToDoubleFunction<PhaseDiagram.Span> right) {
    Deque<Place> corners = new ArrayDeque<>(List.of(new Place(0, 0)));
    rows.forEach(
        (epsilon, spans) -> {
          for (PhaseDiagram.Span span :
              spans.stream().filter(own -> own.phase() == phase).limit(1).toList()) {
            corners.addFirst(new Place(left.applyAsDouble(span), epsilon));
            corners.addLast(new Place(right.applyAsDouble(span), epsilon));
          }
        });
    return List.copyOf(corners);
  }

  private void label(XYPlot plot, Scale across, Scale up, ChartStyle style) {
    Map.Entry<Double, List<PhaseDiagram.Span>> row = Objects.requireNonNull(rows.floorEntry(0.47));
    for (PhaseDiagram.Span span : row.getValue()) {
      boolean liquid = span.phase() == Phase.LIQUID;
      double mean = liquid ? 0.5 : span.low() == 0 ? 0 : (span.low() + span.high()) / 2;
      for (double side : mean == 0 ? new double[] {0} : new double[] {-mean, mean}) {
        XYTextAnnotation name =
            note(
                Spelling.of(span.phase()),
                across.fractionOf(side),
                up.fractionOf(liquid ? 0.2 : row.getKey()),
                style);
        name.setRotationAngle(liquid ? 0 : -Math.PI / 2 + 0.8 * side);
        plot.addAnnotation(name);
      }
    }
    plot.addAnnotation(key("dashed:\nspinodal", HorizontalAlignment.LEFT, style));
    plot.addAnnotation(key("grey:\ncoexistence", HorizontalAlignment.RIGHT, style));
  }

  /** In a bottom corner, and on two lines so that both fit a narrow chart. */
  private static XYTitleAnnotation key(String text, HorizontalAlignment side, ChartStyle style) {
    TextTitle title = new TextTitle(text, style.small());
    title.setPaint(style.text());
    title.setTextAlignment(side);
    return side.equals(HorizontalAlignment.LEFT)
        ? new XYTitleAnnotation(0.01, 0, title, RectangleAnchor.BOTTOM_LEFT)
        : new XYTitleAnnotation(0.99, 0, title, RectangleAnchor.BOTTOM_RIGHT);
  }

  private static XYTextAnnotation note(String text, double x, double y, ChartStyle style) {
    XYTextAnnotation note = new XYTextAnnotation(text, x, y);
    note.setFont(style.small());
    note.setPaint(style.text());
    return note;
  }
}
