package pfclab.ui.tabs;

import java.util.List;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pfclab.document.Document;
import pfclab.ui.controls.Prose;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.LessonEditor;

/** The title, and what the scenario says to watch for and to try. Both can be edited in place. */
public final class NotesPage extends VBox {
  public NotesPage(LessonEditor editor, boolean editable) {
    getStyleClass().addAll("column", "notes-page");
    TextField heading =
        Widgets.described(new TextField(), "notes-title", "Title", "Click to edit the title.");
    heading.setPromptText("A title");
    TextArea text =
        Widgets.described(new TextArea(), "notes-text", "Notes", "Click to edit the notes.");
    text.setPromptText("What to watch for, and what to try.");
    text.setWrapText(true);
    setVgrow(text, Priority.ALWAYS);
    Prose title = new Prose(heading, Document.LONGEST_TITLE, editor::setTitle).endingAtEnter();
    Prose notes =
        new Prose(
            text,
            2 * Document.LONGEST_NOTES,
            typed ->
                editor.setNotes(
                    typed.substring(0, Math.min(typed.length(), Document.LONGEST_NOTES))));
    editor
        .run()
        .document()
        .subscribe(
            document -> {
              title.show(document.title());
              notes.show(document.notes().replaceAll("(?<!\\n)\\nTry ", "\n\nTry "));
            });
    for (TextInputControl control : List.of(heading, text)) {
      control.setEditable(editable);
      control.setFocusTraversable(editable);
      // The clicker's keys must go on working after a click on the notes.
      control
          .focusedProperty()
          .subscribe(
              focused -> {
                if (focused && !editable) {
                  requestFocus();
                }
              });
    }
    getChildren().addAll(heading, text);
    if (editable) {
      getChildren()
          .add(
              Widgets.shownWhen(
                  new LessonMenus(editor).build(),
                  editor.run().document().map(document -> !document.isHandout())));
    }
  }
}
