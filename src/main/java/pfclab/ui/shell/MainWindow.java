package pfclab.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import pfclab.document.Tool;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.Product;
import pfclab.storage.Resources;
import pfclab.storage.runs.Source;
import pfclab.storage.session.UserFolders;
import pfclab.storage.session.WindowSettings;
import pfclab.ui.charts.ChartsPanel;
import pfclab.ui.colors.LayerMenu;
import pfclab.ui.compare.Checking;
import pfclab.ui.compare.ComparePanel;
import pfclab.ui.controls.Jobs;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.Widgets;
import pfclab.ui.export.ExportController;
import pfclab.ui.files.FileActions;
import pfclab.ui.handout.HandoutDraft;
import pfclab.ui.handout.HandoutPanel;
import pfclab.ui.handout.HandoutText;
import pfclab.ui.heatmap.HeatmapView;
import pfclab.ui.heatmap.SliceBar;
import pfclab.ui.lesson.CaptionBar;
import pfclab.ui.lesson.Clicker;
import pfclab.ui.lesson.Gallery;
import pfclab.ui.lesson.HintBar;
import pfclab.ui.lesson.LessonsInTurn;
import pfclab.ui.lesson.PresentScreen;
import pfclab.ui.lesson.PresenterPanel;
import pfclab.ui.seeds.ToolStrip;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Inspection;
import pfclab.ui.state.Recording;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.TimelineViewModel;
import pfclab.ui.state.Workspace;
import pfclab.ui.sweep.SweepController;
import pfclab.ui.tabs.Figures;
import pfclab.ui.tabs.SideTabs;
import pfclab.ui.timeline.ItemPanel;
import pfclab.ui.timeline.SeekBadge;
import pfclab.ui.timeline.TimelineBar;

/** Puts the panels together in a stage. Closing it stops every thread that they started. */
public final class MainWindow implements AutoCloseable {
  private final RunViewModel model;
  private final Seeds seeds;
  private final TimelineViewModel timeline;
  private final FileActions files;
  private final ChartsPanel charts;
  private final ExportController exports;
  private @Nullable SweepController sweeps;
  private @Nullable HandoutDraft handout;
  private final LessonsInTurn lessons;
  private final Clicker clicker;
  private final Jobs jobs;
  private final Placement placement;
  private final Appearance appearance;
  private final FxToolkit toolkit = new FxToolkit(seconds -> model().pulse(seconds));
  private final TimelineBar timelineBar;
  private @Nullable PresenterPanel presenter;
  private @Nullable PresentScreen presentScreen;

  public MainWindow(
      Stage stage,
      Source source,
      MemoryBudget budget,
      UserFolders folders,
      WindowSettings settings) {
    model = new RunViewModel(source, budget, toolkit);
    appearance = new Appearance(model.charts().tab());
    appearance.dark().set(settings.dark());
    Theme.choose(appearance);
    appearance.dark().subscribe(dark -> model.pictures().drawOnWhite(!dark));
    placement = new Placement(stage, appearance, settings);
    jobs = new Jobs(model.notices());
    lessons = new LessonsInTurn(model, appearance);
    clicker = new Clicker(model.controls(), model.timeline(), lessons);
    files =
        new FileActions(
            model,
            stage,
            jobs,
            folders,
            appearance.isIn(Workspace.PRESENTING)::get,
            lessons::present);
    appearance.dark().subscribe((before, after) -> files.remember(placement.settings()));
    source.files().stream().findFirst().ifPresent(files::noteRecent);

    seeds = model.seeds();
    timeline = model.timeline();
    Figures figures = new Figures(model.pictures(), model.controls(), appearance);
    charts =
        new ChartsPanel(model.charts(), model.pictures(), timeline, appearance, model.notices());
    HeatmapView heatmap =
        new HeatmapView(
            model.display(),
            seeds,
            new Inspection(model.pictures(), appearance, model.notices()),
            appearance);
    Recording recording = model.recording();
    model.shots().followWhile(appearance.isIn(Workspace.PRESENTING));
    timelineBar = new TimelineBar(timeline, model.editor(), recording, appearance, model.notices());
    exports = new ExportController(model, appearance, jobs, files.choosers());

    BooleanBinding steering = appearance.isIn(Workspace.STEERING);
    BooleanBinding presenting = appearance.isIn(Workspace.PRESENTING);
    BorderPane root = new BorderPane();
    Scene scene = new Scene(root, stage.getWidth(), stage.getHeight());
    Theme.apply(scene, appearance);
    Button gallery = Gallery.button(model.run(), appearance, files);
    Button galleryOfPresent = Gallery.button(model.run(), appearance, files);
    Supplier<PresentScreen> present =
        () -> presentScreen(galleryOfPresent, figures, recording, scene);
    Node menus =
        Menus.build(
            stage,
            model,
            appearance,
            files,
            exports,
            new Checking(model, jobs),
            clicker,
            timelineBar::askForARamp,
            () -> (presenting.get() ? galleryOfPresent : gallery).fire());
    StackPane menuRow = new StackPane(menus, UnsavedList.button(files.unsaved()));
    menuRow.setAlignment(Pos.CENTER_RIGHT);
    // Added in the order that Tab should visit them.
    root.setTop(
        Widgets.shownWhen(
            new VBox(menuRow, new TransportBar(model, appearance, gallery, exports)),
            presenting.not()));
    root.setLeft(
        new StackPane(
            Widgets.shownWhen(
                ControlsColumn.of(model, appearance), steering.and(appearance.controlsShown())),
            exports.panel(),
            Widgets.builtWhen(appearance.isIn(Workspace.SWEEPING), () -> sweeps().panel()),
            Widgets.builtWhen(
                appearance.isIn(Workspace.HANDING_OUT),
                () -> new HandoutPanel(handout(), model.editor(), appearance, files.work())),
            Widgets.builtWhen(
                appearance.isIn(Workspace.COMPARING),
                () -> new ComparePanel(model.run(), appearance, files, model::compareWith))));
    root.setCenter(center(heatmap, figures, present));
    BooleanBinding editing =
        model
            .editor()
            .selected()
            .isNotEqualTo(Optional.empty())
            .and(steering.or(appearance.isIn(Workspace.EXPORTING)));
    root.setRight(
        new StackPane(
            Widgets.shownWhen(
                new SideTabs(figures, seeds, model.editor(), appearance, charts),
                steering.and(appearance.chartsShown()).and(editing.not())),
            Widgets.builtWhen(editing, () -> new ItemPanel(model.editor(), seeds)),
            Widgets.builtWhen(presenting, () -> present.get().beside())));
    root.setBottom(
        Widgets.shownWhen(
            new VBox(jobs, new StatusLine(model.display(), seeds, steering)), presenting.not()));
    presenting.subscribe(
        (before, after) -> {
          if (after) {
            model.notices().dismissPassing();
          }
          stage.setFullScreenExitHint("");
          stage.setFullScreen(after);
          heatmap.focusPicture();
        });

    stage.setScene(scene);
    files.acceptDrops(scene);
    jobs.guardClosing(stage);
    files.unsaved().guardClosing(stage);
    // The toolkit keeps half-typed text, which must not reach the next opening.
    model.state().part(now -> now.work().opening()).subscribe(() -> NumberField.revertAllIn(root));
    // A control that kept the focus would take the Space that is meant to play the new lesson.
    model
        .state()
        .part(now -> now.work().opening())
        .subscribe(
            () -> {
              if (presenting.get() || scene.getFocusOwner() == gallery) {
                heatmap.focusPicture();
              }
            });
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> clicker.keyPressed(event, scene.getFocusOwner(), presenting.get()));
    scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> model.controls().endGesture());
    scene.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> model.controls().endGesture());
    scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> model.controls().endGesture());
    stage.getIcons().add(new Image(Resources.url("assets/icons/pfclab.png").toExternalForm()));
    ObservableValue<String> name = model.state().part(now -> now.work().name());
    stage
        .titleProperty()
        .bind(name.map(text -> (text.isEmpty() ? "" : text + " – ") + Product.NAME));

    stage.show();
    heatmap.focusPicture();

    if (source.playsAtOnce()) {
      playOnceDrawn();
    }
  }

  /**
   * On two cores, solving at once would hold up the window's first picture. In Present the lesson
   * waits.
   */
  private void playOnceDrawn() {
    PauseTransition drawing = new PauseTransition(javafx.util.Duration.millis(300));
    drawing.setOnFinished(
        event -> {
          if (!appearance.isIn(Workspace.PRESENTING).get()) {
            model.controls().setPlaying(true);
          }
        });
    model
        .state()
        .part(now -> now.frame().isPresent() || !now.left().isEmpty())
        .subscribe((before, after) -> drawing.play());
  }

  public RunViewModel model() {
    return model;
  }

  public ExportController exports() {
    return exports;
  }

  public FileActions files() {
    return files;
  }

  public SweepController sweeps() {
    if (sweeps == null) {
      sweeps = new SweepController(model, appearance, jobs, files.choosers());
    }
    return sweeps;
  }

  private HandoutDraft handout() {
    if (handout == null) {
      handout = new HandoutDraft(model.state());
    }
    return handout;
  }

  public void present() {
    appearance.workspace().set(Workspace.PRESENTING);
  }

  /** Presents these lessons in turn. The first is the one that the window was made with. */
  public void presentInTurn(List<Source> inTurn) {
    lessons.goOnWith(inTurn);
  }

  private Node center(HeatmapView heatmap, Figures figures, Supplier<PresentScreen> present) {
    BooleanBinding presenting = appearance.isIn(Workspace.PRESENTING);
    BooleanBinding diagram = presenting.and(appearance.diagramFillsTheScreen());
    BooleanBinding steering = appearance.isIn(Workspace.STEERING);
    BooleanBinding live =
        steering.or(appearance.isIn(Workspace.PRESENTING)).or(appearance.isIn(Workspace.COMPARING));
    // A clicker cannot answer the offer to restore a run, so it waits until the class is over.
    ObservableValue<Boolean> classUnderWay =
        Widgets.both(
            presenting, model.state().part(now -> now.screenTime() > 0 || !now.left().isEmpty()));
    StackPane stageArea =
        new StackPane(
            Widgets.shownWhen(heatmap, live.and(diagram.not())),
            // It outlasts the notice, which can be closed.
            Widgets.shownWhen(
                Widgets.styled(new Label("The picture could not be drawn."), "hint", "no-picture"),
                Widgets.both(
                    live,
                    model
                        .state()
                        .part(
                            now ->
                                now.frame()
                                    .filter(frame -> frame.pictures().isEmpty())
                                    .isPresent()))),
            Widgets.builtWhen(diagram, () -> figures.phaseDiagram(diagram)),
            exports.preview(),
            Widgets.builtWhen(appearance.isIn(Workspace.SWEEPING), () -> sweeps().results()),
            Widgets.builtWhen(
                appearance.isIn(Workspace.HANDING_OUT), () -> new HandoutText(handout())),
            new HintBar(model.controls(), seeds, appearance, steering),
            new SeekBadge(timeline),
            NoticeBar.stacked(
                Widgets.shownWhen(
                    new StackPane(
                        new NoticeBar("offer", files.unsaved().restoreOffer(), presenting)),
                    classUnderWay.map(begun -> !begun)),
                new NoticeBar("notice", model.notices(), presenting)));
    stageArea.setMinSize(0, 0);
    VBox.setVgrow(stageArea, Priority.ALWAYS);
    VBox center =
        new VBox(
            Widgets.shownWhen(
                new ToolStrip(
                    Tool.IN_THE_STRIP,
                    seeds,
                    appearance,
                    Widgets.spacer(),
                    new LayerMenu(model.display())),
                steering),
            stageArea,
            Widgets.builtWhen(
                Widgets.both(live, model.run().ofGrid(grid -> grid.dimension() == 3)),
                () -> new SliceBar(model.display(), model.notices())),
            Widgets.shownWhen(new StackPane(captionBar()), live.and(presenting.not())),
            Widgets.shownWhen(timelineBar, steering.or(appearance.isIn(Workspace.EXPORTING))),
            Widgets.builtWhen(presenting, () -> present.get().under()));
    center.setMinWidth(0);
    return center;
  }

  private Node captionBar() {
    return Widgets.shownWhen(
        new CaptionBar(model.controls(), model.editor(), appearance.isIn(Workspace.STEERING)),
        model.run().document().map(opened -> opened.lesson().hasText()));
  }

  private PresentScreen presentScreen(
      Button gallery, Figures figures, Recording recording, Scene scene) {
    if (presentScreen == null) {
      RunControls controls = model.controls();
      presenter = new PresenterPanel(model, figures, appearance);
      presentScreen =
          new PresentScreen(
              new PresentScreen.Controls(
                  gallery,
                  Widgets.row(
                      PlayControls.restart(controls),
                      PlayControls.play(controls),
                      PlayControls.clock(model.run())),
                  presenterBar(recording),
                  captionBar()),
              presenter,
              model.state(),
              appearance,
              scene);
    }
    return presentScreen;
  }

  private Node presenterBar(Recording recording) {
    HBox bar = Widgets.row(TimelineBar.slim(timeline, model.editor(), recording, appearance));
    bar.setId("presenter-bar");
    bar.getChildren().addAll(PlayControls.speed(model.display(), model.notices()));
    bar.getChildren().add(lessons.nextButton(clicker.nextLessonDue()));
    return bar;
  }

  @Override
  public void close() {
    charts.close();
    Optional.ofNullable(presenter).ifPresent(PresenterPanel::close);
    jobs.close();
    model.controls().setPlaying(false);
    files.remember(placement.settings());
    files.close();
    toolkit.close();
    model.close();
  }
}
