package pfclab.ui.charts;

import java.util.OptionalDouble;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import pfclab.render.chart.ChartOptions;
import pfclab.render.chart.ChartOptions.Axis;
import pfclab.render.chart.ChartOptions.Limits;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;

/** Fields for the two ends of every axis. */
final class AxisLimits extends VBox {
  private final ObjectProperty<ChartOptions> options;

  AxisLimits(ObjectProperty<ChartOptions> options, BooleanBinding ofTheCrystal) {
    this.options = options;
    getStyleClass().addAll("column", "pop-content", "axis-limits");
    getChildren()
        .addAll(
            Widgets.label("Axes, from and to", "heading"),
            row("Time", Axis.TIME),
            Widgets.shownWhen(
                Widgets.column(
                    row("Energy", Axis.ENERGY),
                    row("Mass drift", Axis.MASS_DRIFT),
                    row("Step size", Axis.STEP_SIZE),
                    row("Step ratio", Axis.STEP_RATIO)),
                ofTheCrystal.not()),
            Widgets.shownWhen(
                Widgets.column(
                    row("Solid fraction", Axis.SOLID_FRACTION),
                    row("Grains", Axis.GRAINS),
                    row("Dislocations", Axis.DISLOCATIONS)),
                ofTheCrystal),
            Widgets.paragraph("An empty field follows the run.", "hint"));
  }

  private Node row(String name, Axis axis) {
    NumberField low =
        field(name, axis, "low", value -> new Limits(value, options.get().limitsOf(axis).high()));
    NumberField high =
        field(name, axis, "high", value -> new Limits(options.get().limitsOf(axis).low(), value));
    options.subscribe(
        present -> {
          low.show(present.limitsOf(axis).low());
          high.show(present.limitsOf(axis).high());
        });
    return new FieldRow(name, low, high);
  }

  private NumberField field(
      String name, Axis axis, String end, Function<OptionalDouble, Limits> withEnd) {
    NumberField field =
        new NumberField(
            "axis-" + Spelling.of(axis) + "-" + end,
            name,
            "The " + end + " end of this axis.",
            text -> {
              OptionalDouble value =
                  text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Decimal.parse(text));
              double size = Math.abs(value.orElse(1));
              if (size > 1e30 || (size > 0 && size < 1e-30)) {
                throw new IllegalArgumentException("must be 0, or from 1e-30 to 1e30 in size");
              }
              if (axis == Axis.STEP_SIZE && value.orElse(1) <= 0) {
                throw new IllegalArgumentException(
                    "must be above 0, because its axis is logarithmic");
              }
              Limits limits = withEnd.apply(value);
              if (limits.low().orElse(Double.NEGATIVE_INFINITY)
                  >= limits.high().orElse(Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("must run from a lower number to a higher one");
              }
              options.set(options.get().withLimits(axis, limits));
            });
    field.setPromptText("auto");
    return field;
  }
}
