package pfclab.ui.tabs;

import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.ShownRun;

/** What the scenario says to watch for, and to try. */
public final class NotesPage extends ScrollPane {
  public NotesPage(ShownRun run) {
    Label title = Widgets.paragraph("", "heading");
    Label text = Widgets.paragraph("", "notes");
    text.setId("notes-text");
    run.document()
        .subscribe(
            document -> {
              title.setText(document.title());
              text.setText(
                  document.notes().isBlank()
                      ? "This scenario has no notes. Its file can give some, with the key “notes”."
                      : document.notes().replace("\nTry ", "\n\nTry ").replace("\n\n\n", "\n\n"));
            });
    setContent(Widgets.column(title, text));
    getContent().getStyleClass().add("pop-content");
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
  }
}
