package pfclab.ui.tabs;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import pfclab.document.LessonSetup;
import pfclab.document.Tool;
import pfclab.scenario.Parameter;
import pfclab.ui.controls.SeriesMenu;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.LessonEditor;

/** The menus that set a lesson's {@link LessonSetup}. */
public final class LessonMenus {
  private final LessonEditor editor;
  private final ObservableValue<LessonSetup> setup;

  public LessonMenus(LessonEditor editor) {
    this.editor = editor;
    setup = editor.run().document().map(document -> document.lesson().setup());
  }

  public Node build() {
    MenuButton sliders =
        Widgets.described(
            new MenuButton("Sliders"),
            "lesson-controls",
            "Sliders",
            "Chooses the sliders of Present, and of a lesson for students.");
    for (Parameter each : Parameter.steerable()) {
      CheckMenuItem item =
          member(each, each.key(), each.label(), LessonSetup::controls, LessonSetup::withControls);
      item.visibleProperty().bind(editor.run().scenario().map(run -> each.suits(run.material())));
      sliders.getItems().add(item);
    }
    MenuButton tools =
        Widgets.described(
            new MenuButton("Tools"),
            "lesson-tools",
            "Tools",
            "Chooses the tools that Present and a lesson for students add to the usual ones.");
    for (Tool each : Tool.ON_REQUEST) {
      tools
          .getItems()
          .add(member(each, each.key(), each.label(), LessonSetup::tools, LessonSetup::withTools));
    }
    SeriesMenu charts =
        new SeriesMenu(
            "lesson-charts",
            editor.run(),
            0,
            setup.map(LessonSetup::charts),
            chosen -> editor.changeSetup(old -> old.withCharts(chosen)));
    Widgets.explain(charts, "Chooses the charts that the window and Present open with.");
    charts
        .getItems()
        .addAll(
            0,
            List.of(
                item(
                    "lesson-modified-energy",
                    "Modified energy, beside the energy",
                    LessonSetup::modifiedEnergy,
                    LessonSetup::withModifiedEnergy),
                new SeparatorMenuItem()));
    return Widgets.column(
        Widgets.label("This lesson puts at hand", "heading"),
        Widgets.styled(new FlowPane(sliders, tools, charts), "compact", "lesson-menus"));
  }

  /** Returns an item that adds a value to one of the setup's lists, or takes it out. */
  private <T> CheckMenuItem member(
      T value,
      String key,
      String label,
      Function<LessonSetup, List<T>> read,
      BiFunction<LessonSetup, List<T>, LessonSetup> write) {
    return item(
        "lesson-" + key,
        label,
        now -> read.apply(now).contains(value),
        (old, on) ->
            write.apply(
                old,
                Stream.concat(read.apply(old).stream(), Stream.of(value))
                    .filter(each -> on || !each.equals(value))
                    .toList()));
  }

  private CheckMenuItem item(
      String id,
      String label,
      Predicate<LessonSetup> read,
      BiFunction<LessonSetup, Boolean, LessonSetup> write) {
    CheckMenuItem item = new CheckMenuItem(label);
    item.setId(id);
    setup.subscribe(now -> item.setSelected(read.test(now)));
    item.setOnAction(
        event -> {
          boolean on = item.isSelected();
          editor.changeSetup(old -> write.apply(old, on));
        });
    return item;
  }
}
