package pfclab.storage.session;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Where each system keeps a program's own files. */
public final class UserFolders {
  private UserFolders() {}

  /** For autosaves and the list of recent files. It may not exist yet. */
  public static Path state() {
    Path home = Path.of(System.getProperty("user.home", "."));
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      return variable("LOCALAPPDATA").orElse(home.resolve("AppData/Local")).resolve("PFC Lab");
    }
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support/PFC Lab");
    }
    return variable("XDG_STATE_HOME")
        .orElse(variable("HOME").orElse(home).resolve(".local/state"))
        .resolve("pfclab");
  }

  private static Optional<Path> variable(String name) {
    try {
      return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }
}
