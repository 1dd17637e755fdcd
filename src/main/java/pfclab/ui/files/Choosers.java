package pfclab.ui.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import pfclab.storage.files.BadInputException;

/** The system's file dialogs. They open where the user last was. */
public final class Choosers {
  private static final int LONGEST_STEM = 60;

  private final Stage owner;
  private @Nullable File folder;

  Choosers(Stage owner) {
    this.owner = owner;
  }

  void remember(Path file) {
    folder = file.toAbsolutePath().toFile().getParentFile();
  }

  Optional<Path> toOpen(String title, String kind, String... patterns) {
    FileChooser chooser = chooser(title);
    addFilter(chooser, kind, patterns);
    // macOS needs the second pattern. On Linux it alone would hide names with no dot.
    addFilter(chooser, "All files", "*", "*.*");
    return chosen(shown(chooser::showOpenDialog));
  }

  /** Asks where to save, and suggests a name made from {@code name}. The extension may be empty. */
  public Optional<Path> toSave(String title, String name, String extension) {
    return ask(title, stemOf(name) + (extension.isEmpty() ? "" : "." + extension), extension);
  }

  /** Asks where to save, and suggests this file. A bare name goes where the user last was. */
  Optional<Path> toSave(String title, Path suggested) {
    if (suggested.getParent() != null) {
      remember(suggested);
    }
    String name = String.valueOf(suggested.getFileName());
    return ask(title, name, name.substring(name.lastIndexOf('.') + 1));
  }

  private Optional<Path> ask(String title, String name, String extension) {
    FileChooser chooser = chooser(title);
    if (!extension.isEmpty()) {
      addFilter(chooser, extension.toUpperCase(Locale.ROOT) + " files", "*." + extension);
    }
    chooser.setInitialFileName(name);
    return chosen(shown(chooser::showSaveDialog));
  }

  public Optional<Path> folder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
    return Optional.ofNullable(shown(chooser::showDialog)).map(File::toPath);
  }

  /**
   * Adds a missing extension. The dialog confirmed replacing only the name as typed, so a completed
   * name that exists is refused.
   */
  public static Path completed(Path chosen, String extension) {
    if (extension.isEmpty()
        || chosen.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)) {
      return chosen;
    }
    Path completed = chosen.resolveSibling(chosen.getFileName() + "." + extension);
    if (Files.exists(completed)) {
      throw new BadInputException(
          "Nothing was saved: "
              + completed.getFileName()
              + " exists already. To replace it, type its whole name.");
    }
    return completed;
  }

  /** Plain ASCII, because an installed copy on Windows garbles other letters in its arguments. */
  static String stemOf(String name) {
    String stem =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\.(toml|pfc|np[yz]|mat|csv|txt|dat)\\b|['’\\p{M}]", "")
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return stem.isEmpty() || stem.length() > LONGEST_STEM ? "run" : stem;
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
    return chooser;
  }

  private static void addFilter(FileChooser chooser, String kind, String... patterns) {
    chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, patterns));
  }

  /**
   * On Linux, JavaFX 21 shrinks a maximised window that opens a dialog (JDK-8332222). It can be
   * maximised again only once the dialog's own event is over.
   */
  private @Nullable File shown(Function<Window, @Nullable File> dialog) {
    boolean maximised = owner.isMaximized();
    File file = dialog.apply(owner);
    if (maximised) {
      Platform.runLater(() -> owner.setMaximized(true));
    }
    return file;
  }

  private Optional<Path> chosen(@Nullable File file) {
    Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
    path.ifPresent(this::remember);
    return path;
  }
}
