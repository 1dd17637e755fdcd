package pfclab.live;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Curves;
import pfclab.analysis.Hint;
import pfclab.document.ColorRange;
import pfclab.document.ViewSettings;
import pfclab.render.Scale;
import pfclab.render.Viewport;
import pfclab.render.field.LineSample;
import pfclab.render.field.RunsRenderer;
import pfclab.render.field.SpaceTime;
import pfclab.scenario.Point;
import pfclab.scenario.Variant;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/**
 * The thread that makes the heatmap's pixels. It draws only the newest snapshot, and only once the
 * screen has taken the last frame. Nothing here makes the solver or the screen wait.
 */
public final class RenderWorker implements AutoCloseable {
  /** A snapshot, and the status of the same moment. */
  public record Shown(Snapshot snapshot, RunStatus status) {}

  private record Request(Camera camera, ViewSettings view, List<LineSample> lineSamples) {}

  private final AtomicReference<@Nullable Shown> offered = new AtomicReference<>();
  private final AtomicReference<@Nullable Snapshot> spare = new AtomicReference<>();
  private final AtomicReference<@Nullable Frame> finished = new AtomicReference<>();
  private final Queue<CompletableFuture<Shown>> copiesWanted = new ConcurrentLinkedQueue<>();
  private final Runnable onNews;
  private final Thread thread = new Thread(this::work, "pfclab-render");
  private volatile Request request = new Request(Camera.WHOLE, ViewSettings.DEFAULT, List.of());
  private volatile @Nullable Point probe;
  private volatile double probed = Double.NaN;
  private volatile boolean closed;

  // The rest belongs to its thread. The screen copies out of one set while the other is drawn.
  private final RunsRenderer renderer = new RunsRenderer();
  private final int[][][] buffers = new int[2][Variant.MOST + 1][0];
  private int next;

  /**
   * {@code onNews} is called on its thread when there is a frame to take, or another probed value.
   */
  public RenderWorker(Runnable onNews) {
    this.onNews = onNews;
    thread.setDaemon(true);
    thread.start();
  }

  public void show(Camera camera, ViewSettings view, List<LineSample> lineSamples) {
    request = new Request(camera, view, lineSamples);
    LockSupport.unpark(thread);
  }

  /** The newest frame, if there is one that has not been taken. */
  public Optional<Frame> takeFrame() {
    Frame frame = finished.getAndSet(null);
    if (frame != null) {
      LockSupport.unpark(thread);
    }
    return Optional.ofNullable(frame);
  }

  /** Asks for the density at a place, or at none, from now on. */
  public void probe(@Nullable Point place) {
    probe = place;
    LockSupport.unpark(thread);
  }

  /** The density at the probe, or NaN if it is not known. */
  public double probed() {
    return probed;
  }

  /** A copy of what was drawn last. */
  public Future<Shown> copyOfShown() {
    CompletableFuture<Shown> copy = new CompletableFuture<>();
    copiesWanted.add(copy);
    LockSupport.unpark(thread);
    return copy;
  }

  boolean wantsSnapshot() {
    return offered.get() == null;
  }

  /** A buffer for the next snapshot. One that was offered, and is not yet drawn, is taken back. */
  Snapshot spareSnapshot(Grid grid) {
    Shown outdated = offered.getAndSet(null);
    Snapshot snapshot = outdated != null ? outdated.snapshot() : spare.getAndSet(null);
    return snapshot != null && snapshot.grid().equals(grid) ? snapshot : new Snapshot(grid);
  }

  void offer(Snapshot snapshot, RunStatus status) {
    offered.set(new Shown(snapshot, status));
    LockSupport.unpark(thread);
  }

  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
  }

  private void work() {
    Shown current = null;
    Request drawn = null;
    while (!closed) {
      Shown newer = finished.get() == null ? offered.getAndSet(null) : null;
      if (newer != null) {
        spare.set(current == null ? null : current.snapshot());
        current = newer;
        drawn = null;
      }
      Request wanted = request;
      if (current != null && finished.get() == null && !wanted.equals(drawn)) {
        finished.set(draw(current, wanted));
        drawn = wanted;
        onNews.run();
      }
      while (current != null && !copiesWanted.isEmpty()) {
        copiesWanted.remove().complete(new Shown(current.snapshot().copy(), current.status()));
      }
      Point place = probe;
      double value =
          current == null || place == null
              ? Double.NaN
              : current.snapshot().valueAt(place.x(), place.y(), place.z());
      if (Double.compare(value, probed) != 0) {
        probed = value;
        onNews.run();
      }
      LockSupport.park(this);
    }
  }

  private Frame draw(Shown shown, Request wanted) {
    Snapshot snapshot = shown.snapshot();
    RunStatus status = shown.status();
    Viewport viewport = wanted.camera().viewport(snapshot.grid());
    SpaceTime past =
        new SpaceTime(
            wanted.lineSamples(),
            0,
            Scale.roundUp(Math.max(1e-3, status.position().reached()), 1, 1.5, 2, 3, 4, 6, 8));
    List<Curves.Named> compared = status.curves().compared();
    List<Frame.Picture> pictures = new ArrayList<>();
    List<ColorRange.Fixed> ranges = new ArrayList<>();
    for (int run = 0; run < snapshot.runs().size(); run++) {
      if (buffers[next][run].length < viewport.width() * viewport.height()) {
        buffers[next][run] = new int[viewport.width() * viewport.height()];
      }
      // Compared runs share the first one's colours.
      ViewSettings view = run == 0 ? wanted.view() : wanted.view().withRange(ranges.get(0));
      ranges.add(renderer.render(snapshot, run, view, past, viewport, buffers[next][run]));
      pictures.add(
          new Frame.Picture(
              IntBuffer.wrap(buffers[next][run]),
              compared.isEmpty()
                  ? ""
                  : compared.get(run).name() + "\n" + RunsRenderer.detailOf(snapshot, run, view)));
    }
    next = 1 - next;
    return new Frame(
        pictures,
        viewport,
        wanted.view().on(snapshot.grid()),
        ranges.get(0),
        Hint.at(snapshot, status.scenario()),
        status);
  }
}
