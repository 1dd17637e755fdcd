package pfclab.render.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import pfclab.render.ChartStyle;
import pfclab.render.Scale;

/** An axis from 0 to 1 that is labelled as a {@link Scale}. Data go on it as fractions. */
@SuppressWarnings("serial") // Charts are never serialised.
final class ScaleAxis extends NumberAxis {
  private final Scale scale;
  private final DoubleFunction<List<Scale.Tick>> ticks;
  private final double em;

  /** {@code ticks} gives the ticks when about so many are wanted. */
  ScaleAxis(Scale scale, DoubleFunction<List<Scale.Tick>> ticks, ChartStyle style) {
    this.scale = scale;
    this.ticks = ticks;
    em = style.em();
    setRange(0, 1);
    setAxisLineVisible(false);
    setTickMarksVisible(false);
    setTickLabelFont(style.small());
    setTickLabelPaint(style.mutedText());
    setTickLabelInsets(new RectangleInsets(0.2 * em, 0.3 * em, 0.1 * em, 0.3 * em));
    setLabelFont(style.small());
    setLabelPaint(style.mutedText());
    setLabelInsets(RectangleInsets.ZERO_INSETS);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    boolean across = RectangleEdge.isTopOrBottom(edge);
    double wanted = across ? area.getWidth() / (3.2 * em) : area.getHeight() / (1.6 * em);
    TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return ticks.apply(Math.min(wanted, 8)).stream()
        .map(tick -> new NumberTick(placeOf(tick), tick.label(), anchor, anchor, 0))
        .toList();
  }

  private double placeOf(Scale.Tick tick) {
    return Math.max(0, Math.min(1, scale.fractionOf(tick.value())));
  }

  /** A plot looks its axes up by equality, and would give one axis's grid lines to its twin. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
