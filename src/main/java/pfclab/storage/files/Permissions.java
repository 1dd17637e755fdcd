package pfclab.storage.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;

/** A file's mode and group, to hand on to the file that replaces it. */
record Permissions(PosixFileAttributes attributes) {
  /** Empty if there is no such file, or if its disk keeps no modes. */
  static Optional<Permissions> of(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view == null || !Files.isRegularFile(file)
        ? Optional.empty()
        : Optional.of(new Permissions(view.readAttributes()));
  }

  void giveTo(Path file) {
    try {
      Files.setPosixFilePermissions(file, attributes.permissions());
      Files.setAttribute(file, "posix:group", attributes.group());
    } catch (IOException refused) {
      // A memory stick has one mode for all files, and only a group's members may give it a file.
      // Neither is a reason to lose the result.
    }
  }
}
