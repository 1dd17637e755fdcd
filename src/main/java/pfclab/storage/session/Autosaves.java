package pfclab.storage.session;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import pfclab.storage.files.BadInputException;
import pfclab.storage.files.StagedFile;
import pfclab.storage.session.Autosave.Kind;
import pfclab.storage.session.Autosave.Label;

/**
 * One window's access to the autosaves of all windows. It serves one thread.
 *
 * <p>Each autosave has a folder. A window that uses one holds the lock of a file in it, and no
 * other window then lists or changes it. A window that closes deletes that file, and one that
 * crashes leaves it unlocked.
 */
public final class Autosaves implements Closeable {
  private static final int MOST_PLAYED = 5;
  private static final String RUN = "run.pfc";
  private static final String LABEL = "label.properties";
  private static final String LOCK = "lock";

  private interface Action {
    void run() throws IOException;
  }

  private final Path state;
  private final Map<Path, FileChannel> held = new HashMap<>();
  private final Set<Path> discarded = new HashSet<>();

  public Autosaves(Path stateFolder) {
    state = stateFolder;
  }

  /**
   * Lists the autosaves that no other window is using, the newest first. Of the runs that other
   * windows only played, it deletes all but the last few.
   */
  public List<Autosave> list() throws IOException {
    List<Autosave> found = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if (Files.isDirectory(state.resolve(kind.folder()))) {
        alone(() -> found.addAll(list(kind)));
      }
    }
    found.sort(Comparator.comparing(Autosave::saved).reversed());
    return found;
  }

  private List<Autosave> list(Kind kind) throws IOException {
    List<Autosave> found = new ArrayList<>();
    for (Path folder : contentsOf(state.resolve(kind.folder()))) {
      boolean own = held.containsKey(folder);
      if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          || (own ? kind == Kind.PLAYED || discarded.contains(folder) : isInUse(folder))) {
        continue;
      }
      boolean crashed = !own && Files.exists(folder.resolve(LOCK));
      if (!own) {
        tidy(folder);
      }
      Path run = folder.resolve(RUN);
      if (Files.exists(run)) {
        String id = String.valueOf(folder.getFileName());
        found.add(
            new Autosave(
                kind,
                id,
                run,
                labelIn(folder),
                Files.getLastModifiedTime(run).toInstant(),
                crashed));
      }
    }
    found.sort(Comparator.comparing(Autosave::saved).reversed());
    while (kind == Kind.PLAYED && found.size() > MOST_PLAYED) {
      deleteAllBut(folderOf(kind, found.remove(MOST_PLAYED).id()), Set.of());
    }
    return found;
  }

  public void save(Kind kind, String id, Label label, StagedFile.Content run) throws IOException {
    Path folder = folderOf(kind, id);
    hold(folder);
    discarded.remove(folder);
    StagedFile.update(folder.resolve(RUN), run);
    Properties lines = new Properties();
    lines.setProperty("title", label.title());
    lines.setProperty("time", Double.toString(label.time()));
    label.file().ifPresent(file -> lines.setProperty("file", file.toUri().toString()));
    StagedFile.update(folder.resolve(LABEL), output -> lines.store(output, null));
  }

  /**
   * Makes an autosave this window's own, and takes back a discard of it.
   *
   * @throws BadInputException if another window has taken it since it was listed
   */
  public void claim(Autosave autosave) throws IOException {
    if (!Files.exists(autosave.run())) {
      throw new BadInputException("Another window has saved or discarded that work.");
    }
    Path folder = folderOf(autosave.kind(), autosave.id());
    hold(folder);
    discarded.remove(folder);
  }

  /** Hides an autosave now, and deletes it at the close. Until then it can be claimed again. */
  public void discard(Autosave autosave) throws IOException {
    claim(autosave);
    discarded.add(folderOf(autosave.kind(), autosave.id()));
  }

  /** Deletes an autosave, if this window holds one of this id. */
  public void delete(Kind kind, String id) throws IOException {
    Path folder = folderOf(kind, id);
    if (held.containsKey(folder)) {
      discarded.add(folder);
      release(folder);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path folder : List.copyOf(held.keySet())) {
      release(folder);
    }
  }

  private Path folderOf(Kind kind, String id) {
    return state.resolve(kind.folder()).resolve(id);
  }

  private void hold(Path folder) throws IOException {
    // The user may have cleared the folder under this window, which must then make it again.
    if (!held.containsKey(folder) || !Files.isDirectory(folder)) {
      Files.createDirectories(state);
      alone(
          () -> {
            if (isInUse(folder)) {
              throw new BadInputException("That work is open in another window.");
            }
            Files.createDirectories(folder);
            FileChannel lock = openToLock(folder.resolve(LOCK));
            FileChannel stale = held.put(folder, lock);
            if (stale != null) {
              stale.close();
            }
            lock.lock();
          });
    }
  }

  private void release(Path folder) throws IOException {
    alone(
        () -> {
          FileChannel lock = held.remove(folder);
          if (lock != null) {
            lock.close();
          }
          if (discarded.remove(folder)) {
            Files.deleteIfExists(folder.resolve(RUN));
          }
          tidy(folder);
        });
  }

  /** Keeps other windows waiting, so that none tidies a folder that is made but not yet locked. */
  private void alone(Action action) throws IOException {
    // A file's lock only excludes other processes.
    synchronized (Autosaves.class) {
      try (FileChannel turn = openToLock(state.resolve("autosave.lock"))) {
        turn.lock();
        action.run();
      }
    }
  }

  private static FileChannel openToLock(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static boolean isInUse(Path folder) throws IOException {
    try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (NoSuchFileException closed) {
      return false;
    }
  }

  /** A run is still listed if its label is damaged, or missing as in an older release. */
  private static Label labelIn(Path folder) {
    try (InputStream input = Files.newInputStream(folder.resolve(LABEL))) {
      Properties lines = new Properties();
      lines.load(input);
      return new Label(
          lines.getProperty("title", ""),
          Double.parseDouble(lines.getProperty("time", "0")),
          Optional.ofNullable(lines.getProperty("file")).map(URI::create).map(Path::of));
    } catch (IOException | RuntimeException unreadable) {
      return Label.UNKNOWN;
    }
  }

  /** Deletes the lock and any half-written file, and the whole folder if it holds no run. */
  private static void tidy(Path folder) throws IOException {
    Path run = folder.resolve(RUN);
    deleteAllBut(folder, Files.exists(run) ? Set.of(run, folder.resolve(LABEL)) : Set.of());
  }

  private static void deleteAllBut(Path folder, Set<Path> kept) throws IOException {
    for (Path file : contentsOf(folder)) {
      if (!kept.contains(file)) {
        Files.deleteIfExists(file);
      }
    }
    if (kept.isEmpty()) {
      Files.deleteIfExists(folder);
    }
  }

  private static List<Path> contentsOf(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (NoSuchFileException gone) {
      return List.of();
    }
  }
}
