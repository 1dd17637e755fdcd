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
import pfclab.analysis.Tally;
import pfclab.live.RenderWorker;
import pfclab.live.RunStatus;
import pfclab.movie.Glimpse;
import pfclab.movie.Reel;
import pfclab.movie.Still;
import pfclab.movie.Watcher;
import pfclab.render.Trail;
import pfclab.render.chart.ChartKind;
import pfclab.render.slide.Layout;
import pfclab.render.slide.Stretch;
import pfclab.scenario.InvalidValueException;
import pfclab.storage.ViewSettings;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Lab;

/** Shows what the export will look like at the time on screen. */
final class ExportPreview extends StackPane {
  private final Lab lab;
  private final ExportDraft draft;

  ExportPreview(Lab lab, ExportDraft draft, ObservableValue<Boolean> shown) {
    this.lab = lab;
    this.draft = draft;
    setId("export-preview");
    setMinSize(0, 0);
    DrawnImage image = new DrawnImage(lab, shown, Duration.millis(1), this::drawing);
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
    lab.frame().subscribe(frame -> follow.run());
    lab.tallies().latest().subscribe(tallies -> follow.run());
    lab.tallies()
        .keepWhile(
            Bindings.createBooleanBinding(
                () -> shown.getValue() && draft.charts.stream().anyMatch(ChartKind::isOfTheCrystal),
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
    Stretch stretch = draft.stretch();
    ViewSettings view = lab.view().get();
    List<Tally> tallies = lab.tallies().latest().get();
    List<Trail> trails = lab.trails().latest().get();
    Future<RenderWorker.Shown> copy = lab.shown();
    return () -> {
      RunStatus status = copy.get().status();
      Glimpse glimpse =
          new Glimpse(
              status.opened().with(status.scenario()).with(view),
              copy.get().snapshot(),
              status.curves().with(tallies),
              trails);
      return output.isChartsAlone()
          ? glimpse.chartsOf(layout, stretch)
          : glimpse.frameOf(layout, stretch);
    };
  }

  private Callable<BufferedImage> strip(DrawnImage.Room room) {
    try {
      Still strip = draft.still().fittedInto(room.width(), room.height());
      Callable<Reel> reel = lab.reelFor(strip.anchors());
      return () -> strip.render(reel.call(), Watcher.silent(room.outdated()));
    } catch (InvalidValueException shownByThePanel) {
      return () -> {
        throw new CancellationException();
      };
    }
  }
}
