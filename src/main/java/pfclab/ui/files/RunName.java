package pfclab.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.document.Document;
import pfclab.ui.state.ShownRun;

/**
 * What the run on screen is called: its title, and the file that it was opened from or saved to.
 */
public final class RunName {
  private record Filed(Document origin, Document document, Path file) {}

  private final ShownRun run;
  private final ObjectProperty<Optional<Filed>> filed =
      new SimpleObjectProperty<>(Optional.empty());
  private final ObservableValue<String> text;

  RunName(ShownRun run) {
    this.run = run;
    text = Bindings.createStringBinding(this::describe, run.document(), run.scenario(), filed);
  }

  public ObservableValue<String> text() {
    return text;
  }

  /** The run that has just been opened came from this file. */
  void openedFrom(Path file) {
    filed.set(Optional.of(new Filed(run.origin().get(), run.origin().get(), file)));
  }

  /** Notes the run as it is now, for a save that will finish later. */
  Consumer<Path> onceSaved() {
    Document origin = run.origin().get();
    Document saved = run.document().get().with(run.scenario().get());
    return file -> filed.set(Optional.of(new Filed(origin, saved, file)));
  }

  /** The saved run that the one on screen was last opened from or saved to. */
  Optional<Path> savedRun() {
    return filed
        .get()
        .filter(last -> last.origin().equals(run.origin().get()))
        .map(Filed::file)
        .filter(file -> file.toString().endsWith(".pfc"));
  }

  private String describe() {
    Document opened = run.document().get();
    Optional<Filed> present = filed.get().filter(last -> last.origin().equals(run.origin().get()));
    boolean edited =
        present
            .filter(
                last ->
                    !last.document()
                        .with(last.document().scenario())
                        .equals(opened.with(run.scenario().get())))
            .isPresent();
    return Stream.of(
                opened.title(),
                present.map(last -> String.valueOf(last.file().getFileName())).orElse(""))
            .filter(part -> !part.isBlank())
            .distinct()
            .collect(Collectors.joining(" – "))
        + (edited ? " (edited)" : "");
  }
}
