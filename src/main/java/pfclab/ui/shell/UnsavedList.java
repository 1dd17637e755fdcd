package pfclab.ui.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.storage.session.Autosave;
import pfclab.text.Typeset;
import pfclab.ui.controls.Flyout;
import pfclab.ui.controls.RevealingScrollPane;
import pfclab.ui.controls.Widgets;
import pfclab.ui.files.UnsavedWork;

/** The list of edited work that was left unsaved, and the button that opens it. */
final class UnsavedList {
  private UnsavedList() {}

  /** The button counts the work, and is hidden while there is none. */
  static Node button(UnsavedWork unsaved) {
    ObservableList<Autosave> edited = unsaved.edited();
    Button button =
        Widgets.described(
            new Button("", new FontIcon(Feather.EDIT_3)),
            "unsaved",
            "Unsaved work",
            "Runs that you edited and left. Each is kept until you save or discard it.");
    button.textProperty().bind(Bindings.size(edited).asString("Unsaved work (%d)"));
    button.setMinWidth(Region.USE_PREF_SIZE);
    Flyout list =
        new Flyout(button, PopOver.ArrowLocation.TOP_RIGHT, flyout -> page(unsaved, flyout));
    button.setOnAction(event -> list.toggle());
    return Widgets.shownWhen(Widgets.styled(button, Styles.FLAT), Bindings.isNotEmpty(edited));
  }

  private static Node page(UnsavedWork unsaved, Flyout flyout) {
    ObservableList<Autosave> edited = unsaved.edited();
    VBox rows = Widgets.column();
    Runnable fill =
        () -> {
          rows.getChildren()
              .setAll(edited.stream().map(autosave -> row(autosave, unsaved, flyout)).toList());
          if (edited.isEmpty()) {
            flyout.hide();
          }
        };
    edited.subscribe(fill);
    fill.run();
    ScrollPane scroller = new RevealingScrollPane(rows);
    scroller.setId("unsaved-rows");
    Button discardAll =
        Widgets.button(
            "Discard all",
            "discard-all",
            "Discards the changes to every run in this list.",
            () -> unsaved.discard(edited));
    VBox page =
        Widgets.column(
            Widgets.label("Each run is kept here until you save or discard it.", "hint"),
            scroller,
            Widgets.shownWhen(
                Widgets.row(Widgets.spacer(), discardAll), Bindings.size(edited).greaterThan(1)));
    page.setId("unsaved-list");
    return Widgets.styled(page, "pop-content");
  }

  private static Node row(Autosave autosave, UnsavedWork unsaved, Flyout flyout) {
    String file =
        autosave.label().file().map(Path::getFileName).map(", from %s"::formatted).orElse("");
    Label detail =
        Widgets.label(
            "t = "
                + Typeset.time(autosave.label().time())
                + ", left on "
                + UnsavedWork.dateOf(autosave)
                + file,
            "hint");
    Label title = Widgets.label(UnsavedWork.titleOf(autosave));
    // A long title or file name is cut short, so that the buttons stay in sight.
    title.setMinWidth(0);
    detail.setMinWidth(0);
    VBox words = new VBox(title, detail);
    HBox.setHgrow(words, Priority.ALWAYS);
    Button open =
        Widgets.button(
            "Open",
            "reopen",
            "Opens this run where you left it.",
            () -> {
              flyout.hide();
              unsaved.reopen(autosave);
            });
    Button discard =
        Widgets.button(
            "Discard",
            "discard",
            "Discards these changes. The lesson or the file that they were made to stays.",
            () -> unsaved.discard(List.of(autosave)));
    open.setMinWidth(Region.USE_PREF_SIZE);
    discard.setMinWidth(Region.USE_PREF_SIZE);
    return Widgets.row(words, open, discard);
  }
}
