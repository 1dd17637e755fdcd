package pfclab.ui.colors;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.ToggleSwitch;
import org.jspecify.annotations.Nullable;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.live.Frame;
import pfclab.render.Colormap;
import pfclab.render.field.LayerPainter;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Display;

/** Chooses the colour map, its direction and its range. */
public final class ColorsPanel extends VBox {
  private enum RangeChoice {
    CRYSTAL(
        "Crystal",
        "The range that the crystal will reach at these parameters. After a change that weakens the crystal, it narrows slowly."),
    AUTO("Auto", "From the least density on screen to the greatest. It shows faint patterns."),
    MANUAL("Manual", "The range that you type.");

    private final String label;
    private final String help;

    RangeChoice(String label, String help) {
      this.label = label;
      this.help = help;
    }

    static RangeChoice of(ColorRange range) {
      return range instanceof ColorRange.Fixed
          ? MANUAL
          : range == ColorRange.Fitted.AUTO ? AUTO : CRYSTAL;
    }
  }

  private final Display display;
  private final ReadOnlyObjectProperty<ViewSettings> view;

  public ColorsPanel(Display display, Appearance appearance) {
    this.display = display;
    view = display.view();
    getStyleClass().add("column");
    ComboBox<ViewSettings.Palette> palettes =
        Widgets.described(
            new ComboBox<>(FXCollections.observableArrayList(ViewSettings.Palette.values())),
            "colormap",
            "Colour map",
            "The colours that stand for low and high density.");
    palettes.setCellFactory(list -> new PaletteCell());
    palettes.setButtonCell(new PaletteCell());
    palettes.setMaxWidth(Double.MAX_VALUE);
    ToggleSwitch reverse =
        Widgets.toggle(
            "Reverse the colours",
            "reverse",
            "At a positive mean density the atoms are minima. Reversing makes them bright.");
    view.subscribe(
        settings -> {
          palettes.setValue(settings.palette());
          reverse.setSelected(settings.reverse());
        });
    palettes
        .valueProperty()
        .subscribe(
            (before, after) ->
                display.changeView(shown -> shown.withColors(after, shown.reverse())));
    reverse
        .selectedProperty()
        .subscribe(
            (before, after) ->
                display.changeView(shown -> shown.withColors(shown.palette(), after)));
    ToggleSwitch outlines =
        Widgets.toggle(
            "Outline the seeds",
            "outlines",
            "Shows where each seed was placed.",
            appearance.outlinesShown());
    ObservableValue<RangeChoice> choice = view.map(settings -> RangeChoice.of(settings.range()));
    SegmentedButton ranges =
        Widgets.choice(
            List.of(RangeChoice.values()),
            option -> Widgets.option(option.label, "range-" + Spelling.of(option), option.help),
            choice,
            this::choose);
    ranges.getStyleClass().add("compact");
    ObservableValue<LayerPainter> layer =
        view.map(settings -> LayerPainter.of(settings.layer(), display.run().grid()));
    ranges.disableProperty().bind(layer.map(painter -> !painter.takesRange()));
    getChildren()
        .addAll(
            Widgets.shownWhen(palettes, layer.map(LayerPainter::takesPalette)),
            Widgets.shownWhen(reverse, layer.map(LayerPainter::isReversible)),
            Widgets.row(Widgets.label("Range"), Widgets.spacer(), ranges),
            Widgets.shownWhen(manualRange(), choice.map(RangeChoice.MANUAL::equals)),
            outlines);
  }

  private Node manualRange() {
    NumberField low =
        new NumberField(
            "range-low",
            "The range",
            "The density at the bottom of the colour bar.",
            text -> setRange(new ColorRange.Fixed(Decimal.parse(text), present().high())));
    NumberField high =
        new NumberField(
            "range-high",
            "The range",
            "The density at the top of the colour bar.",
            text -> setRange(new ColorRange.Fixed(present().low(), Decimal.parse(text))));
    return new FieldRow(
        "From, to",
        low.showing(view, settings -> present().low()),
        high.showing(view, settings -> present().high()));
  }

  private void choose(RangeChoice choice) {
    setRange(
        switch (choice) {
          case CRYSTAL -> ColorRange.Fitted.CRYSTAL;
          case AUTO -> ColorRange.Fitted.AUTO;
          case MANUAL -> present();
        });
  }

  /** The manual range, or else the one on screen, rounded. */
  private ColorRange.Fixed present() {
    if (view.get().range() instanceof ColorRange.Fixed fixed) {
      return fixed;
    }
    ColorRange.Fixed range =
        display.run().frame().get().map(Frame::range).orElse(new ColorRange.Fixed(-1, 1));
    int places = (int) Math.max(0, 1 - Math.floor(Math.log10(range.high() - range.low()) - 0.5));
    return new ColorRange.Fixed(
        Decimal.roundToPlaces(range.low(), places), Decimal.roundToPlaces(range.high(), places));
  }

  private void setRange(ColorRange range) {
    display.changeView(shown -> shown.withRange(range));
  }

  private static final class PaletteCell extends ListCell<ViewSettings.Palette> {
    private static final int STOPS = 12;

    @Override
    protected void updateItem(ViewSettings.@Nullable Palette palette, boolean empty) {
      super.updateItem(palette, empty);
      if (empty || palette == null) {
        setText(null);
        setGraphic(null);
        return;
      }
      Colormap colormap = new Colormap(palette, false);
      Pane swatch = Widgets.styled(new Pane(), "swatch");
      swatch.setStyle(
          IntStream.rangeClosed(0, STOPS)
              .mapToObj(
                  stop ->
                      String.format(
                          Locale.ROOT, "#%06x", colormap.argb((float) stop / STOPS) & 0xFFFFFF))
              .collect(
                  Collectors.joining(
                      ", ", "-fx-background-color: linear-gradient(to right, ", ")")));
      setText(Spelling.of(palette));
      setGraphic(swatch);
    }
  }
}
