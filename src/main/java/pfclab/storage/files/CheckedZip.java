package pfclab.storage.files;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file whose entries are checked against their checksums, which Java's own class skips. */
public final class CheckedZip implements Closeable {
  public static final String MAGIC = "PK\u0003\u0004";

  /** Deflate cannot shrink anything by more than this factor. */
  public static final int MOST_COMPRESSION = 1032;

  private final ZipFile zip;

  public CheckedZip(Path file) throws IOException {
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  public List<String> names() {
    return zip.stream().map(ZipEntry::getName).toList();
  }

  /** An entry's stated size, but no more than its compressed bytes could hold. */
  public long size(String name) throws ZipException {
    ZipEntry entry = entry(name);
    long compressed = Math.min(entry.getCompressedSize(), new File(zip.getName()).length());
    return Math.min(entry.getSize(), (long) (MOST_COMPRESSION * (double) compressed));
  }

  /** The stream throws {@link ZipException} at its end if the entry is damaged. */
  public InputStream open(String name) throws IOException {
    ZipEntry entry = entry(name);
    return new BufferedInputStream(
        new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
              throw new ZipException(name + " fails its checksum");
            }
            return count;
          }

          @Override
          public int available() {
            // Stops the buffer from reading ahead, which would check the checksum too early.
            return 0;
          }
        });
  }

  public void verify(String name) throws IOException {
    try (InputStream input = open(name)) {
      input.transferTo(OutputStream.nullOutputStream());
    }
  }

  private ZipEntry entry(String name) throws ZipException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    return entry;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
