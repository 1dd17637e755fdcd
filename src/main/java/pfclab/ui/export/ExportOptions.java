package pfclab.ui.export;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.ToggleSwitch;
import pfclab.analysis.Series;
import pfclab.render.slide.Layout;
import pfclab.render.slide.PixelSize;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import pfclab.ui.colors.LayerMenu;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Display;
import pfclab.ui.state.Recording;

/** The controls of an export's options. */
final class ExportOptions extends VBox {
  private record Shape(String name, double ratio) {}

  private static final List<Shape> SHAPES =
      List.of(new Shape("16:9", 16 / 9.0), new Shape("4:3", 4 / 3.0), new Shape("Square", 1));
  private static final List<Integer> HEIGHTS = List.of(480, 720, 1080, 2160, 4320);

  private final ExportDraft draft;

  ExportOptions(Display display, ExportDraft draft, Recording recording) {

    this.draft = draft;
    getStyleClass().add("column");
    ObservableValue<Boolean> movie = draft.output.map(Output::isMovie);
    ObservableValue<Boolean> field = draft.output.map(output -> !output.isChartsAlone());
    getChildren()
        .addAll(
            Widgets.shownWhen(outputs(true), movie),
            Widgets.shownWhen(outputs(false), movie.map(is -> !is)),
            Widgets.shownWhen(clock(recording), movie),
            Widgets.shownWhen(stripTimes(), draft.output.map(Output.STRIP::equals)),
            toggle(
                "Logarithmic time",
                "export-log",
                "A movie starts slowly and speeds up, which suits coarsening. Charts get a logarithmic time axis.",
                draft.logTime),
            Widgets.label("Size", "heading"),
            sizes(),
            Widgets.row(
                Widgets.label("Show", "heading"),
                Widgets.spacer(),
                Widgets.shownWhen(layers(display), field)),
            titleField(),
            Widgets.shownWhen(
                chips(
                    List.of(Layout.Label.values()),
                    draft.labels,
                    ExportOptions::nameOf,
                    display
                        .run()
                        .document()
                        .map(
                            document ->
                                label ->
                                    label != Layout.Label.CAPTIONS
                                        || !document.lesson().captions().isEmpty())),
                field),
            Widgets.label("Charts", "heading"),
            chips(
                Series.in(Series.Use.CHARTS),
                draft.charts,
                Series::label,
                display.run().scenario().map(scenario -> kind -> kind.suits(scenario.grid()))),
            toggle(
                "Light ground",
                "export-light",
                "White behind the picture, for light slides and for print.",
                draft.light),
            Widgets.shownWhen(
                toggle(
                    "Keep the zoom",
                    "export-zoom",
                    "Shows the part of the box that the window shows.",
                    draft.keepZoom),
                Bindings.createBooleanBinding(
                    () ->
                        field.getValue()
                            && !display.camera().get().equals(display.camera().get().reset()),
                    field,
                    display.camera())));
  }

  private static Node layers(Display display) {
    LayerMenu menu = new LayerMenu(display);
    menu.setId("export-layer");
    menu.getStyleClass().add("compact");
    return menu;
  }

  private static String nameOf(Layout.Label label) {
    return switch (label) {
      case TIME -> "Time";
      case PARAMETERS -> "Parameters";
      case COLOR_BAR -> "Colour bar";
      case CAPTIONS -> "Captions";
      case SCALE_BAR -> "Scale bar";
    };
  }

  private Node outputs(boolean movies) {
    return Widgets.spread(
        Widgets.choice(
            Stream.of(Output.values()).filter(output -> output.isMovie() == movies).toList(),
            output ->
                Widgets.described(
                    new ToggleButton(output.label()),
                    "output-" + Spelling.of(output),
                    output.label(),
                    output.help()),
            draft.output,
            draft.output::set));
  }

  private Node clock(Recording recording) {
    NumberField from =
        new NumberField(
            "export-from",
            "The time",
            "The simulated time of the first frame. You can also drag the handles on the timeline.",
            text -> recording.mark(time(text), recording.to()));
    NumberField to =
        new NumberField(
            "export-to",
            "The time",
            "The simulated time of the last frame. It may lie beyond what has been computed.",
            text -> recording.mark(recording.from(), time(text)));
    recording
        .marked()
        .subscribe(
            marked -> {
              from.show(recording.from());
              to.show(recording.to());
            });
    return Widgets.column(
        new FieldRow("From t, to t", from, to),
        new FieldRow(
            "Seconds",
            number("export-duration", "Seconds", "How long the movie lasts.", draft.duration)),
        new FieldRow(
            "Hold at the end",
            number(
                "export-hold",
                "Hold",
                "How many of those seconds rest on the last frame.",
                draft.hold)),
        new FieldRow(
            "Frames a second",
            number(
                "export-fps",
                "Frames a second",
                "30 is smooth, and plays everywhere.",
                draft.fps)));
  }

  private static double time(String text) {
    return Quantity.AT.check(Decimal.parse(text));
  }

  private static NumberField number(String id, String name, String help, DoubleProperty value) {
    NumberField field = new NumberField(id, name, help, text -> value.set(Decimal.parse(text)));
    value.subscribe(number -> field.show(number.doubleValue()));
    return field;
  }

  private Node stripTimes() {
    NumberField field =
        new NumberField(
            "export-times",
            "Each time",
            "The times of the snapshots, with commas between them.",
            text ->
                draft.stripTimes.set(
                    Pattern.compile("[,;\\s]+")
                        .splitAsStream(text.strip())
                        .filter(word -> !word.isEmpty())
                        .map(ExportOptions::time)
                        .toList()));
    field.holdList();
    draft.onChange(
        () ->
            field.show(
                draft.timesOfStrip().stream()
                    .map(Decimal::exact)
                    .collect(Collectors.joining(", "))));
    return Widgets.column(
        new FieldRow("Times", field),
        Widgets.paragraph("A strip is cut to the height that it needs.", "hint"));
  }

  private Node sizes() {
    ObjectProperty<PixelSize> size = draft.size;
    NumberField width =
        new NumberField(
            "export-width",
            "The size",
            "The width, in pixels.",
            text -> size.set(new PixelSize(pixels(text), size.get().height())));
    NumberField height =
        new NumberField(
            "export-height",
            "The size",
            "The height, in pixels.",
            text -> size.set(new PixelSize(size.get().width(), pixels(text))));
    size.subscribe(
        present -> {
          width.show(present.width());
          height.show(present.height());
        });
    return Widgets.column(
        Widgets.spread(
            Widgets.choice(
                SHAPES,
                shape ->
                    Widgets.described(
                        new ToggleButton(shape.name()),
                        "shape-" + SHAPES.indexOf(shape),
                        shape.name(),
                        "The shape of the picture."),
                size.map(ExportOptions::shapeOf),
                shape -> size.set(PixelSize.ofShape(shape.ratio(), size.get().height())))),
        Widgets.spread(
            Widgets.choice(
                HEIGHTS,
                lines ->
                    Widgets.described(
                        new ToggleButton(lines > 2000 ? lines / 540 + "K" : lines + "p"),
                        "height-" + lines,
                        lines + " pixels",
                        lines + " pixels high."),
                size.map(PixelSize::height),
                lines -> size.set(PixelSize.ofShape(shapeOf(size.get()).ratio(), lines)))),
        new FieldRow("Pixels", width, height));
  }

  private static int pixels(String text) {
    double count = Decimal.parse(text);
    if (count != Math.rint(count)) {
      throw new IllegalArgumentException("must be a whole number of pixels");
    }
    return (int) count;
  }

  private static Shape shapeOf(PixelSize size) {
    double ratio = size.ratio();
    return SHAPES.stream()
        .filter(shape -> Math.abs(shape.ratio() - ratio) < 0.005)
        .findAny()
        .orElse(new Shape("", ratio));
  }

  private Node titleField() {
    TextField field =
        Widgets.described(
            new TextField(),
            "export-title",
            "Title",
            "The title on the picture. Clear it for none.");
    field.setPromptText("No title");
    field.textProperty().bindBidirectional(draft.title);
    return field;
  }

  private static Node toggle(String text, String id, String help, BooleanProperty value) {
    ToggleSwitch toggle = Widgets.toggle(text, id, help);
    toggle.selectedProperty().bindBidirectional(value);
    return toggle;
  }

  /** Buttons of which any number may be on. */
  private static <T extends Enum<T>> Node chips(
      List<T> values,
      ObservableSet<T> chosen,
      Function<T, String> name,
      ObservableValue<Predicate<T>> offered) {
    FlowPane row = new FlowPane();
    row.getStyleClass().addAll("compact", "chips");
    for (T value : values) {
      ToggleButton chip =
          Widgets.described(
              new ToggleButton(name.apply(value)),
              "show-" + Spelling.of(value),
              name.apply(value),
              "Shows this, or leaves it out.");
      chip.setMinWidth(USE_PREF_SIZE);
      chip.setSelected(chosen.contains(value));
      chosen.addListener((SetChangeListener<T>) change -> chip.setSelected(chosen.contains(value)));
      chip.setOnAction(
          event -> {
            if (!chosen.remove(value)) {
              chosen.add(value);
            }
          });
      row.getChildren().add(Widgets.shownWhen(chip, offered.map(test -> test.test(value))));
    }
    return row;
  }
}
