package pfclab.live;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Curves;
import pfclab.analysis.Hint;
import pfclab.document.Camera;
import pfclab.document.ShotTrack;
import pfclab.document.ViewSettings;
import pfclab.render.Colormap;
import pfclab.render.Scale;
import pfclab.render.Viewport;
import pfclab.render.field.Legend;
import pfclab.render.field.LineSample;
import pfclab.render.field.Probe;
import pfclab.render.field.RunsRenderer;
import pfclab.render.field.SpaceTime;
import pfclab.scenario.Variant;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;

/**
 * The thread that makes the heatmap's pixels. It draws only the newest snapshot, and stays at most
 * one frame ahead of the screen. Nothing here makes the solver or the screen wait.
 */
public final class RenderWorker implements AutoCloseable {
  /** A snapshot, and the status of the same moment. */
  public record Shown(Snapshot snapshot, RunStatus status) {}

  private static final String FAILURE = "The picture could not be drawn";

  private static final long NANOS_BETWEEN_HINTS = TimeUnit.MILLISECONDS.toNanos(250);

  /** The room that each picture has, in device pixels. */
  public record Room(int width, int height) {
    /** The room that is assumed until the window has been laid out. */
    public static final Room USUAL = new Room(512, 512);

    public Viewport viewport(Camera camera, Grid grid) {
      return Viewport.of(camera, grid, width, height);
    }
  }

  private record Request(
      Room room, ShotTrack.Blend blend, List<LineSample> lineSamples, boolean onWhite) {
    ViewSettings view() {
      return blend.to();
    }
  }

  private final AtomicReference<@Nullable Shown> offered = new AtomicReference<>();
  private final AtomicReference<@Nullable Snapshot> spare = new AtomicReference<>();
  private final AtomicReference<@Nullable Frame> finished = new AtomicReference<>();
  private final Queue<CompletableFuture<Shown>> copiesWanted = new ConcurrentLinkedQueue<>();
  private final Runnable onNews;
  private final MemoryBudget budget;
  private final Worker worker;
  private final Runnable wake;
  private volatile Request request =
      new Request(Room.USUAL, ShotTrack.Blend.of(ViewSettings.DEFAULT), List.of(), false);
  private volatile @Nullable Probe probe;
  private volatile String probed = "";
  private volatile boolean drawing;
  private volatile boolean closed;

  // Only its thread uses the rest. Of the three sets of buffers, the screen may be copying one
  // while another waits for it and the third is drawn.
  private RunsRenderer renderer = new RunsRenderer(false);
  private @Nullable RunsRenderer fading;
  private int[] faded = new int[0];
  private final int[][][] buffers = new int[3][Variant.MOST + 1][0];
  private int next;
  private Optional<Hint> hint = Optional.empty();
  private long hintFound;
  private @Nullable Shown current;
  private @Nullable Request drawn;
  private @Nullable Frame waiting;

  /**
   * Both callbacks are called on its thread: {@code onNews} when there is a new frame or probed
   * value.
   */
  public RenderWorker(MemoryBudget budget, Runnable onNews, Consumer<Notice> notices) {
    this.budget = budget;
    this.onNews = onNews;
    worker = new Worker("render", Runnable::run, notices);
    wake = worker.onDemand(this::work, FAILURE);
  }

  public void show(Room room, ShotTrack.Blend blend, List<LineSample> lineSamples) {
    request = new Request(room, blend, lineSamples, request.onWhite());
    wake.run();
  }

  /** Whether the picture lies on a white ground, from now on. */
  public void drawOnWhite(boolean onWhite) {
    request = new Request(request.room(), request.blend(), request.lineSamples(), onWhite);
    wake.run();
  }

  /** The newest frame, if there is one that has not been taken. */
  public Optional<Frame> takeFrame() {
    Frame frame = finished.getAndSet(null);
    if (frame != null) {
      wake.run();
    }
    return Optional.ofNullable(frame);
  }

  /** Asks what the picture shows at a place, or at none, from now on. */
  public void probe(@Nullable Probe place) {
    probe = place;
    wake.run();
  }

  /** What the picture shows at the probe, in words. It is empty if that is not known. */
  public String probed() {
    return probed;
  }

  /** A copy of what was drawn last. Closing cancels it. */
  public Future<Shown> copyOfShown() {
    CompletableFuture<Shown> copy = new CompletableFuture<>();
    copiesWanted.add(copy);
    wake.run();
    if (closed) {
      copy.cancel(false);
    }
    return copy;
  }

  /** Whether all that was offered has been drawn. */
  boolean isIdle() {
    return wantsSnapshot() && !drawing;
  }

  boolean hasFrame() {
    return finished.get() != null;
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
    wake.run();
  }

  @Override
  public void close() {
    closed = true;
    worker.close();
    copiesWanted.forEach(copy -> copy.cancel(false));
  }

  private void work() {
    drawing = true;
    Shown newest = offered.get();
    // The answer to a command need not wait behind a frame from before it.
    if (waiting != null
        && newest != null
        && newest.status().commandsDone() > waiting.status().commandsDone()) {
      waiting = null;

      drawn = null;
    }
    handOver();
    Shown newer = waiting == null ? offered.getAndSet(null) : null;
    if (newer != null) {
      if (current != null && !current.status().opening().equals(newer.status().opening())) {
        // Opening a lesson clears the notice, so a picture that still fails needs a new one.
        worker.failures().forgetRecurring();
      }
      spare.set(current == null ? null : current.snapshot());
      current = newer;
      drawn = null;
    }
    Shown shown = current;
    if (shown == null) {
      drawing = false;
      return;
    }
    Request wanted = request;
    if (waiting == null && !wanted.equals(drawn)) {
      drawn = wanted;
      waiting = drawOrLeaveBlank(shown, wanted);
      handOver();
    }
    drawing = false;
    while (!copiesWanted.isEmpty()) {
      // This passes a failure to copy on to whoever is waiting for the copy.
      Future<Shown> unused =
          copiesWanted
              .remove()
              .completeAsync(
                  () -> new Shown(shown.snapshot().copy(), shown.status()), Runnable::run);
    }
    Probe place = probe;
    String value = place == null ? "" : renderer.readingAt(shown.snapshot(), wanted.view(), place);
    if (!value.equals(probed)) {
      probed = value;
      onNews.run();
    }
  }

  private void handOver() {
    if (waiting != null && finished.compareAndSet(null, waiting)) {
      waiting = null;
      // Only a frame that goes to the screen uses up a set of buffers.
      next = (next + 1) % buffers.length;
      onNews.run();
    }
  }

  /** The controls and the charts need the status, even if the picture cannot be drawn. */
  private Frame drawOrLeaveBlank(Shown shown, Request wanted) {
    Viewport viewport = wanted.room().viewport(wanted.view().camera(), shown.snapshot().grid());
    // The window says why, and changes its own view to match.
    boolean declined =
        budget
            .forRuns(
                shown.snapshot().runs().stream().flatMap(run -> run.scenario().stream()).toList())
            .whyNot(
                MemoryBudget.Analysis.LAYERS,
                shown.snapshot().grid(),
                shown.snapshot().runs().size())
            .isPresent();
    ShotTrack.Blend blend =
        declined ? ShotTrack.Blend.of(wanted.view().withoutAnalysis()) : wanted.blend();
    try {
      return draw(
          shown,
          new Request(wanted.room(), blend, wanted.lineSamples(), wanted.onWhite()),
          viewport);
    } catch (RuntimeException | Error failure) {
      // Its buffers may be what has filled the memory.
      renderer = new RunsRenderer(wanted.onWhite());
      worker.failures().reportRecurring(FAILURE, failure);
      return new Frame(
          List.of(), viewport, wanted.view(), Optional.empty(), ZoneSummary.NONE, shown.status());
    }
  }

  private Frame draw(Shown shown, Request wanted, Viewport viewport) {
    Snapshot snapshot = shown.snapshot();
    RunStatus status = shown.status();
    if (renderer.isOnWhite() != wanted.onWhite()) {
      renderer = new RunsRenderer(wanted.onWhite());
      fading = null;
    }

    SpaceTime past =
        new SpaceTime(
            wanted.lineSamples(),
            0,
            Scale.roundUp(Math.max(1e-3, status.position().reached()), 1, 1.5, 2, 3, 4, 6, 8));
    List<Curves.Named> compared = status.curves().compared();
    List<Frame.Picture> pictures = new ArrayList<>();
    int runs = snapshot.runs().size();
    List<ViewSettings> panes =
        renderer.sharedByTheRuns(snapshot, wanted.view().on(snapshot.grid())).panes(runs);
    for (int pane = 0; pane < panes.size(); pane++) {
      if (buffers[next][pane].length < viewport.width() * viewport.height()) {
        buffers[next][pane] = new int[viewport.width() * viewport.height()];
      }
      ViewSettings view = panes.get(pane);
      Legend legend = renderer.render(snapshot, pane, view, past, viewport, buffers[next][pane]);
      pictures.add(
          new Frame.Picture(
              IntBuffer.wrap(buffers[next][pane]),
              legend,
              compared.isEmpty()
                  ? ""
                  : (compared.get(pane).name()
                          + "\n"
                          + RunsRenderer.detailOf(snapshot, pane, view, status.opened()))
                      .strip(),
              RunsRenderer.viewportOf(snapshot, pane, viewport),
              RunsRenderer.runOf(snapshot, pane).deformation(),
              renderer.spheresOf(snapshot, pane, view)));
    }
    if (wanted.blend().isFading() && wanted.blend().from().panes(runs).size() == panes.size()) {
      mixIn(wanted.blend(), snapshot, past, viewport, pictures);
    } else {
      fading = null;
    }
    return new Frame(
        pictures,
        viewport,
        wanted.view().on(snapshot.grid()),
        hintFor(snapshot, status),
        ZoneSummary.of(snapshot),
        status);
  }

  /** A picture keeps the earlier legend while that layer has the larger share. */
  private void mixIn(
      ShotTrack.Blend blend,
      Snapshot snapshot,
      SpaceTime past,
      Viewport viewport,
      List<Frame.Picture> pictures) {
    fading = fading == null ? new RunsRenderer(renderer.isOnWhite()) : fading;
    int count = viewport.width() * viewport.height();
    faded = faded.length < count ? new int[count] : faded;
    List<ViewSettings> panes =
        fading.sharedByTheRuns(snapshot, blend.from()).panes(snapshot.runs().size());
    for (int pane = 0; pane < panes.size(); pane++) {
      Legend legend = fading.render(snapshot, pane, panes.get(pane), past, viewport, faded);
      if (blend.share() < 0.5) {
        pictures.set(pane, pictures.get(pane).withLegend(legend));
      }
      int[] pixels = buffers[next][pane];
      for (int i = 0; i < count; i++) {
        pixels[i] = Colormap.mix(pixels[i], faded[i], 1 - blend.share());
      }
    }
  }

  /** It takes a pass over the field, which a playing run need not make for every picture. */
  private Optional<Hint> hintFor(Snapshot snapshot, RunStatus status) {
    if (!status.playing() || System.nanoTime() - hintFound > NANOS_BETWEEN_HINTS) {
      hint = Hint.at(snapshot, status.scenario());
      hintFound = System.nanoTime();
    }
    return hint;
  }
}
