package pfclab.ui.export;

import java.awt.image.BufferedImage;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import pfclab.live.Notice;
import pfclab.live.RunStatus;
import pfclab.movie.Glimpse;
import pfclab.movie.Reel;
import pfclab.movie.Still;
import pfclab.movie.Watcher;
import pfclab.render.Snapshot;
import pfclab.render.slide.Layout;
import pfclab.render.slide.Stretch;
import pfclab.scenario.InvalidValueException;
import pfclab.storage.Document;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Background;
import pfclab.ui.state.Failures;
import pfclab.ui.state.Lab;

/** Shows what the export will look like at the time on screen. A thread of its own draws it. */
final class ExportPreview extends Pane implements AutoCloseable {
  private final Lab lab;
  private final ExportDraft draft;
  private final ImageView view = new ImageView();
  private final Label waiting = Widgets.label("", "readout");
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(Background.daemon("pfclab-preview"));
  private final AtomicBoolean outdated = new AtomicBoolean();
  private boolean busy;

  ExportPreview(Lab lab, ExportDraft draft) {
    this.lab = lab;
    this.draft = draft;
    setId("export-preview");
    setMinSize(0, 0);
    view.setManaged(false);
    waiting.setVisible(false);
    getChildren().addAll(view, waiting);
    draft.onChange(this::refresh);
    layoutBoundsProperty().subscribe(bounds -> refresh());
    visibleProperty().subscribe(shown -> refresh());
    lab.frame()
        .subscribe(
            frame -> {
              if (draft.output.get() != Output.STRIP) {
                refresh();
              }
            });
  }

  private void refresh() {
    outdated.set(true);
    if (busy
        || !isVisible()
        || getWidth() < 50
        || getHeight() < 50
        || lab.status().isEmpty()
        || thread.isShutdown()) {
      return;
    }
    outdated.set(false);
    double scale = getScene().getWindow().getOutputScaleX();
    Callable<BufferedImage> drawing;
    try {
      drawing = drawing(scale * (getWidth() - 24), scale * (getHeight() - 24));
    } catch (InvalidValueException shownByThePanel) {
      return;
    }
    busy = true;
    Background.run(
        thread,
        () -> Images.toFx(drawing.call()),
        image -> {
          view.setImage(image);
          view.setFitWidth(image.getWidth() / scale);
          view.setFitHeight(image.getHeight() / scale);
          requestLayout();
          finished();
        },
        failure -> {
          if (!(failure instanceof CancellationException)) {
            lab.notices()
                .tell(Notice.error(Failures.describe("The preview could not be drawn", failure)));
          }
          finished();
        });
  }

  private void finished() {
    busy = false;
    waiting.setVisible(false);
    if (outdated.get()) {
      refresh();
    }
  }

  private Callable<BufferedImage> drawing(double width, double height) {
    Output output = draft.output.get();
    if (output == Output.STRIP) {
      Still strip = draft.still().fittedInto(width, height);
      Callable<Reel> reel = lab.reelFor(strip.anchors());
      waiting.setText("Computing the snapshots…");
      waiting.setVisible(true);
      return () -> strip.render(reel.call(), Watcher.silent(outdated::get));
    }
    Layout layout = draft.layout().withSize(draft.size.get().fittedInto(width, height));
    Stretch stretch = draft.stretch();
    RunStatus status = lab.status().orElseThrow();
    Document document = status.opened().with(status.scenario()).with(lab.view().get());
    Future<Snapshot> copy = lab.snapshot();
    return () -> {
      Snapshot snapshot = copy.get();
      if (!snapshot.grid().equals(document.scenario().grid())) {
        throw new CancellationException("another run is on its way");
      }
      Glimpse glimpse = new Glimpse(document, snapshot, status.curves());
      return output.isChartsAlone()
          ? glimpse.chartsOf(layout, stretch)
          : glimpse.frameOf(layout, stretch);
    };
  }

  @Override
  protected void layoutChildren() {
    view.setX(Math.rint((getWidth() - view.getFitWidth()) / 2));
    view.setY(Math.rint((getHeight() - view.getFitHeight()) / 2));
    waiting.autosize();
    waiting.relocate(Math.rint((getWidth() - waiting.getWidth()) / 2), 12);
  }

  @Override
  public void close() {
    outdated.set(true);
    thread.shutdownNow();
  }
}
