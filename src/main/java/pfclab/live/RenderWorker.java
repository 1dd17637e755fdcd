package pfclab.live;

import java.nio.IntBuffer;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import pfclab.render.FrameRenderer;
import pfclab.render.Snapshot;
import pfclab.render.Viewport;
import pfclab.scenario.Point;
import pfclab.spectral.Grid;
import pfclab.storage.ColorRange;
import pfclab.storage.ViewSettings;

/**
 * The thread that makes the heatmap's pixels. It draws only the newest snapshot, and only once the
 * screen has taken the last frame. Nothing here makes the solver or the screen wait.
 */
public final class RenderWorker implements AutoCloseable {
  /** A snapshot, and the status of the same moment. */
  public record Shown(Snapshot snapshot, RunStatus status) {}

  private record Request(Camera camera, ViewSettings view) {}

  private final AtomicReference<@Nullable Shown> offered = new AtomicReference<>();
  private final AtomicReference<@Nullable Snapshot> spare = new AtomicReference<>();
  private final AtomicReference<@Nullable Frame> finished = new AtomicReference<>();
  private final Queue<CompletableFuture<Shown>> copiesWanted = new ConcurrentLinkedQueue<>();
  private final Thread thread = new Thread(this::work, "pfclab-render");
  private volatile Request request = new Request(Camera.WHOLE, ViewSettings.DEFAULT);
  private volatile @Nullable Point probe;
  private volatile double probed = Double.NaN;
  private volatile boolean closed;

  public RenderWorker() {
    thread.setDaemon(true);
    thread.start();
  }

  public void show(Camera camera, ViewSettings view) {
    request = new Request(camera, view);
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

  Snapshot spareSnapshot(Grid grid) {
    Snapshot snapshot = spare.getAndSet(null);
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
    FrameRenderer renderer = new FrameRenderer();
    // The screen copies out of one buffer while the other is drawn.
    int[][] buffers = new int[2][0];
    int next = 0;
    Shown current = null;
    Request drawn = null;
    while (!closed) {
      Shown newer = finished.get() == null ? offered.get() : null;
      if (newer != null) {
        spare.set(current == null ? null : current.snapshot());
        offered.set(null);
        current = newer;
        drawn = null;
      }
      Request wanted = request;
      if (current != null && finished.get() == null && !wanted.equals(drawn)) {
        Viewport viewport = wanted.camera().viewport(current.snapshot().grid());
        if (buffers[next].length < viewport.width() * viewport.height()) {
          buffers[next] = new int[viewport.width() * viewport.height()];
        }
        ColorRange.Fixed range =
            renderer.render(current.snapshot(), wanted.view(), viewport, buffers[next]);
        finished.set(
            new Frame(
                IntBuffer.wrap(buffers[next]),
                viewport,
                wanted.view().on(current.snapshot().grid()),
                range,
                current.snapshot().hint(current.status().scenario()),
                current.status()));
        next = 1 - next;
        drawn = wanted;
      }
      while (current != null && !copiesWanted.isEmpty()) {
        copiesWanted.remove().complete(new Shown(current.snapshot().copy(), current.status()));
      }
      Point place = probe;
      probed =
          current == null || place == null
              ? Double.NaN
              : current.snapshot().valueAt(place.x(), place.y());
      LockSupport.park(this);
    }
  }
}
