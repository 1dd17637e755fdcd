package pfclab.storage.runs;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pfclab.simulation.HistoryRow;

/** A temporary file of pages of history rows. It goes when nothing refers to it, or on exit. */
final class RowFile {
  private static final int ROW_BYTES = Double.BYTES * HistoryColumn.NAMES.size();

  private static final Function<double[], HistoryRow> DECODER =
      HistoryColumn.decoderOf(HistoryColumn.NAMES);

  private @Nullable RandomAccessFile file;

  /** Returns a way to get the rows back. If the disk refuses them, they stay in memory. */
  synchronized Supplier<List<HistoryRow>> put(List<HistoryRow> rows) {
    int count = rows.size();
    ByteBuffer bytes = ByteBuffer.allocate(count * ROW_BYTES);
    DoubleBuffer numbers = bytes.asDoubleBuffer();
    rows.forEach(row -> numbers.put(HistoryColumn.encode(row)));
    try {
      RandomAccessFile open = open();
      long offset = open.length();
      open.seek(offset);
      open.write(bytes.array());
      return () -> take(open, offset, count);
    } catch (IOException noRoom) {
      return () -> rows;
    }
  }

  private synchronized List<HistoryRow> take(RandomAccessFile open, long offset, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(count * ROW_BYTES);
    try {
      open.seek(offset);
      open.readFully(bytes.array());
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
    DoubleBuffer numbers = bytes.asDoubleBuffer();
    double[] cells = new double[HistoryColumn.NAMES.size()];
    return Stream.generate(() -> numbers.get(cells))
        .limit(count)
        .map(read -> DECODER.apply(cells))
        .toList();
  }

  /** Not a channel, which an interrupted thread would close for all the others. */
  private RandomAccessFile open() throws IOException {
    if (file == null) {
      File name = Files.createTempFile("pfclab-history-", ".tmp").toFile();
      file = new RandomAccessFile(name, "rw");
      // Windows cannot delete an open file.
      if (!name.delete()) {
        name.deleteOnExit();
      }
    }
    return file;
  }
}
