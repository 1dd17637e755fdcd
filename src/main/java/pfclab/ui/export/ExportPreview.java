package pfclab.ui.export;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import pfclab.analysis.CrystalStats;
import pfclab.analysis.Sampled;
import pfclab.analysis.Series;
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
  private final PictureSource pictures;
  private final ExportDraft draft;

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
    Runnable follow =
        () -> {
          if (draft.output.get() != Output.STRIP) {
            image.refresh();
          }
        };
    pictures.run().frame().subscribe(frame -> follow.run());
    pictures.stats().latest().subscribe(stats -> follow.run());
    pictures
        .stats()
        .keepWhile(
            Bindings.createBooleanBinding(
                () ->
                    shown.getValue() && draft.charts.get().stream().anyMatch(Series::isOfTheField),
                shown,
                draft.charts));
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
    Future<RenderWorker.Shown> copy = pictures.copyOfShown();
    return () -> {
      RunStatus status = copy.get().status();
      ExportPreviewRenderer preview =
          new ExportPreviewRenderer(
              status.opened().with(status.scenario()).with(view),
              copy.get().snapshot(),
              status.curves().with(stats),
              lineSamples);
      return output.isChartsAlone()
          ? preview.chartsOf(layout, span)
          : preview.frameOf(layout, span);
    };
  }

  private Callable<BufferedImage> strip(DrawnImage.Room room) {
    try {
      Still strip = draft.still().fittedInto(room.width(), room.height());
      Callable<ReplaySource> replay = pictures.replayFor(strip.anchors());
      return () -> strip.render(replay.call(), ProgressMonitor.silent(room.outdated()));
    } catch (InvalidValueException shownByThePanel) {
      return () -> {
        throw new CancellationException();
      };
    }
  }
}
