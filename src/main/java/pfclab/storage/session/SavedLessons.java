package pfclab.storage.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import pfclab.storage.files.StagedFile;

/**
 * The lessons that the user has saved, each with a title and a thumbnail. The lessons themselves
 * stay where they were saved.
 */
public final class SavedLessons {
  private static final int MOST = 60;

  /** One lesson. */
  public record Entry(Path file, String title, Path thumbnail) {}

  private final Path folder;
  private final RecentFiles files;

  public SavedLessons(Path stateFolder) {
    folder = stateFolder.resolve("lessons");
    files = new RecentFiles(folder, MOST);
  }

  /** Those that still exist, the newest first. */
  public List<Entry> read() {
    return files.read().stream()
        .map(file -> new Entry(file, titleOf(file), beside(file, ".png")))
        .toList();
  }

  public List<Entry> add(Path file, String title, StagedFile.Content thumbnail) throws IOException {
    Files.createDirectories(folder);
    StagedFile.update(beside(file, ".txt"), StagedFile.Content.utf8(title));
    StagedFile.update(beside(file, ".png"), thumbnail);
    files.add(file);
    return read();
  }

  private String titleOf(Path file) {
    try {
      String title = Files.readString(beside(file, ".txt"));
      return title.isBlank() ? String.valueOf(file.getFileName()) : title;
    } catch (IOException lost) {
      return String.valueOf(file.getFileName());
    }
  }

  /** A name of our own, since the lesson's may be anything. */
  private Path beside(Path file, String extension) {
    return folder.resolve(
        UUID.nameUUIDFromBytes(
                file.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8))
            + extension);
  }
}
