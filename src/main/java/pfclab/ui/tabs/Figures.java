package pfclab.ui.tabs;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import pfclab.analysis.Analyser;
import pfclab.analysis.Place;
import pfclab.live.RenderWorker;
import pfclab.live.ZoneSummary;
import pfclab.render.chart.DiffractionPicture;
import pfclab.render.chart.GrowthChart;
import pfclab.render.chart.ProfileChart;
import pfclab.scenario.Parameter;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.files.BadInputException;
import pfclab.ui.controls.DrawnImage;
import pfclab.ui.controls.DrawnImage.Room;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.PictureSource;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.ShownRun;

/** Makes pictures that follow the run. One that does not suit the run's grid is disabled. */
public final class Figures {
  private static final Duration FOLLOWING_THE_RUN = Duration.millis(120);
  private static final Duration FOLLOWING_THE_LINE = Duration.millis(100);
  private static final Duration FOLLOWING_A_DRAG = Duration.millis(15);

  /** Draws a figure of the one-mode theory, at the values on the controls. */
  interface Theory {
    BufferedImage draw(Values values, Room room);
  }

  /** What such a figure is drawn for. The {@code mean} leaves out the walls. */
  record Values(Grid grid, double epsilon, double mean, boolean noisy, ZoneSummary zones) {}

  private final PictureSource pictures;
  private final ShownRun run;
  private final RunControls controls;
  private final Appearance appearance;

  public Figures(PictureSource pictures, RunControls controls, Appearance appearance) {
    this.pictures = pictures;
    run = pictures.run();
    this.controls = controls;
    this.appearance = appearance;
  }

  DrawnImage ofTheory(String id, ObservableValue<Boolean> shown, Theory theory) {
    DrawnImage image =
        new DrawnImage(
            pictures, appearance, shown, FOLLOWING_A_DRAG, room -> drawing(theory, room));
    image.setId(id);
    image.refreshOn(
        controls.value(Parameter.EPSILON),
        controls.value(Parameter.MEAN),
        controls.value(Parameter.THERMAL_NOISE),
        run.zones(),
        run.scenario());
    return image;
  }

  private Callable<BufferedImage> drawing(Theory theory, Room room) {
    ZoneSummary zones = run.zones().getValue();
    Values values =
        new Values(
            run.grid(),
            controls.value(Parameter.EPSILON).get(),
            controls.value(Parameter.MEAN).get(),
            controls.value(Parameter.THERMAL_NOISE).get() > 0,
            zones);
    return () -> theory.draw(values, room);
  }

  public Pane phaseDiagram(ObservableValue<Boolean> shown) {
    return new SteeringDiagram(this, controls, shown);
  }

  public DrawnImage growthRate(ObservableValue<Boolean> shown) {
    return ofTheory(
        "growth-rate",
        shown,
        (values, room) ->
            room.fill(GrowthChart.of(values.grid(), values.epsilon(), values.mean(), room.style()))
                .image());
  }

  public DrawnImage diffraction(ObservableValue<Boolean> shown) {
    Analyser analyser = new Analyser();
    DrawnImage image =
        new DrawnImage(
            pictures, appearance, shown, FOLLOWING_THE_RUN, room -> drawing(analyser, room));
    image.setId("diffraction");
    image.refreshOn(run.frame());
    image.disableProperty().bind(run.ofGrid(grid -> grid.dimension() != 2));
    return image;
  }

  private Callable<BufferedImage> drawing(Analyser analyser, Room room) {
    Optional<String> reason = run.whyNot(MemoryBudget.Analysis.LAYERS);
    if (reason.isPresent()) {
      return () -> {
        throw new BadInputException("The diffraction pattern is not shown: " + reason.get());
      };
    }
    Future<RenderWorker.Shown> copy = pictures.copyOfShown();
    return () -> {
      Snapshot snapshot = copy.get().snapshot();
      if (snapshot.grid().dimension() != 2) {
        throw new CancellationException();
      }
      return DiffractionPicture.of(
          analyser.of(snapshot).diffraction(),
          snapshot.freeEnergy(),
          room.width(),
          room.height(),
          room.style());
    };
  }

  /** The density along the line between two places. */
  DrawnImage profile(ObservableValue<Boolean> shown, ObservableValue<List<Place>> line) {
    DrawnImage image =
        new DrawnImage(
            pictures,
            appearance,
            shown,
            FOLLOWING_THE_LINE,
            room -> drawing(line.getValue(), room));
    image.setId("profile");
    image.refreshOn(run.frame(), line);
    return image;
  }

  private Callable<BufferedImage> drawing(List<Place> ends, Room room) {
    Future<RenderWorker.Shown> copy = pictures.copyOfShown();
    double z = pictures.display().view().get().heightOfSlice(run.grid());
    return () ->
        room.fill(ProfileChart.of(copy.get().snapshot(), ends.get(0), ends.get(1), z, room.style()))
            .image();
  }
}
