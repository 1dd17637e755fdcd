package pfclab.ui.export;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Sampled;
import pfclab.analysis.Series;
import pfclab.document.ShotTrack;
import pfclab.document.ViewSettings;
import pfclab.live.RenderWorker;
import pfclab.live.RunStatus;
import pfclab.movie.ExportPreviewRenderer;
import pfclab.movie.Still;
import pfclab.render.field.LineSample;
import pfclab.render.slide.Layout;
import pfclab.render.slide.TimeSpan;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.PictureSource;

/** Shows what the export will look like at the time on screen. */
final class ExportPreview extends StackPane {
  private static final double ZOOM_PER_SCROLL_UNIT = 1.005;

  private final PictureSource pictures;
  private final ExportDraft draft;

  private Point2D dragged = Point2D.ZERO;

  ExportPreview(
      PictureSource pictures,
      ExportDraft draft,
      Appearance appearance,
      ObservableValue<Boolean> shown) {
    this.pictures = pictures;
    this.draft = draft;

    setId("export-preview");
    setMinSize(0, 0);
    DrawnImage image =
        new DrawnImage(pictures, appearance, shown, Duration.millis(1), this::drawing);
    Label waiting = Widgets.label("Computing the snapshots…", "readout");
    waiting.visibleProperty().bind(image.busy().and(draft.output.isEqualTo(Output.STRIP)));
    setAlignment(waiting, Pos.TOP_CENTER);
    getChildren().addAll(image, waiting);
    draft.onChange(image::refresh);
    image.refreshOn(pictures.display().blend(), pictures.run().document());
    image.setOnScroll(
        event -> pictures.display().zoom(Math.pow(ZOOM_PER_SCROLL_UNIT, event.getDeltaY()), 0, 0));
    image.setOnMousePressed(event -> dragged = new Point2D(event.getX(), event.getY()));
    image.setOnMouseDragged(this::pan);
    image.setCursor(Cursor.MOVE);
    Runnable follow =
        () -> {
          if (draft.output.get() != Output.STRIP) {
            image.refresh();
          }
        };
    pictures.run().frame().subscribe(frame -> follow.run());
    pictures.stats().latest().subscribe(stats -> follow.run());
    Function<Predicate<Series>, ObservableValue<Boolean>> charting =
        kind ->
            Bindings.createBooleanBinding(
                () ->
                    shown.getValue()
                        && Stream.concat(
                                draft.charts.get().stream(),
                                pictures.display().view().get().charts().stream())
                            .anyMatch(kind),
                pictures.run().scenario(),
                shown,
                draft.charts,
                pictures.display().view());
    pictures
        .stats()
        .keepWhile(
            charting.apply(series -> series.needsSamples(pictures.run().scenario().getValue())));
    pictures.stats().numberGrainsWhile(charting.apply(Series::needsKeyTimes));
  }

  /** The field takes about two thirds of the preview's height, which is near enough for a drag. */
  private void pan(MouseEvent event) {
    Point2D moved = new Point2D(event.getX(), event.getY()).subtract(dragged);
    dragged = dragged.add(moved);

    double scale =
        pictures.display().room().get().height()
            / (0.67 * Math.min(getHeight(), getWidth() / draft.size.get().ratio()));
    pictures.display().pan(scale * moved.getX(), scale * moved.getY());
  }

  private Callable<BufferedImage> drawing(DrawnImage.Room room) {
    Output output = draft.output.get();
    if (output == Output.STRIP) {
      return strip(room);
    }
    Layout layout =
        draft.layout().withSize(draft.size.get().fittedInto(room.width(), room.height()));
    TimeSpan span = draft.span();
    ViewSettings view = pictures.display().view().get();
    Sampled<CrystalStats> stats = pictures.stats().latest().get();
    List<LineSample> lineSamples = pictures.lineSamples().latest().get().present();
    Optional<ShotTrack.Blend> blend =
        Optional.of(pictures.display().blend().get())
            .filter(shots -> draft.followsShots.getValue());
    Future<RenderWorker.Shown> copy = pictures.copyOfShown();
    return () -> {
      RunStatus status = copy.get().status();
      ExportPreviewRenderer preview =
          new ExportPreviewRenderer(
              status.opened().asRun(status.scenario()).with(view),
              copy.get().snapshot(),
              status.curves().with(stats),
              lineSamples);
      return output.isChartsAlone()
          ? preview.chartsOf(layout, span)
          : preview.frameOf(layout, span, blend);
    };
  }

  private Callable<BufferedImage> strip(DrawnImage.Room room) {
    try {
      Still strip = draft.still().fittedInto(room.width(), room.height());
      Callable<ReplaySource> replay = pictures.replayFor(strip.anchors(), draft.view());
      return () -> strip.render(replay.call(), ProgressMonitor.silent(room.outdated()));
    } catch (InvalidValueException shownByThePanel) {
      return () -> {
        throw new CancellationException();
      };
    }
  }
}
