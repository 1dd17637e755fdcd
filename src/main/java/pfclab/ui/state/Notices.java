package pfclab.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import pfclab.document.Document;
import pfclab.live.Notice;
import pfclab.live.Worker;
import pfclab.text.Spelling;

/** The view model of the notice bar. */
public final class Notices {
  /** A button on a notice. */
  public record Choice(String label, Runnable action) {}

  /** A notice, and what the user may answer. */
  public record Shown(Notice notice, List<Choice> choices, boolean goesByItself) {}

  private final ObjectProperty<Optional<Shown>> shown =
      new SimpleObjectProperty<>(Optional.empty());

  private final Toolkit toolkit;

  public Notices(Toolkit toolkit) {
    this.toolkit = toolkit;
  }

  public Toolkit toolkit() {
    return toolkit;
  }

  public void inform(String text, Choice... choices) {
    tell(Notice.information(text), choices);
  }

  public void warn(String text, Choice... choices) {
    tell(Notice.warning(text), choices);
  }

  /** Puts some information before the notice that is shown, or shows it alone. */
  void preface(String text) {
    Shown old = shown.get().orElse(new Shown(Notice.information(""), List.of(), true));
    Notice both = new Notice(old.notice().severity(), (text + " " + old.notice().text()).strip());
    show(new Shown(both, old.choices(), old.goesByItself()));
  }

  private void tell(Notice notice, Choice... choices) {
    show(
        new Shown(notice, List.of(choices), !notice.severity().isProblem() && choices.length == 0));
  }

  private void show(Shown next) {
    // Cleared first, so that listeners hear of a notice that equals the last one.
    dismiss();
    shown.set(Optional.of(next));
  }

  /** Shows a notice from any thread. */
  public void post(Notice notice) {
    toolkit.execute(() -> tell(notice));
  }

  /**
   * Starts a worker whose results come back on the window's thread, and whose failures show here.
   */
  public Worker newWorker(String name) {
    return new Worker(name, toolkit, this::tell);
  }

  public void tellSaved(Path file) {
    tellSaved(
        "Saved " + file + ".", Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
  }

  public void tellSaved(String text, Path folder) {
    show(
        new Shown(
            Notice.information(text),
            List.of(new Choice("Open the folder", () -> toolkit.showFolder(folder))),
            true));
  }

  /** Replaces any notice with the document's warnings, if it has some. */
  public void warnAbout(Document document, Choice... choices) {
    dismiss();
    document.warnings().stream()
        .map(Spelling::capitalised)
        .reduce((first, next) -> first + " " + next)
        .ifPresent(text -> warn(text, choices));
  }

  public void dismiss() {
    shown.set(Optional.empty());
  }

  /** Dismisses a notice that would soon go by itself. Problems and questions stay. */
  public void dismissPassing() {
    if (shown.get().filter(Shown::goesByItself).isPresent()) {
      dismiss();
    }
  }

  /**
   * Dismisses a notice of why the run had stopped, or an edit was refused. Warnings and questions
   * stay.
   */
  void dismissOutdated() {
    if (shown
        .get()
        .filter(
            old -> old.choices().isEmpty() && old.notice().severity() != Notice.Severity.WARNING)
        .isPresent()) {
      dismiss();
    }
  }

  public ReadOnlyObjectProperty<Optional<Shown>> shown() {
    return shown;
  }
}
