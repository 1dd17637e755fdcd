package pfclab.ui.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import pfclab.document.Document;
import pfclab.document.EmptyBox;
import pfclab.live.Worker;
import pfclab.storage.Presets;
import pfclab.storage.Product;
import pfclab.storage.ScenarioReader;
import pfclab.storage.runs.LessonList;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;
import pfclab.storage.session.Autosaves;
import pfclab.storage.session.RecentFiles;
import pfclab.storage.session.UserFolders;
import pfclab.storage.session.WindowSettings;
import pfclab.ui.controls.Jobs;
import pfclab.ui.state.RunViewModel;

/**
 * Opens the window's files, and holds what saves and imports them. A failure leaves the run alone.
 */
public final class FileActions implements AutoCloseable {
  private final RunViewModel model;
  private final BooleanSupplier presenting;
  private final Consumer<List<Source>> presenter;
  private final UserFolders folders;
  private final Worker disk;
  private final Choosers choosers;
  private final Saving saving;
  private final WorkSaving work;
  private final OwnLessons lessons;
  private final Importing importing;
  private final UnsavedWork unsaved;
  private final RecentFiles recentFiles;
  private final ObservableList<Path> recent = FXCollections.observableArrayList();

  public FileActions(
      RunViewModel model,
      Stage owner,
      Jobs jobs,
      UserFolders folders,
      BooleanSupplier presenting,
      Consumer<List<Source>> presenter) {
    this.presenting = presenting;
    this.presenter = presenter;
    this.folders = folders;
    this.model = model;
    disk = model.notices().newWorker("files");
    choosers = new Choosers(owner);
    lessons = new OwnLessons(model, disk, folders.state());
    saving = new Saving(model, disk, jobs, choosers);
    work =
        new WorkSaving(
            model,
            disk,
            choosers::toSave,
            file -> {
              noteRecent(file);
              lessons.add(file);
            });
    importing = new Importing(model, disk, choosers);
    recentFiles = new RecentFiles(folders.state());
    unsaved = new UnsavedWork(model, disk, new Autosaves(folders.state()), presenting);
    disk.run(recentFiles::read, recent::setAll, "The recent files could not be listed");
  }

  /** Reads every preset, in the order they are offered. */
  public void readPresets(Consumer<List<Document>> onRead) {
    ScenarioReader reader = new ScenarioReader(model.run().budget());
    disk.run(
        () ->
            Presets.NAMES.stream()
                .map(name -> reader.readPreset(name, List.of()).document())
                .toList(),
        onRead,
        "The presets could not be read");
  }

  public void openPreset(Document preset) {
    begin(Source.of(preset));
  }

  /** Presents some presets in turn. */
  public void presentPresets(List<Document> presets) {
    presenter.accept(presets.stream().map(Source::of).toList());
  }

  /** In Present a lesson waits, so that the teacher can ask the class first. */
  private void begin(Source source) {
    if (presenting.getAsBoolean()) {
      model.open(source);
    } else {
      model.begin(source);
    }
  }

  /** Opens a liquid with no seeds, which waits for some. */
  public void open(EmptyBox box) {
    model.open(Source.of(box.document()));
  }

  public void openAsLesson(Path file) {
    load(file, Source::asLesson);
  }

  public OwnLessons lessons() {
    return lessons;
  }

  public void readNotices(Consumer<String> onRead) {
    disk.run(Product::notices, onRead, "The notices could not be read");
  }

  public void remember(WindowSettings settings) {
    disk.run(() -> settings.write(folders), written -> {}, "The settings could not be saved");
  }

  public void chooseAndOpen() {
    choosers
        .toOpen(
            "Open a saved run or a scenario",
            "Saved runs, scenarios and lists of lessons",
            "*.pfc",
            "*.toml",
            "*.txt")
        .ifPresent(this::open);
  }

  /**
   * Opens a saved run or a scenario, presents a list of lessons, or imports a field, whichever the
   * file holds.
   */
  public void open(Path file) {
    choosers.remember(file);
    disk.run(() -> openerOf(file), Runnable::run, file.getFileName() + " could not be opened");
  }

  /** Looks into a file on the Files thread, and returns what the window's thread should then do. */
  private Runnable openerOf(Path file) {
    if (LessonList.recognises(file)) {
      List<Source> listed =
          LessonList.read(file, new SourceReader(model.run().budget()), List.of());
      return () -> {
        presenter.accept(listed);
        noteRecent(file);
      };
    }
    return SourceReader.looksLikeField(file)
        ? () -> importing.read(file, Optional.empty())
        : () -> load(file, UnaryOperator.identity());
  }

  /** Opens a file that is dropped anywhere on the scene. */
  public void acceptDrops(Scene scene) {
    scene.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(
        event -> {
          List<File> files = event.getDragboard().getFiles();
          if (files.size() == 1) {
            open(files.get(0).toPath());
          } else {
            model.notices().inform("Drop one file at a time.");
          }
          event.setDropCompleted(files.size() == 1);
        });
  }

  public void noteRecent(Path file) {
    disk.run(() -> recentFiles.add(file), recent::setAll, "The recent files could not be listed");
  }

  private void load(Path file, UnaryOperator<Source> adapt) {
    disk.run(
        () -> adapt.apply(new SourceReader(model.run().budget()).read(file, List.of())),
        source -> {
          begin(source.titled());
          noteRecent(file);
        },
        file.getFileName() + " could not be opened");
  }

  public UnsavedWork unsaved() {
    return unsaved;
  }

  public Choosers choosers() {
    return choosers;
  }

  public Saving saving() {
    return saving;
  }

  public WorkSaving work() {
    return work;
  }

  public Importing importing() {
    return importing;
  }

  public ObservableList<Path> recent() {
    return recent;
  }

  /** It autosaves once more, so call it before the solver is closed. */
  @Override
  public void close() {
    unsaved.close();
    disk.finish(60);
  }
}
