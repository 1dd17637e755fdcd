package pfclab.render.field;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import pfclab.document.ColorRange;
import pfclab.render.ChartStyle;
import pfclab.render.Colormap;
import pfclab.render.Drawing;
import pfclab.render.Scale;
import pfclab.render.Viewport;
import pfclab.scenario.Zone;
import pfclab.simulation.SignedDistance;
import pfclab.simulation.Snapshot;
import pfclab.spectral.CubicWeights;
import pfclab.spectral.Grid;
import pfclab.text.Typeset;

/** Draws a one-dimensional field: its curve, and below that its past, with time running upwards. */
final class LinePainter {
  private static final double CURVE_SHARE = 0.42;

  /**
   * With fewer pixels to a period than this, the pattern would alias, and its envelope is drawn.
   */
  private static final double FEWEST_PIXELS_PER_PERIOD = 5;

  /** A row further than this share of the time axis from any trail is not yet known. */
  private static final double WIDEST_GAP = 0.03;

  private final Snapshot snapshot;
  private final Viewport viewport;
  private final Scale density;
  private final Colormap colormap;
  private final ChartStyle style;

  LinePainter(Snapshot snapshot, Viewport viewport, ColorRange.Fixed range, Colormap colormap) {
    this.snapshot = snapshot;
    this.viewport = viewport;
    this.colormap = colormap;
    density = new Scale(range.low(), range.high(), false);
    style =
        new ChartStyle(
            true, Math.max(1, Math.min(viewport.width() / 40.0, viewport.height() / 24.0)));
  }

  void paint(SpaceTime past, int[] pixels) {
    Arrays.fill(pixels, 0, viewport.width() * viewport.height(), style.plotGround().getRGB());
    int axis = (int) (1.6 * style.em());
    int curveHeight = topOf(past) - axis;
    Graphics2D graphics = Drawing.on(pixels, viewport.width(), viewport.height());
    graphics.setFont(style.small());
    paintZones(graphics, curveHeight);
    paintCurve(graphics, curveHeight);
    if (past.isShown()) {
      paintPast(past, curveHeight + axis, pixels, graphics);
    }
    graphics.dispose();
  }

  private int topOf(SpaceTime past) {
    return (int) (viewport.height() * (past.isShown() ? CURVE_SHARE : 1));
  }

  /** Over the past, it gives the time too, and the density of the sample nearest to that. */
  String readingAt(Probe probe, SpaceTime past) {
    double x = probe.place().x();
    double up = (1 - probe.down()) * viewport.height() / (viewport.height() - topOf(past));
    if (!past.isShown() || up > 1) {
      return DensityLayer.readingOf(snapshot.valueAt(x, 0, 0));
    }
    double time = past.from() + Math.max(0, up) * (past.to() - past.from());
    LineSample nearest =
        Collections.min(
            past.lineSamples(),
            Comparator.comparingDouble(sample -> Math.abs(sample.time() - time)));
    double[] values = nearest.values();
    boolean known =
        time <= snapshot.time()
            && Math.abs(nearest.time() - time) < WIDEST_GAP * (past.to() - past.from());
    CubicWeights taps =
        new CubicWeights(1, x / snapshot.grid().length(0) * values.length, 1, values.length);
    return known
        ? "t "
            + Typeset.time(nearest.time())
            + "   "
            + DensityLayer.readingOf(taps.apply(0, values, 0))
        : "t " + Typeset.time(time);
  }

  private boolean isResolved() {
    return 2 * Math.PI * viewport.scale() >= FEWEST_PIXELS_PER_PERIOD;
  }

  /** The least and the greatest value under each column, over a period if that is not resolved. */
  private double[][] columns(double[] values) {
    double spacing = snapshot.grid().length(0) / values.length;
    double[][] extremes = new double[2][viewport.width()];
    if (isResolved()) {
      CubicWeights taps =
          new CubicWeights(
              viewport.width(),
              viewport.xAt(0.5) / spacing,
              1 / viewport.scale() / spacing,
              values.length);
      Arrays.setAll(extremes[0], column -> taps.apply(column, values, 0));
      return new double[][] {extremes[0], extremes[0]};
    }
    int reach =
        (int)
            Math.min(values.length, Math.ceil(Math.max(Math.PI, 0.5 / viewport.scale()) / spacing));
    for (int column = 0; column < viewport.width(); column++) {
      long middle = Math.round(viewport.xAt(column + 0.5) / spacing);
      extremes[0][column] = Double.POSITIVE_INFINITY;
      extremes[1][column] = Double.NEGATIVE_INFINITY;
      for (long cell = middle - reach; cell <= middle + reach; cell++) {
        double value = values[Math.floorMod(cell, values.length)];
        extremes[0][column] = Math.min(extremes[0][column], value);
        extremes[1][column] = Math.max(extremes[1][column], value);
      }
    }
    return extremes;
  }

  /** Each is a tinted band behind the curve. */
  private void paintZones(Graphics2D graphics, int height) {
    Grid line = snapshot.grid();
    double[] distances = new double[snapshot.zones().isEmpty() ? 0 : line.cells()];
    for (Zone zone : snapshot.zones()) {
      SignedDistance.measure(line, zone.region(), distances);
      graphics.setColor(ZoneMarks.tinted(ZoneMarks.colorOf(zone), 90));
      for (int column = 0; column < viewport.width(); column++) {
        if (distances[
                Math.floorMod(
                    Math.round(viewport.xAt(column + 0.5) / line.spacing(0)), distances.length)]
            <= 0) {
          graphics.fillRect(column, 0, 1, height);
        }
      }
    }
  }

  private void paintCurve(Graphics2D graphics, int height) {
    double em = style.em();
    DoubleUnaryOperator rowOf =
        value ->
            0.6 * em
                + (height - 0.6 * em)
                    * (1 - Math.max(-0.02, Math.min(1.02, density.fractionOf(value))));
    graphics.setStroke(style.line(0.07));
    for (Scale.Tick tick :
        new Scale(viewport.xAt(0), viewport.xAt(viewport.width()), false)
            .ticks(viewport.width() / (6 * em))) {
      double x = viewport.columnOf(tick.value());
      String label =
          (x < 3 * em ? "x = " : "") + Typeset.number(snapshot.grid().wrap(0, tick.value()), 6);
      graphics.setColor(style.gridLine());
      graphics.draw(new Line2D.Double(x, 0, x, height));
      double width = Drawing.widthOf(label, style.small());
      if (x + width / 2 < viewport.width()) {
        graphics.setColor(style.mutedText());
        graphics.drawString(
            label, (float) Math.max(0.3 * em, x - width / 2), (float) (height + 1.15 * em));
      }
    }
    double[][] extremes = columns(snapshot.values());
    Path2D.Double curve = new Path2D.Double();
    curve.moveTo(0, rowOf.applyAsDouble(extremes[0][0]));
    for (int column = 0; column < viewport.width(); column++) {
      curve.lineTo(column + 0.5, rowOf.applyAsDouble(extremes[0][column]));
    }
    for (int column = viewport.width() - 1; column >= 0 && !isResolved(); column--) {
      curve.lineTo(column + 0.5, rowOf.applyAsDouble(extremes[1][column]));
    }
    if (!isResolved()) {
      graphics.setColor(
          new Color(Colormap.mix(style.plotGround().getRGB(), style.blue().getRGB(), 0.45)));
      graphics.fill(curve);
    }
    graphics.setColor(style.blue());
    graphics.setStroke(style.line(0.13));
    graphics.draw(curve);
    labelRows(graphics, density.ticks(height / (2.5 * em)), "φ = ", rowOf, 0, height);
    noteEnvelope(graphics, "envelope", 0);
  }

  private void noteEnvelope(Graphics2D graphics, String note, int top) {
    if (!isResolved()) {
      paintOnPlate(
          graphics,
          note,
          viewport.width() - Drawing.widthOf(note, style.small()) - 0.6 * style.em(),
          top + 0.6 * style.em());
    }
  }

  private void paintPast(SpaceTime past, int top, int[] pixels, Graphics2D graphics) {
    Scale time = new Scale(past.from(), past.to(), false);
    NavigableMap<Double, LineSample> lineSamples = new TreeMap<>();
    past.lineSamples().forEach(sample -> lineSamples.put(sample.time(), sample));
    lineSamples.put(snapshot.time(), new LineSample(snapshot));
    Map<LineSample, double[]> rows = new HashMap<>();
    Function<LineSample, double[]> rowOf =
        sample ->
            rows.computeIfAbsent(
                sample, each -> columns(each.values())[snapshot.mean() >= 0 ? 0 : 1]);
    int height = viewport.height() - top;
    // The future has a ground of its own, or its labels would seem to belong to the curve.
    Arrays.fill(
        pixels,
        top * viewport.width(),
        viewport.height() * viewport.width(),
        Marks.LIQUID.getRGB());
    for (int row = 0; row < height; row++) {
      double at = time.valueAt(1 - (row + 0.5) / height);
      Map.Entry<Double, LineSample> before = lineSamples.floorEntry(at);
      Map.Entry<Double, LineSample> after = lineSamples.higherEntry(at);
      if (at <= snapshot.time()
          && before != null
          && after != null
          && after.getKey() - before.getKey() < WIDEST_GAP * (past.to() - past.from())) {
        double share = (at - before.getKey()) / (after.getKey() - before.getKey());
        double[] early = rowOf.apply(before.getValue());
        double[] late = rowOf.apply(after.getValue());
        for (int column = 0; column < early.length; column++) {
          pixels[(top + row) * viewport.width() + column] =
              colormap.argb(
                  (float)
                      density.fractionOf(early[column] + share * (late[column] - early[column])));
        }
      }
    }
    labelRows(
        graphics,
        time.ticks(height / (3 * style.em())),
        "t = ",
        at -> top + height * (1 - time.fractionOf(at)),
        top,
        viewport.height());
    noteEnvelope(graphics, snapshot.mean() >= 0 ? "troughs only" : "crests only", top);
  }

  /** The topmost also names the quantity. */
  private void labelRows(
      Graphics2D graphics,
      List<Scale.Tick> ticks,
      String name,
      DoubleUnaryOperator rowOf,
      int top,
      int bottom) {
    double em = style.em();
    for (int i = 0; i < ticks.size(); i++) {
      String label = (i == ticks.size() - 1 ? name : "") + ticks.get(i).label();
      double y =
          Math.max(
              top + 0.6 * em,
              Math.min(bottom - 0.6 * em, rowOf.applyAsDouble(ticks.get(i).value())));
      paintOnPlate(graphics, label, 0, y);
    }
  }

  /** Labels lie over the picture. */
  private void paintOnPlate(Graphics2D graphics, String label, double left, double middle) {
    double em = style.em();
    graphics.setColor(style.plotGround());
    graphics.fill(
        new Rectangle2D.Double(
            left, middle - 0.6 * em, Drawing.widthOf(label, style.small()) + 0.6 * em, 1.2 * em));
    graphics.setColor(style.mutedText());
    graphics.drawString(label, (float) (left + 0.3 * em), (float) (middle + 0.32 * em));
  }
}
