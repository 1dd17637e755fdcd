package pfclab.storage.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;

/** Keeps warnings and stack traces in a file, and off the terminal. It is made at the first one. */
public final class ErrorLog extends Handler {
  private static final long MOST_BYTES = 1 << 20;

  private final Path file;

  public ErrorLog(UserFolders folders) {
    file = folders.logs().resolve("pfclab.log");
    setLevel(Level.WARNING);
  }

  /** Takes the place of the terminal for every logger. */
  public void install() {
    Logger root = Logger.getLogger("");
    Stream.of(root.getHandlers()).forEach(root::removeHandler);
    root.addHandler(this);
  }

  public Path file() {
    return file;
  }

  @Override
  public synchronized void publish(LogRecord entry) {
    if (!isLoggable(entry)) {
      return;
    }
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      if (Files.exists(file) && Files.size(file) > MOST_BYTES) {
        Files.move(
            file, file.resolveSibling("pfclab.old.log"), StandardCopyOption.REPLACE_EXISTING);
      }
      Files.write(
          file,
          new SimpleFormatter().format(entry).getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException readOnly) {
      // The window has already shown the error's own message.
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
