package pfclab.ui.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.storage.runs.Source;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.Work;
import pfclab.ui.state.Workspace;

/** Takes a window through a {@link LessonSequence}. Each lesson opens paused. */
public final class LessonsInTurn {
  private static final PseudoClass DUE = PseudoClass.getPseudoClass("due");

  private final RunViewModel model;
  private final Appearance appearance;
  private final ObjectProperty<LessonSequence> sequence =
      new SimpleObjectProperty<>(LessonSequence.NONE);

  public LessonsInTurn(RunViewModel model, Appearance appearance) {
    this.model = model;
    this.appearance = appearance;
  }

  /** Opens the first of these lessons in Present. */
  public void present(List<Source> lessons) {
    model.open(lessons.get(0).titled());
    goOnWith(lessons);
  }

  /** Presents these lessons, of which the first is open already. */
  public void goOnWith(List<Source> lessons) {
    sequence.set(
        new LessonSequence(
            lessons.stream().map(Source::titled).toList(), Map.of(origin().opening(), 0)));
    appearance.workspace().set(Workspace.PRESENTING);
  }

  /** Whether the window is presenting, and has a lesson so many places after the one on screen. */
  boolean has(int places) {
    return appearance.isIn(Workspace.PRESENTING).get()
        && sequence.get().beyond(origin(), places).isPresent();
  }

  void turn(int places) {
    sequence
        .get()
        .beyond(origin(), places)
        .ifPresent(
            index -> {
              model.open(sequence.get().lessons().get(index));
              sequence.set(sequence.get().noting(origin().opening(), index));
            });
  }

  /**
   * Returns a button that says where the class has got to, and opens the next lesson. While that
   * lesson is {@code due}, the button lights up and names it.
   */
  public Button nextButton(ObservableValue<Boolean> due) {
    Button next =
        Widgets.button(
            "",
            "next-lesson",
            "Opens the next lesson. So does Page Down, once this one is over.",
            () -> turn(1));
    next.setMnemonicParsing(false);
    // The keyboard has Page Down for this, and a click should leave the focus on the picture.
    next.setFocusTraversable(false);
    next.setGraphic(new FontIcon(Feather.CHEVRON_RIGHT));
    next.setContentDisplay(ContentDisplay.RIGHT);
    next.setMinWidth(0);
    next.managedProperty().bind(next.visibleProperty());
    Runnable label = () -> label(next, due.getValue());
    sequence.subscribe(changed -> label.run());
    due.subscribe(changed -> label.run());
    model.state().part(now -> now.work().opening()).subscribe(label);
    return next;
  }

  private void label(Button next, boolean due) {
    List<Source> lessons = sequence.get().lessons();
    Optional<Integer> here = sequence.get().indexOf(origin());
    Optional<Source> ahead = sequence.get().beyond(origin(), 1).map(lessons::get);
    next.setVisible(here.isPresent() && lessons.size() > 1);
    next.setDisable(ahead.isEmpty());
    next.pseudoClassStateChanged(DUE, due);
    next.setText(
        ahead
            .filter(lesson -> due)
            .map(lesson -> "Next: " + lesson.document().title().replaceAll("\\s+", " "))
            .orElse("Lesson " + (here.orElse(0) + 1) + " of " + lessons.size()));
  }

  private Work.Origin origin() {
    return model.state().get().work().origin();
  }
}
