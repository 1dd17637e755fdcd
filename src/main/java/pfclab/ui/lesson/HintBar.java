package pfclab.ui.lesson;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.analysis.BoxFit;
import pfclab.analysis.Hint;
import pfclab.live.Frame;
import pfclab.live.RunStatus;
import pfclab.model.Lattice;
import pfclab.render.field.Legend;
import pfclab.scenario.GridChoice;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Point;
import pfclab.scenario.Region;
import pfclab.scenario.Resolution;
import pfclab.scenario.Scenario;
import pfclab.scenario.StepChoice;
import pfclab.spectral.Grid;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.ShownRun;

/** A hint over the top of the picture, with a button where one click would help. */
public final class HintBar extends HBox {
  /** A state that a drag only passes through needs no hint. */
  private static final Duration DELAY = Duration.seconds(0.8);

  /** Every run is slow for a moment after its start and after a seed. */
  private static final Duration DELAY_FOR_SPEED = Duration.seconds(4);

  private static final Hint TOO_SLOW =
      new Hint(
          Hint.Kind.TOO_SLOW,
          "The solver cannot keep up with this speed. Fast takes far fewer steps.");

  private static final double FAINT_NOISE = 0.05;
  private static final Set<Hint.Kind> ABOUT_THE_LIQUID =
      Set.of(
          Hint.Kind.WRONG_LATTICE,
          Hint.Kind.MELTED_SEEDS,
          Hint.Kind.STABLE_LIQUID,
          Hint.Kind.FLAT_FIELD);

  private final RunControls controls;
  private final ShownRun run;
  private final Seeds seeds;
  private final ObservableValue<Optional<Hint>> due;
  private boolean fastDeclined;

  public HintBar(
      RunControls controls, Seeds seeds, Appearance appearance, ObservableValue<Boolean> allowed) {
    this.controls = controls;
    run = controls.run();
    this.seeds = seeds;
    setId("hint");
    getStyleClass().addAll("row", "compact");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.TOP_CENTER);
    // The colour bar stays clear.
    appearance
        .em()
        .subscribe(
            em ->
                StackPane.setMargin(
                    this, new Insets(8, (Legend.WIDTH_IN_EMS + 3.5) * em.doubleValue(), 0, 12)));
    setVisible(false);
    PauseTransition wait = new PauseTransition(DELAY);
    wait.setOnFinished(event -> setVisible(true));
    due =
        Bindings.createObjectBinding(
            () -> run.frame().get().filter(frame -> allowed.getValue()).flatMap(this::hintOf),
            run.frame(),
            allowed);
    due.subscribe(
        hint -> {
          wait.stop();
          setVisible(false);
          if (hint.isPresent()) {
            show(hint.get());
            wait.setDuration(hint.get().equals(TOO_SLOW) ? DELAY_FOR_SPEED : DELAY);
            wait.playFromStart();
          }
        });
  }

  /** Hints about the liquid are held back under a caption, whose question they might answer. */
  private Optional<Hint> hintOf(Frame frame) {
    RunStatus status = frame.status();
    boolean captioned =
        !status.opened().lessonFor(status.scenario()).textAt(status.time()).isEmpty();
    return frame
        .hint()
        .filter(
            hint ->
                status.position().seeking().isEmpty()
                    && !(captioned && ABOUT_THE_LIQUID.contains(hint.kind())))
        .or(() -> Optional.of(TOO_SLOW).filter(hint -> fastWouldHelp(frame)));
  }

  /** Fast would make compared runs alike, and does nothing for uniform steps. */
  private boolean fastWouldHelp(Frame frame) {
    RunStatus status = frame.status();
    double speed = frame.view().speed();
    return !fastDeclined
        && Double.isFinite(speed)
        && status.fallsShortOf(speed)
        && status.control(Parameter.ERROR) == 0
        && !status.scenario().settings().uniformSteps()
        && status.opened().variants().isEmpty();
  }

  private void show(Hint hint) {
    Label text = Widgets.paragraph(hint.text());
    text.setId("hint-text");
    getChildren().setAll(new FontIcon(Feather.HELP_CIRCLE), text, Widgets.spacer());
    remedy(hint.kind()).ifPresent(getChildren()::add);
    getChildren()
        .add(
            Widgets.iconButton(
                Feather.X,
                "dismiss-hint",
                "Close this hint",
                () -> {
                  fastDeclined |= hint.equals(TOO_SLOW);
                  setVisible(false);
                }));
  }

  private Optional<Button> remedy(Hint.Kind kind) {
    return switch (kind) {
      case TOO_SLOW ->
          button(
              "Use Fast",
              "Goes on with third-order steps that are chosen by their error.",
              () -> controls.choose(StepChoice.FAST));
      case NO_CRYSTAL, WRONG_LATTICE -> Optional.empty();
      case MELTED_SEEDS, STABLE_LIQUID ->
          button(
              "Place a large seed",
              "Places a crystal eight atoms wide in the middle.",
              this::placeLargeSeed);
      case FLAT_FIELD -> button("Add noise", "Adds faint noise everywhere.", this::addNoise);
      case STRAINED_BOX ->
          restartButton(
              "Fit the box and restart",
              "Makes the box a whole number of the lattice's cells.",
              BoxFit.of(
                      run.scenario().get(),
                      controls.freeEnergy(),
                      controls.value(Parameter.MEAN).get())
                  .map(BoxFit::fitted));
      case COARSE_GRID ->
          restartButton(
              "Refine and restart", "Gives the grid a point for each unit of length.", finerGrid());
    };
  }

  private void placeLargeSeed() {
    Region disk =
        Region.disk(
            Point.middleOf(run.grid()),
            Math.max(8 * Lattice.TYPICAL_SPACING, run.scenario().get().recipe().seedSize()));
    seeds.place(seeds.draft(Patch.Kind.CRYSTAL, disk));
  }

  private void addNoise() {
    Point middle = Point.middleOf(run.grid());
    Region box =
        new Region(Region.Shape.EVERYWHERE, middle, List.of(seeds.size().get()), List.of());
    seeds.place(seeds.draft(Patch.Kind.NOISE, box).withAmplitude(OptionalDouble.of(FAINT_NOISE)));
  }

  private Optional<Button> restartButton(String text, String help, Optional<Grid> better) {
    return better.flatMap(
        grid -> button(text, help, () -> controls.restartIfAllowed(old -> old.withGrid(grid))));
  }

  private Optional<Grid> finerGrid() {
    Scenario scenario = run.scenario().get();
    double stretch =
        Resolution.of(scenario.material(), run.grid()).pointsPerAtom()
            / Resolution.coarsestOf(scenario).pointsPerAtom();
    List<Long> points =
        GridChoice.pointsFor(
            scenario.material(),
            run.grid().size().stream().map(length -> stretch * length).toList());
    return run.budget().fits(points) && run.scenario().get().startField().isEmpty()
        ? Optional.of(new Grid(run.grid().size(), points.stream().map(Long::intValue).toList()))
        : Optional.empty();
  }

  private static Optional<Button> button(String text, String help, Runnable action) {
    return Optional.of(Widgets.button(text, "hint-remedy", help, action));
  }
}
