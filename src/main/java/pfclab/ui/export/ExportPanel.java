package pfclab.ui.export;

import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import pfclab.document.Document;
import pfclab.scenario.InvalidValueException;
import pfclab.ui.controls.TaskPanel;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Display;
import pfclab.ui.state.Recording;

/** The export's options, any reason why it cannot be made, and its buttons. */
final class ExportPanel extends StackPane {
  record Actions(Runnable save, Runnable copy, Runnable close) {}

  private static final Map<String, String> NAMES =
      Map.of(
          "fps",
          "The frame rate",
          "duration",
          "The length",
          "hold",
          "The hold",
          "to",
          "The last frame",
          "from",
          "The first frame",
          "at",
          "The strip",
          "size",
          "The size",
          "chart",
          "A chart");

  private final ExportDraft draft;
  private final Label problem = Widgets.paragraph("", "problem");
  private final Label notes = Widgets.paragraph("", "hint");

  ExportPanel(
      Display display,
      ExportDraft draft,
      Recording recording,
      ObservableValue<Boolean> shown,
      Actions actions) {
    this.draft = draft;
    setId("export-panel");
    problem.setId("export-problem");
    Button save =
        Widgets.button(
            "",
            "export-save",
            "Asks where to save it. You can go on working while it is made.",
            actions.save());
    save.textProperty().bind(draft.output.map(output -> "Save " + output.noun() + "…"));
    HBox buttons =
        Widgets.row(
            TaskPanel.main(save),
            Widgets.shownWhen(
                Widgets.button(
                    "Copy", "export-copy", "Puts the picture on the clipboard.", actions.copy()),
                draft.output.map(output -> !output.isMovie() && output != Output.SVG)));
    buttons.disableProperty().bind(problem.textProperty().isNotEmpty());
    getChildren()
        .add(
            new TaskPanel(
                draft.output.map(output -> output.isMovie() ? "Movie" : "Picture"),
                actions.close(),
                new ExportOptions(display, draft, recording),
                problem,
                notes,
                buttons));
    Runnable checkIfShown =
        () -> {
          if (shown.getValue()) {
            check(display.run().document().get());
          }
        };
    draft.onChange(checkIfShown);
    shown.subscribe(open -> checkIfShown.run());
  }

  private void check(Document document) {
    try {
      notes.setText(String.join(" ", draft.export().notes(document)));
      problem.setText("");
    } catch (InvalidValueException refused) {
      notes.setText("");
      problem.setText(
          NAMES.getOrDefault(refused.key(), refused.key()) + " " + refused.reason() + ".");
    }
  }
}
