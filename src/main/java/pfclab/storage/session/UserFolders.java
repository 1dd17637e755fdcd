package pfclab.storage.session;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where each system keeps a program's own files. The folders may not exist yet.
 *
 * @param state for autosaves and the list of recent files
 */
public record UserFolders(Path settings, Path state, Path logs) {
  public static UserFolders ofThisUser() {
    return of(
        System.getProperty("os.name", ""),
        Path.of(System.getProperty("user.home", ".")),
        System.getenv());
  }

  public static UserFolders allIn(Path folder) {
    return new UserFolders(folder, folder, folder);
  }

  static UserFolders of(String system, Path home, Map<String, String> environment) {
    if (system.startsWith("Windows")) {
      Path local =
          folder(environment, "LOCALAPPDATA", home.resolve("AppData/Local")).resolve("PFC Lab");
      return new UserFolders(
          folder(environment, "APPDATA", home.resolve("AppData/Roaming")).resolve("PFC Lab"),
          local,
          local);
    }
    if (system.startsWith("Mac")) {
      Path support = home.resolve("Library/Application Support/PFC Lab");
      return new UserFolders(support, support, home.resolve("Library/Logs/PFC Lab"));
    }
    Path own = folder(environment, "HOME", home);
    Path state =
        folder(environment, "XDG_STATE_HOME", own.resolve(".local/state")).resolve("pfclab");
    return new UserFolders(
        folder(environment, "XDG_CONFIG_HOME", own.resolve(".config")).resolve("pfclab"),
        state,
        state);
  }

  private static Path folder(Map<String, String> environment, String variable, Path usual) {
    try {
      Path given = Path.of(environment.getOrDefault(variable, ""));
      return given.isAbsolute() ? given : usual;
    } catch (InvalidPathException unusable) {
      return usual;
    }
  }
}
