package pfclab.storage.session;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import pfclab.storage.files.InputFiles;
import pfclab.storage.files.StagedFile;

/** The files last opened or saved. The list is a convenience, so its failures are never errors. */
public final class RecentFiles {
  private static final int USUALLY_KEPT = 10;

  private final Path list;
  private final int most;

  public RecentFiles(Path stateFolder) {
    this(stateFolder, USUALLY_KEPT);
  }

  RecentFiles(Path stateFolder, int most) {
    this.most = most;
    list = stateFolder.resolve("recent.txt");
  }

  /** Those that still exist, the newest first. */
  public List<Path> read() {
    try {
      return InputFiles.head(list, 1 << 16)
          .lines()
          .map(RecentFiles::parse)
          .flatMap(Optional::stream)
          .filter(Files::isRegularFile)
          .limit(most)
          .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** Puts a file first, and returns the new list. */
  public List<Path> add(Path file) {
    List<Path> files =
        Stream.concat(Stream.of(file.toAbsolutePath().normalize()), read().stream())
            .distinct()
            .limit(most)
            .toList();
    // As URIs, names with line breaks or in any encoding fit on one line of ASCII.
    List<String> uris = files.stream().map(path -> path.toUri().toASCIIString()).toList();
    try {
      Files.createDirectories(Objects.requireNonNull(list.getParent()));
      StagedFile.update(list, StagedFile.Content.utf8(String.join("\n", uris) + "\n"));
    } catch (IOException readOnly) {
      // The list then lasts only as long as this window.
    }
    return files;
  }

  private static Optional<Path> parse(String line) {
    try {
      return line.startsWith("file:") ? Optional.of(Path.of(URI.create(line))) : Optional.empty();
    } catch (IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }
}
