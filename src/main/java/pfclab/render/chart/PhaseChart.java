package pfclab.render.chart;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import pfclab.analysis.Place;
import pfclab.analysis.Structure;
import pfclab.model.Conditions;
import pfclab.model.Lattice;
import pfclab.model.PhaseDiagram;
import pfclab.model.PhaseMap;
import pfclab.model.Theory;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.render.Scale;
import pfclab.render.StructureColors;
import pfclab.scenario.Scenario;
import pfclab.simulation.Snapshot;

/**
 * The phase diagram, with the spinodal, a run's point and its {@link TieLine}.
 *
 * @param point where the run is. While it moves, the theory may be of a moment before
 */
public record PhaseChart(PhaseMap map, Theory theory, Conditions point, PhaseView view) {
  /** Each boundary is drawn through this many values of ε in the view. */
  private static final int POINTS = 120;

  /**
   * A region is named at the first of these fractions of the plot's height at which its name fits.
   */
  private static final double[] HEIGHTS_OF_NAMES = {0.8, 0.65, 0.35, 0.2};

  /** The room round the plot for its keys and axes, in ems. */
  private static final double MARGINS = 5.2;

  /** An area that is this many times as wide as it is high has the tie line beside the plot. */
  private static final double WIDE = 2.4;

  /** Computes the whole diagram for a picture, which takes some seconds in three dimensions. */
  public static PhaseChart of(Snapshot snapshot, double zoom) {
    Conditions point = snapshot.conditions();
    return new PhaseChart(
        PhaseMap.finished(point), Theory.at(point), point, PhaseView.about(point, zoom));
  }

  /** Returns why a run has no such chart, if it has none. */
  public static Optional<String> whyNot(Scenario scenario) {
    Conditions any = new Conditions(scenario.material(), scenario.grid().dimension(), 0, 0, 0);
    return any.hasAPhaseDiagram() ? Optional.empty() : Optional.of(Theory.WHY_NO_DIAGRAM);
  }

  /** Its text grows where the figure fills a screen, so that the back row can read it. */
  public Figure figure(int width, int height, ChartStyle least) {
    ChartStyle style =
        new ChartStyle(least.dark(), Math.max(least.em(), Math.min(width / 40.0, height / 27.0)));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = Drawing.on(image);
    graphics.setColor(style.ground());
    graphics.fillRect(0, 0, width, height);
    Rectangle2D plot = paint(graphics, new Rectangle(width, height), style);
    graphics.dispose();
    return new Figure(image, plot);
  }

  /** Returns where the plot went. */
  public Rectangle2D paint(Graphics2D graphics, Rectangle area, ChartStyle style) {
    int em = (int) style.em();
    int high = (int) (TieLine.HEIGHT_IN_EMS * style.em());
    boolean beside = area.width > WIDE * area.height;
    Rectangle room =
        beside
            ? new Rectangle(area.x, area.y, area.width * 3 / 5, area.height)
            : new Rectangle(area.x, area.y, area.width, area.height - high);
    int wide = Math.min(36 * em, (beside ? area.width - room.width : area.width) - 2 * em);
    Rectangle strip =
        beside
            ? new Rectangle(area.x + room.width, (int) area.getCenterY() - high / 2, wide, high)
            : new Rectangle((int) area.getCenterX() - wide / 2, area.y + room.height, wide, high);
    JFreeChart chart = chart(room, style);
    ChartRenderingInfo drawn = new ChartRenderingInfo();
    chart.setRenderingHints(graphics.getRenderingHints());
    chart.draw(graphics, room, drawn);
    theory
        .diagram()
        .ifPresent(diagram -> new TieLine(theory, diagram, style).paint(graphics, strip));
    return drawn.getPlotInfo().getDataArea();
  }

  private JFreeChart chart(Rectangle room, ChartStyle style) {
    Scale across = view.means(point);
    Scale up = view.epsilons(point);
    Plotter plotter =
        Plotter.of(
            map.isFinished() ? "Phases" : "Phases (draft)", across, "mean density", up, style);
    plotter.nameUprightAxis("ε");
    List<PhaseMap.Region> regions = map.regions();
    Color mixed = tint(style.mutedText(), 0.25, style);
    for (PhaseMap.Region liquid :
        regions.stream().filter(region -> region.lattice().isEmpty()).toList()) {
      fill(plotter, liquid, slice -> -slice.low(), PhaseMap.Slice::low, mixed);
    }
    plotter.key("coexistence", mixed);
    Set<Optional<Lattice>> unnamed = new LinkedHashSet<>();
    for (PhaseMap.Region region : regions) {
      if (region.lattice().isPresent()) {
        Color color = fillOf(region.lattice(), style);
        // A region that reaches a mean of zero overlaps its mirror image, so that no seam shows.
        ToDoubleFunction<PhaseMap.Slice> inner =
            slice -> slice.low() > 0 ? slice.low() : -slice.high();
        fill(plotter, region, inner, PhaseMap.Slice::high, color);
        fill(plotter, region, slice -> -inner.applyAsDouble(slice), slice -> -slice.high(), color);
      }
      if (!name(plotter, region, room, style) && region.lattice().isPresent() && isInView(region)) {
        unnamed.add(region.lattice());
      }
    }
    unnamed.forEach(lattice -> plotter.key(point.nameOf(lattice), fillOf(lattice, style)));
    double[] means =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> across.valueAt(i / (double) POINTS))
            .toArray();
    plotter.add(
        new CurveStyle("spinodal", style.text(), CurveStyle.Kind.GUIDE),
        DoubleStream.of(means).map(across::fractionOf),
        DoubleStream.of(means).map(p -> up.fractionOf(3 * p * p)));
    List<PhaseDiagram.Share> tie = theory.phases();
    plotter.add(
        new CurveStyle("", style.red(), CurveStyle.Kind.LINE),
        tie.stream().mapToDouble(end -> across.fractionOf(end.mean())),
        tie.stream().mapToDouble(end -> up.fractionOf(theory.conditions().epsilon())));
    plotter.add(
        new CurveStyle("", style.red(), CurveStyle.Kind.SPOT),
        DoubleStream.of(across.fractionOf(point.mean())),
        DoubleStream.of(up.fractionOf(point.epsilon())));
    return plotter.chart();
  }

  /** The liquid is left unfilled in the diagram, and is grey elsewhere. */
  static Color colorOf(Optional<Lattice> phase, ChartStyle style) {
    return phase.map(Structure::of).map(StructureColors::of).orElse(style.mutedText());
  }

  private static Color fillOf(Optional<Lattice> phase, ChartStyle style) {
    return tint(colorOf(phase, style), 0.55, style);
  }

  private static Color tint(Color color, double share, ChartStyle style) {
    return new Color(Colormap.mix(style.plotGround().getRGB(), color.getRGB(), share));
  }

  /** Returns the region's own rows, and more between them across the view. */
  private List<PhaseMap.Slice> slicesOf(PhaseMap.Region region) {
    Scale up = view.epsilons(point);
    return Stream.concat(
            region.slices().stream(),
            IntStream.rangeClosed(0, POINTS)
                .boxed()
                .flatMap(i -> region.at(up.valueAt(i / (double) POINTS)).stream()))
        .sorted(Comparator.comparingDouble(PhaseMap.Slice::epsilon))
        .toList();
  }

  private boolean isInView(PhaseMap.Region region) {
    Scale across = view.means(point);
    Scale up = view.epsilons(point);
    return slicesOf(region).stream()
        .filter(slice -> slice.epsilon() >= up.low() && slice.epsilon() <= up.high())
        .anyMatch(
            slice ->
                IntStream.of(-1, 1)
                    .anyMatch(sign -> visiblePartOf(slice, sign, across).width() > 0));
  }

  /** Goes up one side of a region, and down the other. */
  private void fill(
      Plotter plotter,
      PhaseMap.Region region,
      ToDoubleFunction<PhaseMap.Slice> oneSide,
      ToDoubleFunction<PhaseMap.Slice> otherSide,
      Color color) {
    Scale across = view.means(point);
    Scale up = view.epsilons(point);
    Deque<Place> corners = new ArrayDeque<>();
    for (PhaseMap.Slice slice : slicesOf(region)) {
      corners.addFirst(new Place(oneSide.applyAsDouble(slice), slice.epsilon()));
      corners.addLast(new Place(otherSide.applyAsDouble(slice), slice.epsilon()));
    }
    double[] points =
        corners.stream()
            .flatMapToDouble(
                at -> DoubleStream.of(across.fractionOf(at.x()), up.fractionOf(at.y())))
            .toArray();
    plotter
        .plot()
        .getRenderer()
        .addAnnotation(
            new XYPolygonAnnotation(points, null, null, color),
            org.jfree.chart.ui.Layer.BACKGROUND);
  }

  /** A part of the axis of means, as fractions of it. */
  private record Stretch(double from, double to) {
    double width() {
      return to - from;
    }

    double middle() {
      return (from + to) / 2;
    }
  }

  private static Stretch visiblePartOf(PhaseMap.Slice slice, int sign, Scale across) {
    double one = across.fractionOf(sign * (slice.low() > 0 ? slice.low() : -slice.high()));
    double other = across.fractionOf(sign * slice.high());
    return new Stretch(Math.max(0, Math.min(one, other)), Math.min(1, Math.max(one, other)));
  }

  /** Writes a region's name on it and on its mirror image, and returns whether the name fitted. */
  private boolean name(Plotter plotter, PhaseMap.Region region, Rectangle room, ChartStyle style) {
    Dimension plot =
        new Dimension(
            (int) (room.width - MARGINS * style.em()), (int) (room.height - MARGINS * style.em()));
    List<XYTextAnnotation> names =
        Stream.of(-1, 1)
            .flatMap(
                sign ->
                    DoubleStream.of(HEIGHTS_OF_NAMES)
                        .boxed()
                        .flatMap(
                            height ->
                                nameAt(
                                    region,
                                    sign,
                                    region.lattice().isPresent() ? height : 1 - height,
                                    plot,
                                    style)
                                    .stream())
                        .limit(1))
            .distinct()
            .toList();
    names.forEach(plotter.plot()::addAnnotation);
    return !names.isEmpty();
  }

  /** The name is level if it fits so, and otherwise runs up the region. */
  private Optional<XYTextAnnotation> nameAt(
      PhaseMap.Region region, int sign, double height, Dimension plot, ChartStyle style) {
    String text = point.nameOf(region.lattice());
    double length = Drawing.widthOf(text, style.small());
    for (boolean level : new boolean[] {true, false}) {
      double reach = 0.5 * (level ? style.em() : length) / Math.max(1, plot.height);
      List<Stretch> cuts =
          DoubleStream.of(height - reach, height, height + reach)
              .filter(fraction -> fraction >= 0 && fraction <= 1)
              .boxed()
              .flatMap(fraction -> region.at(view.epsilons(point).valueAt(fraction)).stream())
              .map(slice -> visiblePartOf(slice, sign, view.means(point)))
              .toList();
      double needed = level ? length + 0.8 * style.em() : 1.1 * style.em();
      if (cuts.size() == 3 && cuts.stream().allMatch(cut -> cut.width() * plot.width >= needed)) {
        XYTextAnnotation name = new XYTextAnnotation(text, cuts.get(1).middle(), height);
        name.setFont(style.small());
        name.setPaint(style.text());
        double lean = (cuts.get(2).middle() - cuts.get(0).middle()) * plot.width;
        name.setRotationAngle(level ? 0 : Math.atan2(lean, length) - Math.PI / 2);
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }
}
