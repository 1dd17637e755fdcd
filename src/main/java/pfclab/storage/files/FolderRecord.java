package pfclab.storage.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * A hidden file that lists what one command has written into a folder, with each file's checksum.
 * It is locked while it is open, so the command fills the folder once at a time.
 *
 * <p>A file's line is appended just before the file gets its name, so the record outlives a kill. A
 * line that is lost or damaged only makes that file count as someone else's.
 */
final class FolderRecord implements Closeable {
  private static final Pattern LINE = Pattern.compile("(?m)^([0-9a-f]{8})  (\\w[\\w.-]*)$");

  private final Path path;
  private final FileChannel channel;
  private final Map<String, String> checksums = new TreeMap<>();
  private final Map<String, String> firstChecksums;

  /**
   * Opens the command's record, or starts an empty one.
   *
   * @throws BadInputException if another process has it open
   */
  FolderRecord(Path folder, String command) throws IOException {
    path = folder.resolve(".pfclab-" + command + ".crc32c");
    channel =
        FileChannel.open(
            path,
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    // The last holder deletes an empty record, and a lock on that deleted file would guard nothing.
    if (!lock() || !Files.exists(path)) {
      channel.close();
      throw new BadInputException(
          "Another pfclab %s is writing into %s. Wait for it to end, or choose another folder."
              .formatted(command, folder));
    }
    LINE.matcher(
            new String(Channels.newInputStream(channel).readAllBytes(), StandardCharsets.UTF_8))
        .results()
        .forEach(line -> checksums.put(line.group(2), line.group(1)));
    firstChecksums = Map.copyOf(checksums);
  }

  /** Locks a byte far past the end, since Windows lets no other program read a locked one. */
  private boolean lock() {
    try {
      return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException unsupported) {
      // Some network disks have no locks, and results must still be written there.
      return true;
    }
  }

  /**
   * Whether the record lists a file of this name with these very bytes. A link or a read-only file
   * is the user's doing, whatever it holds.
   */
  boolean lists(Path file) throws IOException {
    return isIn(checksums, file);
  }

  /** Like {@link #lists}, for the record as it was when it was opened. */
  boolean listedAtFirst(Path file) throws IOException {
    return isIn(firstChecksums, file);
  }

  private static boolean isIn(Map<String, String> listed, Path file) throws IOException {
    String checksum = listed.get(String.valueOf(file.getFileName()));
    if (checksum == null
        || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        || !Files.isReadable(file)
        || !Files.isWritable(file)) {
      return false;
    }
    try (InputStream input = Files.newInputStream(file)) {
      return checksum.equals(checksumOf(input::transferTo, OutputStream.nullOutputStream()));
    }
  }

  /** Writes a file's content to {@code output}, and lists it under this name. */
  void write(String name, StagedFile.Content content, OutputStream output) throws IOException {
    String checksum = checksumOf(content, output);
    append(name, checksum);
    checksums.put(name, checksum);
  }

  private void append(String name, String checksum) throws IOException {
    ByteBuffer line = StandardCharsets.UTF_8.encode(checksum + "  " + name + "\n");
    while (line.hasRemaining()) {
      channel.write(line);
    }
  }

  /**
   * A zip or a PNG holds the plain CRC-32 of its parts, which would cancel a change in that sum of
   * the whole. CRC-32C has another polynomial.
   */
  private static String checksumOf(StagedFile.Content content, OutputStream output)
      throws IOException {
    CRC32C checksum = new CRC32C();
    content.writeTo(new CheckedOutputStream(output, checksum));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  /** Leaves one line for each listed file that is still there, and releases the lock. */
  @Override
  public void close() throws IOException {
    try (channel) {
      channel.truncate(0);
      for (Map.Entry<String, String> entry : checksums.entrySet()) {
        if (path.resolveSibling(entry.getKey()).toFile().exists()) {
          append(entry.getKey(), entry.getValue());
        }
      }
      if (channel.size() == 0) {
        Files.deleteIfExists(path);
      }
    }
  }
}
