package pfclab.ui.export;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pfclab.scenario.InvalidValueException;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Lab;
import pfclab.ui.state.Recording;

/** The options above, and below them what stands in the way, and the buttons. */
final class ExportPanel extends VBox {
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
          "The size");

  private final ExportDraft draft;
  private final Label problem = Widgets.paragraph("", "problem");
  private final Label notes = Widgets.paragraph("", "hint");

  ExportPanel(Lab lab, ExportDraft draft, Recording recording, Actions actions) {
    this.draft = draft;
    setId("export-panel");
    problem.setId("export-problem");
    Label heading = Widgets.label("", "heading");
    heading.textProperty().bind(draft.output.map(output -> output.isMovie() ? "Movie" : "Picture"));
    ScrollPane options = new ScrollPane(new ExportOptions(lab, draft, recording));
    options.setFitToWidth(true);
    options.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    setVgrow(options, Priority.ALWAYS);
    Button save =
        Widgets.button(
            "",
            "export-save",
            "Asks where to save it. You can go on working while it is made.",
            actions.save());
    save.textProperty()
        .bind(draft.output.map(output -> output.isMovie() ? "Save movie…" : "Save picture…"));
    save.getStyleClass().add(Styles.ACCENT);
    save.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(save, Priority.ALWAYS);
    HBox buttons =
        Widgets.row(
            save,
            Widgets.shownWhen(
                Widgets.button(
                    "Copy", "export-copy", "Puts the picture on the clipboard.", actions.copy()),
                draft.output.map(output -> !output.isMovie() && output != Output.SVG)));
    buttons.disableProperty().bind(problem.textProperty().isNotEmpty());
    VBox footer = Widgets.column(problem, notes, buttons);
    footer.setId("export-footer");
    HBox header =
        Widgets.row(
            heading,
            Widgets.spacer(),
            Widgets.iconButton(
                Feather.X, "export-close", "Back to the controls (Esc)", actions.close()));
    header.setId("export-header");
    getChildren().addAll(header, options, footer);
    draft.onChange(this::check);
    visibleProperty().subscribe(shown -> check());
  }

  private void check() {
    if (!isVisible() || getScene() == null) {
      return;
    }
    try {
      notes.setText(String.join(" ", draft.export().notes()));
      problem.setText("");
    } catch (InvalidValueException refused) {
      notes.setText("");
      problem.setText(
          NAMES.getOrDefault(refused.key(), refused.key()) + " " + refused.reason() + ".");
    }
  }
}
