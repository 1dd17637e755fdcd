package pfclab.storage.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A new subfolder that files are moved into. It exists only while it holds something. */
final class SideFolder {
  private final Path wanted;
  private final List<Path> files = new ArrayList<>();
  private Path path;

  /** If {@code wanted} is taken when the first file comes, a number is added to the name. */
  SideFolder(Path wanted) {
    this.wanted = wanted;
    path = wanted;
  }

  Path path() {
    return path;
  }

  /** The files that were moved here, at their new places. */
  List<Path> files() {
    return List.copyOf(files);
  }

  /** Moves a file in from the folder above. */
  void take(Path file) throws IOException {
    if (files.isEmpty()) {
      path = Files.createDirectory(StagedFile.unusedNameBeside(wanted));
    }
    Path moved = StagedFile.unusedNameBeside(path.resolve(file.getFileName()));
    try {
      if (Files.isSymbolicLink(file)) {
        // A relative link has one more folder to climb.
        Files.createSymbolicLink(moved, Path.of("..").resolve(Files.readSymbolicLink(file)));
        Files.delete(file);
      } else {
        Files.move(file, moved);
      }
      files.add(moved);
    } finally {
      removeIfEmpty();
    }
  }

  void putBack() throws IOException {
    for (Path file : files()) {
      Files.move(file, path.resolveSibling(file.getFileName()));
      files.remove(file);
      removeIfEmpty();
    }
  }

  void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
    files.remove(file);
    removeIfEmpty();
  }

  /** The folder stays if the user has put something into it. */
  private void removeIfEmpty() {
    if (files.isEmpty()) {
      boolean unused = path.toFile().delete();
    }
  }
}
