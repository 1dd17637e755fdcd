package pfclab.ui.shell;

import java.nio.file.Path;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.Resources;
import pfclab.storage.runs.Source;
import pfclab.ui.charts.ChartsPanel;
import pfclab.ui.colors.ColorsPanel;
import pfclab.ui.colors.LayerMenu;
import pfclab.ui.compare.Checking;
import pfclab.ui.compare.ComparePanel;
import pfclab.ui.controls.Jobs;
import pfclab.ui.controls.Widgets;
import pfclab.ui.export.Studio;
import pfclab.ui.files.FileActions;
import pfclab.ui.heatmap.HeatmapView;
import pfclab.ui.heatmap.SliceBar;
import pfclab.ui.insight.InsightPanel;
import pfclab.ui.lesson.CaptionBar;
import pfclab.ui.lesson.Clicker;
import pfclab.ui.lesson.Gallery;
import pfclab.ui.lesson.HintBar;
import pfclab.ui.lesson.PresenterPanel;
import pfclab.ui.seeds.SeedsPanel;
import pfclab.ui.seeds.ToolStrip;
import pfclab.ui.start.StartPanel;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Lab;
import pfclab.ui.state.Recording;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.TimeTravel;
import pfclab.ui.state.Workspace;
import pfclab.ui.steering.SteeringPanels;
import pfclab.ui.sweep.SweepDesk;
import pfclab.ui.timeline.SeekBadge;
import pfclab.ui.timeline.TimelineBar;

/** Puts the panels together in a stage. Closing it stops every thread that they started. */
public final class MainWindow implements AutoCloseable {
  private final Lab lab;
  private final FileActions files;
  private final ChartsPanel charts;
  private final Studio studio;
  private final SweepDesk sweeps;
  private final Jobs jobs;
  private final Appearance appearance = new Appearance();
  

  /** Autosaves and the list of recent files go in {@code stateFolder}. */
  public MainWindow(Stage stage, Source source, MemoryBudget budget, Path stateFolder) {
    lab = new Lab(source, budget);
    files = new FileActions(lab, stage, stateFolder);
    source.files().stream().findFirst().ifPresent(files::noteRecent);
    TimeTravel travel = new TimeTravel(lab);
    Seeds seeds = new Seeds(lab);
    charts = new ChartsPanel(lab, travel, appearance);
    HeatmapView heatmap = new HeatmapView(lab, seeds, appearance);
    Recording recording = new Recording(lab);
    jobs = new Jobs(lab.notices());
    studio = new Studio(lab, recording, appearance, jobs, files.choosers());
    sweeps = new SweepDesk(lab, appearance, jobs, files.choosers());
    BooleanBinding steering = appearance.isIn(Workspace.STEERING);
    BooleanBinding presenting = appearance.isIn(Workspace.PRESENTING);
    BorderPane root = new BorderPane();
    // Added in the order that Tab should visit them.
    root.setTop(
        Widgets.shownWhen(
            new VBox(
                Menus.build(
                    stage, lab, seeds, travel, appearance, files, studio, new Checking(lab, jobs)),
                new TransportBar(lab, appearance, files, studio)),
            presenting.not()));
    root.setLeft(
        new StackPane(
            Widgets.shownWhen(controls(seeds), steering.and(appearance.controlsShown())),
            studio.panel(),
            sweeps.panel(),
            Widgets.shownWhen(
                new ComparePanel(lab, appearance, files), appearance.isIn(Workspace.COMPARING))));
    root.setCenter(center(heatmap, seeds, travel, recording));
    StackPane right =
        new StackPane(
            Widgets.shownWhen(
                new InsightPanel(lab, seeds, appearance, charts),
                steering.and(appearance.chartsShown())));
    root.setRight(right);
    root.setBottom(
        Widgets.shownWhen(
            new VBox(jobs, new StatusLine(lab, seeds, steering).node()), presenting.not()));
    presenting.subscribe(
        (before, after) -> {
          if (after && right.getChildren().size() == 1) {
            right
                .getChildren()
                .add(
                    Widgets.shownWhen(
                        new PresenterPanel(
                            lab,
                            seeds,
                            appearance,
                            Gallery.button(lab, appearance, files),
                            Widgets.row(
                                PlayControls.restart(lab),
                                PlayControls.play(lab),
                                PlayControls.clock(lab))),
                        presenting));
          }
          stage.setFullScreenExitHint("");
          stage.setFullScreen(after);
          heatmap.focusPicture();
        });
    Scene scene = sceneFor(stage, root);
    Theme.apply(scene, appearance);
    files.acceptDrops(scene);
    jobs.guardClosing(stage);
    new Clicker(lab, travel).listenTo(scene, presenting);
    scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> lab.endGesture());
    scene.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> lab.endGesture());
    scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> lab.endGesture());
    stage
        .getIcons()
        .add(new Image(Resources.url("assets/icons/pfclab.png").toExternalForm(), true));
    stage
        .titleProperty()
        .bind(
            lab.document()
                .map(
                    opened ->
                        opened.title().isBlank() ? "PFC Lab" : opened.title() + " – PFC Lab"));
    
    stage.show();
    heatmap.focusPicture();
    
    lab.setPlaying(source.playsAtOnce());
  }

  /** Takes all of a small screen, and most of a large one. */
  private static Scene sceneFor(Stage stage, Parent root) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double share = screen.getHeight() < 850 ? 1 : 0.9;
    stage.setWidth(share * Math.min(screen.getWidth(), 2 * screen.getHeight()));
    stage.setHeight(share * Math.min(screen.getHeight(), screen.getWidth()));
    stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
    stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
    // Some window managers open the window at its minimum size, so that is relaxed only later.
    stage.setMinWidth(stage.getWidth());
    stage.setMinHeight(stage.getHeight());
    PauseTransition settling = new PauseTransition(Duration.seconds(1));
    settling.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(1000, screen.getWidth()));
          stage.setMinHeight(Math.min(560, screen.getHeight()));
        });
    stage.setOnShown(event -> settling.play());
    stage.setScene(new Scene(root, stage.getWidth(), stage.getHeight()));
    return stage.getScene();
  }

  public Lab lab() {
    return lab;
  }

  public Studio studio() {
    return studio;
  }

  public FileActions files() {
    return files;
  }

  public SweepDesk sweeps() {
    return sweeps;
  }

  public void present() {
    appearance.workspace().set(Workspace.PRESENTING);
  }

  private Node center(HeatmapView heatmap, Seeds seeds, TimeTravel travel, Recording recording) {
    BooleanBinding steering = appearance.isIn(Workspace.STEERING);
    BooleanBinding live =
        steering.or(appearance.isIn(Workspace.PRESENTING)).or(appearance.isIn(Workspace.COMPARING));
    StackPane stageArea =
        new StackPane(
            Widgets.shownWhen(heatmap, live),
            studio.preview(),
            sweeps.results(),
            new HintBar(lab, seeds, steering),
            new SeekBadge(lab, travel),
            new NoticeBar(lab.notices()));
    stageArea.setMinSize(0, 0);
    VBox.setVgrow(stageArea, Priority.ALWAYS);
    VBox center =
        new VBox(
            Widgets.shownWhen(
                new ToolStrip(seeds, appearance, Widgets.spacer(), new LayerMenu(lab)), steering),
            stageArea,
            Widgets.shownWhen(
                new SliceBar(lab),
                Bindings.createBooleanBinding(
                    () -> live.get() && lab.grid().dimension() == 3, live, lab.scenario())),
            Widgets.shownWhen(
                new CaptionBar(lab),
                Bindings.createBooleanBinding(
                    () -> live.get() && lab.document().get().lesson().hasText(),
                    live,
                    lab.document())),
            Widgets.shownWhen(
                new TimelineBar(lab, travel, recording, appearance),
                steering.or(appearance.isIn(Workspace.EXPORTING))));
    center.setMinWidth(0);
    return center;
  }

  private Node controls(Seeds seeds) {
    VBox sections =
        new VBox(
            Widgets.section("Model", "model-section", true, SteeringPanels.model(lab)),
            Widgets.section(
                "Time stepping", "stepping-section", true, SteeringPanels.stepping(lab)),
            Widgets.section("Seeds", "seeds-section", true, new SeedsPanel(lab, seeds, appearance)),
            Widgets.section("Box, grid and scheme", "start-section", false, new StartPanel(lab)),
            Widgets.section("View", "view-section", false, new ColorsPanel(lab, appearance)));
    return new SidePanel(sections);
  }

  @Override
  public void close() {
    
    charts.close();
    jobs.close();
    lab.setPlaying(false);
    files.close();
    lab.close();
  }
}
