package pfclab.render.chart;

import java.awt.Color;
import java.util.function.ToDoubleFunction;
import pfclab.simulation.HistoryRow;

/**
 * One quantity of a run's history on a chart.
 *
 * @param value NaN for a row that it skips
 */
record Trace(CurveStyle curve, ToDoubleFunction<HistoryRow> value) {
  Trace(String name, Color color, CurveStyle.Kind style, ToDoubleFunction<HistoryRow> value) {
    this(new CurveStyle(name, color, style), value);
  }
}
