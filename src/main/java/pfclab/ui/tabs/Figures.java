package pfclab.ui.tabs;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import pfclab.analysis.Analyser;
import pfclab.analysis.Place;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.live.RenderWorker;
import pfclab.live.ZoneSummary;
import pfclab.model.Conditions;
import pfclab.render.chart.DiffractionPicture;
import pfclab.render.chart.EquationPicture;
import pfclab.render.chart.GrowthChart;
import pfclab.render.chart.PhaseView;
import pfclab.render.chart.ProfileChart;
import pfclab.render.field.DiffractionLayer;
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
import pfclab.ui.state.TheoryFeed;

/** Makes pictures that follow the run. One that does not suit the run's grid is disabled. */
public final class Figures {
  private static final Duration FOLLOWING_THE_RUN = Duration.millis(120);
  private static final Duration FOLLOWING_THE_LINE = Duration.millis(100);
  private static final Duration FOLLOWING_A_DRAG = Duration.millis(15);

  private final PictureSource pictures;
  private final ShownRun run;
  private final RunControls controls;
  private final Appearance appearance;
  private final ObservableValue<Conditions> conditions;
  private final ObjectProperty<PhaseView> phaseView;
  private final List<ObservableValue<Boolean>> readersOfTheory = new ArrayList<>();

  public Figures(PictureSource pictures, RunControls controls, Appearance appearance) {
    this.pictures = pictures;
    run = pictures.run();
    this.controls = controls;
    this.appearance = appearance;
    conditions =
        Bindings.createObjectBinding(
            controls::conditions,
            controls.value(Parameter.EPSILON),
            controls.value(Parameter.MODE_PENALTY),
            controls.value(Parameter.MEAN),
            run.scenario());
    phaseView = run.state().choice(work -> PhaseView.WHOLE);
    conditions.subscribe(
        (before, after) -> {
          askForTheory();
          if (!phaseView.get().shows(after)) {
            phaseView.set(PhaseView.about(after, phaseView.get().zoom()));
          }
        });
  }

  /** The values on the controls. Their mean leaves out the walls. */
  ObservableValue<Conditions> conditions() {
    return conditions;
  }

  /** Makes a picture that is drawn again whenever the conditions change. */
  private DrawnImage ofConditions(
      String id, ObservableValue<Boolean> shown, Function<Room, Callable<BufferedImage>> drawer) {
    DrawnImage image = new DrawnImage(pictures, appearance, shown, FOLLOWING_A_DRAG, drawer);
    image.setId(id);
    image.refreshOn(conditions);
    return image;
  }

  /**
   * Makes a picture of the relaxed cells. It waits until those of this material and box are known.
   */
  DrawnImage ofTheory(
      String id,
      ObservableValue<Boolean> shown,
      BiFunction<TheoryFeed.Known, Room, Callable<BufferedImage>> drawer) {
    readersOfTheory.add(shown);
    shown.subscribe(any -> askForTheory());
    DrawnImage image =
        ofConditions(
            id,
            shown,
            room ->
                pictures
                    .theory()
                    .known()
                    .get()
                    .filter(this::isOfThisRun)
                    .map(known -> drawer.apply(known, room))
                    .orElse(() -> room.saying("Computing…")));
    image.refreshOn(pictures.theory().known());
    return image;
  }

  private boolean isOfThisRun(TheoryFeed.Known known) {
    Conditions old = known.theory().conditions();
    Conditions now = conditions.getValue();
    return old.material() == now.material() && old.dimension() == now.dimension();
  }

  private void askForTheory() {
    pictures
        .theory()
        .want(
            Optional.of(conditions.getValue())
                .filter(any -> readersOfTheory.stream().anyMatch(ObservableValue::getValue)));
  }

  DrawnImage equation(ObservableValue<Boolean> shown) {
    DrawnImage image =
        ofConditions(
            "equation",
            shown,
            room -> {
              Conditions now = conditions.getValue();
              ZoneSummary zones = run.zones().getValue();
              EquationPicture.Terms terms =
                  new EquationPicture.Terms(
                      controls.value(Parameter.THERMAL_NOISE).get() > 0,
                      zones.hasHeat(),
                      zones.hasPotential());
              return () ->
                  EquationPicture.of(now, terms, room.width(), room.height(), room.style());
            });
    image.refreshOn(controls.value(Parameter.THERMAL_NOISE), run.zones());
    return image;
  }

  DrawnImage relaxedCrystals(ObservableValue<Boolean> shown) {
    return ofTheory(
        "relaxed-crystal",
        shown,
        (known, room) ->
            () ->
                EquationPicture.ofTheCrystals(
                    known.theory(), room.width(), room.height(), room.style()));
  }

  public Pane phaseDiagram(ObservableValue<Boolean> shown) {
    return new SteeringDiagram(this, controls, phaseView, shown);
  }

  public DrawnImage growthRate(ObservableValue<Boolean> shown) {
    DrawnImage image =
        ofConditions(
            "growth-rate",
            shown,
            room -> {
              Conditions now = conditions.getValue();
              Grid grid = run.grid();
              return () ->
                  room.fill(GrowthChart.of(grid, now.energy(), now.mean(), room.style())).image();
            });
    image.refreshOn(run.scenario());
    return image;
  }

  public DrawnImage diffraction(ObservableValue<Boolean> shown) {
    Analyser analyser = new Analyser();
    DrawnImage image =
        new DrawnImage(
            pictures, appearance, shown, FOLLOWING_THE_RUN, room -> drawing(analyser, room));
    image.setId("diffraction");
    image.refreshOn(run.frame());
    image.disableProperty().bind(run.ofGrid(grid -> !Layer.DIFFRACTION.suits(grid)));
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
    ViewSettings view = pictures.display().view().get();
    return () -> {
      Snapshot snapshot = copy.get().snapshot();
      if (!Layer.DIFFRACTION.suits(snapshot.grid())) {
        throw new CancellationException();
      }
      return DiffractionPicture.of(
          DiffractionLayer.patternOf(analyser.of(snapshot), view, snapshot.grid()),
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
