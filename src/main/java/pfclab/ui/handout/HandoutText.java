package pfclab.ui.handout;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import pfclab.document.Caption;
import pfclab.document.Document;
import pfclab.text.Decimal;
import pfclab.ui.controls.Prose;
import pfclab.ui.controls.RevealingScrollPane;
import pfclab.ui.controls.Widgets;

/** Shows every word that students will read, so that the teacher can take the answers out. */
public final class HandoutText extends VBox {
  private final HandoutDraft draft;
  private final VBox captions = Widgets.column();

  public HandoutText(HandoutDraft draft) {
    this.draft = draft;
    setId("handout-text");
    getStyleClass().add("column");
    TextField heading =
        Widgets.described(
            new TextField(),
            "handout-title",
            "The students' title",
            "The title of the students' copy.");
    TextArea text =
        Widgets.described(
            new TextArea(),
            "handout-notes",
            "The students' notes",
            "The notes of the students' copy. Your own stay as they are.");
    text.setPromptText("The task: what to do, and what to hand in.");
    text.setWrapText(true);
    setVgrow(text, Priority.ALWAYS);
    Prose title =
        new Prose(
                heading, Document.LONGEST_TITLE, typed -> draft.change(old -> old.withTitle(typed)))
            .endingAtEnter();
    Prose notes =
        new Prose(text, Document.LONGEST_NOTES, typed -> draft.change(old -> old.withNotes(typed)));
    draft
        .students()
        .subscribe(
            document -> {
              title.show(document.title());
              notes.show(document.notes());
            });
    ObservableValue<List<Caption>> written = draft.own().map(own -> own.lesson().captions());
    written.subscribe(
        all -> captions.getChildren().setAll(all.stream().map(this::boxFor).toList()));
    ScrollPane scroller = new RevealingScrollPane(captions);
    scroller.setId("handout-captions");
    getChildren()
        .addAll(
            Widgets.label("The title and the notes that students will read", "heading"),
            Widgets.paragraph(
                "Take out any answers, and set the task. This changes only their copy.", "hint"),
            heading,
            text,
            Widgets.shownWhen(
                new VBox(Widgets.label("The captions that they will see", "heading"), scroller),
                written.map(all -> !all.isEmpty())));
  }

  private Node boxFor(Caption caption) {
    CheckBox box =
        new CheckBox(
            "t = "
                + Decimal.exact(caption.at())
                + (caption.pause() ? ", with a pause" : "")
                + ": "
                + caption.text());
    box.setMnemonicParsing(false);
    box.setWrapText(true);
    box.setMinHeight(USE_PREF_SIZE);
    // A box that has been replaced stops listening, since it has left the scene.
    draft
        .choices()
        .when(box.sceneProperty().isNotNull())
        .subscribe(now -> box.setSelected(!now.withheld().contains(caption)));
    box.setOnAction(event -> draft.change(old -> old.withCaption(caption, box.isSelected())));
    return box;
  }
}
