package pfclab.storage.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** A file as it was at one moment, which tells whether anything has written to it since. */
public record FileVersion(Path file, long size, FileTime modified) {
  public static FileVersion of(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return new FileVersion(file, attributes.size(), attributes.lastModifiedTime());
  }

  /** Whether the file is still there, and is as it was. */
  public boolean isCurrent() {
    try {
      return equals(of(file));
    } catch (IOException gone) {
      return false;
    }
  }
}
