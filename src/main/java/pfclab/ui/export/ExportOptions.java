package pfclab.ui.export;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.PixelSize;
import pfclab.document.SlidePart;
import pfclab.document.ViewKey;
import pfclab.render.slide.Print;
import pfclab.scenario.Quantity;
import pfclab.text.Decimal;
import pfclab.text.Spelling;
import pfclab.ui.colors.LayerMenu;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.SeriesMenu;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Display;
import pfclab.ui.state.Recording;
import pfclab.ui.state.ShownRun;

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
    Node whole =
        Widgets.button(
            "Show the whole box",
            "export-whole",
            "Undoes the zoom, here and in the window.",
            display::showWholeBox);
    getChildren()
        .addAll(
            Widgets.shownWhen(outputs(true), movie),
            Widgets.shownWhen(outputs(false), movie.map(is -> !is)),
            Widgets.shownWhen(notes(display.run()), draft.output.map(Output.PAGE::equals)),
            Widgets.shownWhen(clock(recording), movie),
            Widgets.shownWhen(stripTimes(), draft.output.map(Output.STRIP::equals)),
            Widgets.toggle(
                "Logarithmic time",
                "export-log",
                "A movie starts slowly and speeds up, which suits coarsening. Charts get a logarithmic time axis.",
                draft.logTime),
            Widgets.shownWhen(
                Widgets.column(Widgets.label("Size", "heading"), sizes()),
                draft.output.map(output -> output != Output.PAGE)),
            Widgets.shownWhen(print(), movie.map(is -> !is)),
            Widgets.row(
                Widgets.label("Show", "heading"),
                Widgets.spacer(),
                Widgets.shownWhen(layers(display), field)),
            titleField(),
            Widgets.shownWhen(labels(display.run()), field),
            charts(display.run()),
            Widgets.toggle(
                "Light ground",
                "export-light",
                "White behind the picture, for light slides and for print.",
                draft.light),
            Widgets.shownWhen(
                whole,
                Widgets.both(
                    Widgets.both(field, display.isZoomed()),
                    draft.followsShots.map(follows -> !follows))));
  }

  private Node charts(ShownRun run) {
    ObservableValue<List<Series>> chosen =
        Bindings.createObjectBinding(
            () ->
                draft.charts.get().stream()
                    .filter(series -> series.suits(run.scenario().get()))
                    .toList(),
            draft.charts,
            run.scenario());
    SeriesMenu menu = new SeriesMenu("export-chart", run, 0, chosen, draft.charts::set);
    menu.nameItsCharts(
        draft.output.map(output -> output == Output.PAGE ? "The lesson's" : "No charts"));
    return Widgets.row(
        Widgets.label("Charts", "heading"), Widgets.spacer(), Widgets.styled(menu, "compact"));
  }

  /**
   * Notes may hold answers, so they have a switch of their own, and a line that says what it does.
   */
  private Node notes(ShownRun run) {
    Label outcome = Widgets.paragraph("", "hint");
    outcome
        .textProperty()
        .bind(
            draft.withNotes.map(
                with ->
                    with
                        ? "Students can read the notes, and any answers in them."
                        : "The notes are left out of the page, and out of its scenario."));
    return Widgets.shownWhen(
        Widgets.column(
            Widgets.toggle(
                "Include the notes",
                "export-notes",
                "Whether the page has the text of the Notes tab.",
                draft.withNotes),
            outcome),
        run.document().map(document -> !document.notes().isBlank()));
  }

  private Node labels(ShownRun run) {
    return chips(
        List.of(SlidePart.values()),
        draft.labels,
        SlidePart::label,
        label ->
            Bindings.createBooleanBinding(
                () -> isOffered(label, run.document().get()),
                run.document(),
                draft.output,
                draft.charts));
  }

  private boolean isOffered(SlidePart label, Document document) {
    return switch (label) {
      case CAPTIONS ->
          !document.lesson().captions().isEmpty() && draft.output.get() != Output.STRIP;
      case SHOTS -> !document.lesson().shots().isEmpty() && draft.output.get().isMovie();
      case MODIFIED_ENERGY ->
          draft.charts.get().contains(Series.ENERGY) && !document.isAboutTheScheme();
      case LABELS -> draft.output.get() == Output.STRIP;
      case NOTES -> false;
      case TIME, PARAMETERS, COLOR_BAR, SCALE_BAR -> true;
    };
  }

  private static Node layers(Display display) {
    LayerMenu menu = new LayerMenu(display);
    menu.setId("export-layer");
    return Widgets.styled(menu, "compact");
  }

  private Node outputs(boolean movies) {
    return Widgets.wideChoice(
        Stream.of(Output.values()).filter(output -> output.isMovie() == movies).toList(),
        output -> Widgets.option(output.label(), "output-" + Spelling.of(output), output.help()),
        draft.output,
        draft.output::set);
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
    from.showing(recording.marked(), marked -> recording.from());
    to.showing(recording.marked(), marked -> recording.to());
    NumberField duration = number("export-duration", ViewKey.DURATION, draft.duration);
    NumberField hold = number("export-hold", ViewKey.MOVIE_HOLD, draft.hold);
    NumberField fps = number("export-fps", ViewKey.FPS, draft.fps);
    return Widgets.column(
        new FieldRow("From t, to t", from, to),
        new FieldRow("Seconds", duration),
        new FieldRow("Hold at the end", hold),
        new FieldRow("Frames a second", fps));
  }

  /** The field refuses what a scenario file could not hold, or a saved run would not open. */
  private static NumberField number(String id, ViewKey key, ObjectProperty<Double> value) {
    return NumberField.of(key, id, value::set).showing(value, Number::doubleValue);
  }

  private static double time(String text) {
    return Quantity.AT.check(Decimal.parse(text));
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
    draft.stripTimes.subscribe(
        times -> field.show(times.stream().map(Decimal::exact).collect(Collectors.joining(", "))));
    return Widgets.column(
        new FieldRow("Times", field),
        Widgets.paragraph("A strip is cut to the height that it needs.", "hint"));
  }

  private Node print() {
    NumberField width =
        new NumberField(
            "export-printed-width",
            "The width",
            "The width on paper, in millimetres. It gives the type a size in points.",
            text ->
                draft.print.set(
                    text.isBlank()
                        ? Optional.empty()
                        : Optional.of(
                            new Print(
                                Decimal.parse(text),
                                draft.print.get().map(Print::points).orElse(Print.USUAL_POINTS)))));
    width.setPromptText("none");
    NumberField points =
        new NumberField(
            "export-font-size",
            "The type",
            "The size of the type on paper, in points.",
            text ->
                draft.print.set(
                    draft
                        .print
                        .get()
                        .map(paper -> new Print(paper.millimetres(), Decimal.parse(text)))));
    points.showing(draft.print, paper -> paper.map(Print::points).orElse(Print.USUAL_POINTS));
    return Widgets.column(
        new FieldRow("On paper, mm wide", width),
        Widgets.shownWhen(
            new FieldRow("Type, in points", points), draft.print.map(Optional::isPresent)));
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
    width.showing(size, PixelSize::width);
    height.showing(size, PixelSize::height);
    return Widgets.column(
        Widgets.wideChoice(
            SHAPES,
            shape ->
                Widgets.option(
                    shape.name(), "shape-" + SHAPES.indexOf(shape), "The shape of the picture."),
            size.map(ExportOptions::shapeOf),
            shape -> size.set(PixelSize.ofShape(shape.ratio(), size.get().height()))),
        Widgets.wideChoice(
            HEIGHTS,
            ExportOptions::heightButton,
            size.map(PixelSize::height),
            lines -> size.set(PixelSize.ofShape(shapeOf(size.get()).ratio(), lines))),
        new FieldRow("Pixels", width, height));
  }

  private static ToggleButton heightButton(int lines) {
    ToggleButton button = new ToggleButton(lines > 2000 ? lines / 540 + "K" : lines + "p");
    return Widgets.described(button, "height-" + lines, lines + " pixels", lines + " pixels high.");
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
        .filter(shape -> Math.abs(shape.ratio() - ratio) < ExportDraft.SAME_SHAPE)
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
    Widgets.limit(field, Document.LONGEST_TITLE);
    field.textProperty().bindBidirectional(draft.title);
    return field;
  }

  /** Buttons of which any number may be on. */
  private static <T extends Enum<T>> Node chips(
      List<T> values,
      ObjectProperty<Set<T>> chosen,
      Function<T, String> name,
      Function<T, ObservableValue<Boolean>> offered) {
    FlowPane row = Widgets.styled(new FlowPane(), "compact", "chips");
    for (T value : values) {
      ToggleButton chip =
          Widgets.option(
              name.apply(value), "show-" + Spelling.of(value), "Shows this, or leaves it out.");
      chip.setMinWidth(USE_PREF_SIZE);
      chosen.subscribe(now -> chip.setSelected(now.contains(value)));
      chip.setOnAction(
          event -> {
            Set<T> next = new HashSet<>(chosen.get());
            if (!next.remove(value)) {
              next.add(value);
            }
            chosen.set(next);
          });
      row.getChildren().add(Widgets.shownWhen(chip, offered.apply(value)));
    }
    return row;
  }
}
