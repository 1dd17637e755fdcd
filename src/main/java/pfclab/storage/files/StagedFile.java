package pfclab.storage.files;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file written under a temporary name. It replaces its target only once it is whole, and takes
 * over the target's permissions.
 */
public final class StagedFile implements Closeable {
  /** Something that can be written to a stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream output) throws IOException;

    static Content utf8(String text) {
      return output -> output.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final OutputStream output;

  public StagedFile(Path target) throws IOException {
    // Writing through a link should change the file it points to, and not replace the link.
    this.target = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    if (Files.isDirectory(this.target)) {
      throw new FileSystemException(
          target.toString(), null, "a folder named " + target.getFileName() + " is in the way");
    }
    if (Files.exists(this.target) && !Files.isWritable(this.target)) {
      throw new FileSystemException(
          target.toString(), null, target.getFileName() + " is read-only");
    }
    Optional<Permissions> permissions = Permissions.of(this.target);
    temporary = this.target.resolveSibling(temporaryName());
    channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    temporary.toFile().deleteOnExit();
    permissions.ifPresent(old -> old.giveTo(temporary));
    output = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
  }

  /**
   * Replaces one of the program's own files, such as its settings. If the target cannot be
   * replaced, the new content is dropped.
   */
  public static void update(Path target, Content content) throws IOException {
    try (StagedFile file = new StagedFile(target)) {
      content.writeTo(file.output());
      file.commitOrFail();
    }
  }

  public static void replace(Path target, Content content) throws IOException {
    try (StagedFile file = new StagedFile(target)) {
      content.writeTo(file.output());
      file.commit();
    }
  }

  public OutputStream output() {
    return output;
  }

  /** For a writer that opens the file itself, in place of using {@link #output}. */
  public Path temporaryPath() {
    return temporary;
  }

  /** A hidden name that nothing else has. */
  public static String temporaryName() {
    return ".pfclab-"
        + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong())
        + ".part";
  }

  /** Forces what was written to the disk, and closes the stream. */
  public void finish() throws IOException {
    if (channel.isOpen()) {
      output.flush();
      channel.force(false);
      channel.close();
    }
  }

  /**
   * Gives the file its name.
   *
   * @throws KeptElsewhereException if the target cannot be replaced, as on Windows while it is open
   */
  public void commit() throws IOException {
    finish();
    try {
      commitOrFail();
    } catch (FileSystemException refused) {
      if (!Files.exists(target)) {
        throw refused;
      }
      throw new KeptElsewhereException(
          target, Files.move(temporary, unusedNameBeside(target)), refused);
    }
  }

  /** Gives the file its name, and keeps no copy under another if that fails. */
  void commitOrFail() throws IOException {
    finish();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** The name itself if it is free, or else as in {@code talk-2.mp4}. */
  public static Path unusedNameBeside(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    Path free = file;
    for (int number = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); number++) {
      free = file.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot));
    }
    return free;
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(temporary);
  }
}
