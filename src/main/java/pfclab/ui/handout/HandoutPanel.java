package pfclab.ui.handout;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.ToggleSwitch;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.document.LessonSetup;
import pfclab.document.Tool;
import pfclab.render.chart.EditMark;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.text.Decimal;
import pfclab.text.Typeset;
import pfclab.ui.controls.TaskPanel;
import pfclab.ui.controls.Widgets;
import pfclab.ui.files.WorkSaving;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.LessonEditor;
import pfclab.ui.tabs.LessonMenus;

/** Says what a lesson for students will open with, and exports it. */
public final class HandoutPanel extends StackPane {
  private static final int MOST_EDITS_NAMED = 6;

  public HandoutPanel(
      HandoutDraft draft, LessonEditor editor, Appearance appearance, WorkSaving saving) {
    ToggleSwitch later =
        Widgets.toggle(
            "Your edits after t = 0",
            "handout-edits",
            "Whether the seeds and the changes that you made by hand also happen in the students' run.");
    draft.choices().subscribe(now -> later.setSelected(now.laterEdits()));
    later.selectedProperty().subscribe(on -> draft.change(old -> old.withLaterEdits(on)));
    Widgets.shownWhen(
        later,
        draft
            .own()
            .map(own -> own.scenario().timeline())
            .map(edits -> !edits.branchingAt(0).equals(edits)));
    Button export =
        Widgets.button(
            "Export…",
            "handout-export",
            "Writes one small file to send to your students.",
            () ->
                saving.chooseAndExportHandout(
                    draft.students().getValue(), appearance::returnToSteering));
    getChildren()
        .add(
            new TaskPanel(
                new SimpleStringProperty("Lesson for students"),
                appearance::returnToSteering,
                Widgets.column(
                    Widgets.paragraph(
                        "It opens paused at t = 0, on its notes, with the view that you have now. It holds none of your results.",
                        "hint"),
                    new LessonMenus(editor).build(),
                    describing(
                        draft, document -> atHand(document.lesson().setup(), draft.charts())),
                    Widgets.label("The run", "heading"),
                    describing(draft, HandoutPanel::run),
                    later),
                TaskPanel.main(export)));
  }

  private static Node describing(HandoutDraft draft, Function<Document, String> words) {
    Label label = Widgets.paragraph("");
    label.textProperty().bind(draft.students().map(words));
    return label;
  }

  private static String atHand(LessonSetup setup, List<Series> charts) {
    return (line("Sliders", setup.controls().stream().map(Parameter::label))
            + line("Tools", setup.tools().stream().map(Tool::label))
            + line("Charts", charts.stream().map(Series::label)))
        .strip();
  }

  private static String run(Document document) {
    Scenario run = document.scenario();
    List<EditMark> edits = EditMark.of(run.timeline(), run.end() / 50);
    Stream<String> named =
        edits.stream()
            .limit(MOST_EDITS_NAMED)
            .map(edit -> edit.label() + " at t = " + Typeset.time(edit.from()));
    Stream<String> rest =
        Stream.of(edits.size() - MOST_EDITS_NAMED)
            .filter(more -> more > 0)
            .map(more -> "and " + more + " more");
    return ((run.startField().isPresent()
                ? "It starts from your field, which goes into the file. "
                : "")
            + "It ends at t = "
            + Decimal.exact(run.end())
            + ".\n"
            + line(
                "Compared runs",
                document.variants().isEmpty() ? Stream.empty() : document.runNames(0).stream())
            + line("Edits on the way", Stream.concat(named, rest)))
        .strip();
  }

  /** Returns a line that lists some things, or nothing if there are none. */
  private static String line(String name, Stream<String> things) {
    String list = things.collect(Collectors.joining("; "));
    return list.isEmpty() ? "" : name + ": " + list + "\n";
  }
}
