package pfclab.ui.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pfclab.live.Notice;
import pfclab.storage.BadInputException;
import pfclab.storage.Document;
import pfclab.storage.FileProblems;
import pfclab.storage.Presets;
import pfclab.storage.ScenarioReader;
import pfclab.storage.ScenarioWriter;
import pfclab.ui.state.Background;
import pfclab.ui.state.Lab;

/** Opens presets and scenario files, and saves the run as one. A failure leaves the run alone. */
public final class FileActions implements AutoCloseable {
  private static final FileChooser.ExtensionFilter SCENARIOS =
      new FileChooser.ExtensionFilter("Scenarios", "*.toml");

  private final Lab lab;
  private final Window owner;
  private final ScenarioReader reader;
  private final ExecutorService disk =
      Executors.newSingleThreadExecutor(Background.daemon("pfclab-files"));
  private @Nullable File folder;

  public FileActions(Lab lab, Window owner) {
    this.lab = lab;
    this.owner = owner;
    reader = new ScenarioReader(lab.budget());
  }

  /** Reads every preset, in the order they are offered. */
  public void readPresets(Consumer<List<Document>> onRead) {
    Background.run(
        disk,
        () ->
            Presets.NAMES.stream()
                .map(name -> reader.readPreset(name, List.of()).document())
                .toList(),
        onRead,
        failure -> report("The presets could not be read", failure));
  }

  public void chooseAndOpen() {
    FileChooser chooser = chooser("Open a scenario");
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
    Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath).ifPresent(this::open);
  }

  public void open(Path file) {
    folder = file.toAbsolutePath().toFile().getParentFile();
    Background.run(
        disk,
        () -> reader.read(file, List.of()).document(),
        document -> {
          lab.open(
              document.title().isBlank()
                  ? new Document(
                      String.valueOf(file.getFileName()),
                      document.notes(),
                      document.scenario(),
                      document.view())
                  : document);
          lab.setPlaying(true);
        },
        failure -> report(file.getFileName() + " could not be opened", failure));
  }

  public void chooseAndSave() {
    FileChooser chooser = chooser("Save the scenario, with every edit");
    String stem =
        lab.document()
            .get()
            .title()
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\.toml$|['’]", "")
            .replaceAll("[^\\p{L}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    chooser.setInitialFileName(
        (stem.isEmpty() || stem.length() > 60 ? "scenario" : stem) + ".toml");
    Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath).ifPresent(this::save);
  }

  public void save(Path chosen) {
    folder = chosen.toAbsolutePath().toFile().getParentFile();
    Document document = lab.presentDocument();
    Background.run(
        disk,
        () -> {
          // The dialog has asked about replacing only the name that was typed.
          Path completed = chosen.resolveSibling(chosen.getFileName() + ".toml");
          Path file =
              String.valueOf(chosen.getFileName()).contains(".") || Files.exists(completed)
                  ? chosen
                  : completed;
          ScenarioWriter.save(document, file);
          return file;
        },
        file -> lab.tell(Notice.information("Saved " + file + ".")),
        failure -> report(chosen.getFileName() + " could not be saved", failure));
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder);
    chooser.getExtensionFilters().add(SCENARIOS);
    return chooser;
  }

  private void report(String what, Throwable failure) {
    lab.tell(
        Notice.error(
            failure instanceof BadInputException
                ? String.valueOf(failure.getMessage())
                : what
                    + ": "
                    + (failure instanceof IOException problem
                        ? FileProblems.reason(problem)
                        : failure)
                    + "."));
  }

  /** Lets a save that has begun finish. */
  @Override
  public void close() {
    disk.shutdown();
    try {
      disk.awaitTermination(30, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
