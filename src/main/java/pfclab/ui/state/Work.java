package pfclab.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.document.Document;
import pfclab.live.Opening;
import pfclab.scenario.Scenario;

/**
 * One opening of a document, with all that the user has made of it.
 *
 * @param described the title, notes, lesson and compared runs, with the scenario that the captions
 *     were written for
 * @param scenario the scenario with every edit made so far
 * @param saved the document as it was opened or last saved, or empty if only an autosave holds it
 * @param file the file that it was opened from or last saved to
 */
public record Work(
    Origin origin,
    Document described,
    Scenario scenario,
    Presentation presentation,
    Optional<Document> saved,
    Optional<Path> file) {

  /**
   * How the work began.
   *
   * @param document the document as it was opened
   * @param autosave the id of the autosave of unsaved work that it goes on with
   */
  public record Origin(Opening opening, Document document, Optional<String> autosave) {}

  /** Work that begins now. It counts as edited from the start only if it is from an autosave. */
  static Work of(Origin origin, Optional<Path> file) {
    Document opened = origin.document();
    Work work =
        new Work(
            origin, opened, opened.scenario(), Presentation.of(opened), Optional.empty(), file);
    return origin.autosave().isPresent() ? work : work.savedAs(work.document(), file);
  }

  public Opening opening() {
    return origin.opening();
  }

  /** The whole document as it stands. Playing and rewinding do not change it. */
  public Document document() {
    return presentation.applyTo(described.with(scenario)).withReadingNotes(List.of());
  }

  public boolean isEdited() {
    return !saved.equals(Optional.of(document()));
  }

  /** The title bar's text: the title, the file's name, and whether the work is edited. */
  public String name() {
    return Stream.of(described.title(), file.map(Path::getFileName).map(Path::toString).orElse(""))
            .filter(part -> !part.isBlank())
            .distinct()
            .collect(Collectors.joining(" – "))
        + (isEdited() ? " (edited)" : "");
  }

  /** Takes the parts that the solver keeps, since Undo acts on them. */
  Work following(Document otherDescribed, Scenario otherScenario) {
    return new Work(origin, otherDescribed, otherScenario, presentation, saved, file);
  }

  Work presented(UnaryOperator<Presentation> change) {
    return new Work(origin, described, scenario, change.apply(presentation), saved, file);
  }

  /** Makes a change that the program chose. It is made to the saved side too, and so is no edit. */
  Work adjusted(UnaryOperator<Presentation> change) {
    Optional<Document> adjusted =
        saved.map(
            document -> {
              Presentation changed = change.apply(Presentation.of(document));
              return document.with(changed.view()).with(changed.movie());
            });
    return new Work(origin, described, scenario, change.apply(presentation), adjusted, file);
  }

  Work savedAs(Document document, Optional<Path> target) {
    return new Work(origin, described, scenario, presentation, Optional.of(document), target);
  }
}
