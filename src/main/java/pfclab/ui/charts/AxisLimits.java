package pfclab.ui.charts;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import pfclab.analysis.Series;
import pfclab.render.chart.ChartOptions;
import pfclab.render.chart.ChartOptions.Limits;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;

/** Fields for the two ends of every axis. */
final class AxisLimits extends VBox {
  AxisLimits(ObjectProperty<ChartOptions> options, ObservableValue<List<Series>> shown) {
    getStyleClass().addAll("column", "pop-content", "axis-limits");
    getChildren()
        .addAll(
            Widgets.label("Axes, from and to", "heading"),
            row(
                "Time",
                "time",
                false,
                options.map(ChartOptions::time),
                ends -> options.set(options.get().withTime(ends))));
    for (Series series : Series.in(Series.Use.CHARTS)) {
      Node row =
          row(
              series.label(),
              Spelling.of(series),
              series.kind() == Series.Kind.LOGARITHMIC,
              options.map(present -> present.limitsOf(series)),
              ends -> options.set(options.get().withLimits(series, ends)));
      getChildren().add(Widgets.shownWhen(row, shown.map(charts -> charts.contains(series))));
    }
    getChildren().add(Widgets.paragraph("An empty field follows the run.", "hint"));
  }

  private static Node row(
      String name,
      String id,
      boolean log,
      ObservableValue<Limits> limits,
      Consumer<Limits> onTyped) {
    NumberField low =
        new NumberField(
            "axis-" + id + "-low",
            name,
            "The low end of this axis.",
            text -> onTyped.accept(ordered(parse(text, log), limits.getValue().high())));
    NumberField high =
        new NumberField(
            "axis-" + id + "-high",
            name,
            "The high end of this axis.",
            text -> onTyped.accept(ordered(limits.getValue().low(), parse(text, log))));
    low.setPromptText("auto");
    high.setPromptText("auto");
    limits.subscribe(
        present -> {
          low.show(present.low());
          high.show(present.high());
        });
    return new FieldRow(name, low, high);
  }

  private static OptionalDouble parse(String text, boolean log) {
    OptionalDouble value =
        text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Decimal.parse(text));
    double size = Math.abs(value.orElse(1));
    if (size > 1e30 || (size > 0 && size < 1e-30)) {
      throw new IllegalArgumentException("must be 0, or from 1e-30 to 1e30 in size");
    }
    if (log && value.orElse(1) <= 0) {
      throw new IllegalArgumentException("must be above 0, because its axis is logarithmic");
    }
    return value;
  }

  private static Limits ordered(OptionalDouble low, OptionalDouble high) {
    if (low.orElse(Double.NEGATIVE_INFINITY) >= high.orElse(Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("must run from a lower number to a higher one");
    }
    return new Limits(low, high);
  }
}
