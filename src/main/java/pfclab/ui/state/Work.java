package pfclab.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.document.Document;
import pfclab.document.MovieChoices;
import pfclab.document.ViewSettings;
import pfclab.live.Opening;
import pfclab.scenario.Scenario;
import pfclab.storage.files.FileVersion;

/**
 * One opening of a document, with all that the user has made of it.
 *
 * @param described the title, notes, lesson and compared runs, with the scenario that the captions
 *     were written for
 * @param scenario the scenario with every edit made so far
 * @param view the user's own view. Undo leaves it and the movie alone, and shots never write to it
 * @param saved the document as it was opened or last saved, or empty if only an autosave holds it
 * @param file the file that it was opened from or last saved to
 * @param version that file as this work last read or wrote it, if Save may replace it without
 *     asking
 */
public record Work(
    Origin origin,
    Document described,
    Scenario scenario,
    ViewSettings view,
    MovieChoices movie,
    Optional<Document> saved,
    Optional<Path> file,
    Optional<FileVersion> version) {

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
            origin,
            opened,
            opened.scenario(),
            opened.view(),
            opened.movie(),
            Optional.empty(),
            file,
            Optional.empty());
    return origin.autosave().isPresent() ? work : work.savedAs(work.document(), file);
  }

  public Opening opening() {
    return origin.opening();
  }

  /** The whole document as it stands. Playing and rewinding do not change it. */
  public Document document() {
    return presenting(described.with(scenario)).withReadingNotes(List.of());
  }

  /**
   * Gives a document this view and this movie. Where shots frame the movie, the user's zoom is only
   * a look.
   */
  public Document presenting(Document document) {
    Document filmed = document.with(movie);
    return filmed.with(
        filmed.filmsShots() ? view.withCamera(origin.document().view().camera()) : view);
  }

  /** Returns the document without the captions that no longer describe the run. */
  public Document asRun() {
    return presenting(described.asRun(scenario)).withReadingNotes(List.of());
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
    return new Work(origin, otherDescribed, otherScenario, view, movie, saved, file, version);
  }

  Work with(ViewSettings other) {
    return new Work(origin, described, scenario, other, movie, saved, file, version);
  }

  Work with(MovieChoices other) {
    return new Work(origin, described, scenario, view, other, saved, file, version);
  }

  /** Makes a change that the program chose. It is made to the saved side too, and so is no edit. */
  Work adjusted(UnaryOperator<ViewSettings> change) {
    Optional<Document> adjusted =
        saved.map(document -> document.with(change.apply(document.view())));
    return new Work(
        origin, described, scenario, change.apply(view), movie, adjusted, file, version);
  }

  Work savedAs(Document document, Optional<Path> target) {
    return new Work(
        origin, described, scenario, view, movie, Optional.of(document), target, Optional.empty());
  }

  /** Notes the version of its file. That of any other file, such as an autosave, is passed over. */
  Work owning(Optional<FileVersion> read) {
    return new Work(
        origin,
        described,
        scenario,
        view,
        movie,
        saved,
        file,
        read.filter(each -> file.equals(Optional.of(each.file()))));
  }
}
