package pfclab.storage.session;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.storage.files.StagedFile;

/**
 * A window's autosave, and those of earlier windows. Each has a folder with a lock file in it. An
 * open window holds its lock, a closed one has deleted it, and one that crashed has left it free.
 */
public final class Autosaves implements Closeable {
  private static final int MOST_KEPT = 5;
  private static final String RUN = "run.pfc";
  private static final String LOCK = "lock";

  /** The autosave of a window that is gone. {@code crashed} is reported only once. */
  public record Earlier(Path file, Instant saved, boolean crashed) {}

  private final Path root;
  private final Path own;
  private @Nullable FileChannel lock;

  public Autosaves(Path stateFolder) {
    root = stateFolder.resolve("autosave");
    own = root.resolve(UUID.randomUUID().toString());
  }

  /** Lists the autosaves of earlier windows, the newest first, and deletes all but the last few. */
  public List<Earlier> earlier() throws IOException {
    List<Earlier> found = new ArrayList<>();
    for (Path folder : Files.isDirectory(root) ? list(root) : List.<Path>of()) {
      if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
          && !folder.equals(own)
          && !isInUse(folder)) {
        boolean crashed = Files.exists(folder.resolve(LOCK));
        Path run = folder.resolve(RUN);
        deleteAllBut(folder, Set.of(run));
        if (Files.exists(run)) {
          found.add(new Earlier(run, Files.getLastModifiedTime(run).toInstant(), crashed));
        }
      }
    }
    found.sort(Comparator.comparing(Earlier::saved).reversed());
    while (found.size() > MOST_KEPT) {
      deleteAllBut(Objects.requireNonNull(found.remove(MOST_KEPT).file().getParent()), Set.of());
    }
    return found;
  }

  public void save(StagedFile.Content run) throws IOException {
    if (lock == null) {
      Files.createDirectories(own);
      lock =
          FileChannel.open(own.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock.lock();
    }
    StagedFile.update(own.resolve(RUN), run);
  }

  @Override
  public void close() throws IOException {
    if (lock != null) {
      lock.close();
      lock = null;
      deleteAllBut(own, Set.of(own.resolve(RUN)));
    }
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

  /** The folder goes too, if that empties it. */
  private static void deleteAllBut(Path folder, Set<Path> kept) throws IOException {
    for (Path file : list(folder)) {
      if (!kept.contains(file)) {
        Files.deleteIfExists(file);
      }
    }
    if (list(folder).isEmpty()) {
      Files.deleteIfExists(folder);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
