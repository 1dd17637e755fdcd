package pfclab.storage.runs;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import pfclab.simulation.HistoryRow;

/**
 * Every history row of a run, with all but the newest on disk. It serves one thread at a time; give
 * another thread a {@link #first} of it.
 */
public final class HistoryLog implements Iterable<HistoryRow> {
  private static final int PAGE_ROWS = 2048;

  private record Page(double firstTime, Supplier<List<HistoryRow>> rows) {}

  private final RowFile disk;
  private final List<Page> pages;
  private final List<HistoryRow> tail;

  public HistoryLog() {
    this(new RowFile(), List.of(), List.of());
  }

  private HistoryLog(RowFile disk, List<Page> pages, List<HistoryRow> tail) {
    this.disk = disk;
    this.pages = new ArrayList<>(pages);
    this.tail = new ArrayList<>(tail);
  }

  public long size() {
    return (long) pages.size() * PAGE_ROWS + tail.size();
  }

  public void add(HistoryRow row) {
    if (tail.size() == PAGE_ROWS) {
      pages.add(new Page(tail.get(0).time(), disk.put(List.copyOf(tail))));
      tail.clear();
    }
    tail.add(row);
  }

  /** A log that starts with these rows, and then goes its own way. They share the disk. */
  public HistoryLog first(long count) {
    int whole = (int) Math.min(pages.size(), count / PAGE_ROWS);
    return new HistoryLog(
        disk,
        pages.subList(0, whole),
        page(whole).subList(0, (int) (count - (long) whole * PAGE_ROWS)));
  }

  /** A way to get this log back, which keeps none of its rows in memory. */
  public Supplier<HistoryLog> writtenToDisk() {
    RowFile shared = disk;
    List<Page> full = List.copyOf(pages);
    Supplier<List<HistoryRow>> rest = disk.put(List.copyOf(tail));
    return () -> new HistoryLog(shared, full, rest.get());
  }

  /** How many rows are earlier than this time. */
  public long countBefore(double time) {
    int index =
        !tail.isEmpty() && tail.get(0).time() < time
            ? pages.size()
            : (int) Math.max(0, pages.stream().filter(page -> page.firstTime() < time).count() - 1);
    return (long) index * PAGE_ROWS + page(index).stream().filter(row -> row.time() < time).count();
  }

  /** Reads a page at a time. */
  @Override
  public Iterator<HistoryRow> iterator() {
    return IntStream.rangeClosed(0, pages.size())
        .boxed()
        .flatMap(index -> page(index).stream())
        .iterator();
  }

  private List<HistoryRow> page(int index) {
    return index == pages.size() ? tail : pages.get(index).rows().get();
  }
}
