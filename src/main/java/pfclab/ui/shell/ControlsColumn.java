package pfclab.ui.shell;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import pfclab.document.Document;
import pfclab.scenario.Load;
import pfclab.scenario.Parameter;
import pfclab.scenario.Patch;
import pfclab.scenario.Scenario;
import pfclab.ui.colors.ColorsPanel;
import pfclab.ui.controls.RevealingScrollPane;
import pfclab.ui.controls.Widgets;
import pfclab.ui.lesson.LessonControls;
import pfclab.ui.seeds.SeedsPanel;
import pfclab.ui.seeds.ToolPanels;
import pfclab.ui.start.StartPanel;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.steering.SteeringPanels;

/** The sections to the left of the picture. A lesson that needs a folded one opens it. */
final class ControlsColumn {
  private ControlsColumn() {}

  static Node of(RunViewModel model, Appearance appearance) {
    RunControls controls = model.controls();
    TitledPane stepping =
        Widgets.section(
            "Time stepping", "stepping-section", true, SteeringPanels.stepping(controls));
    TitledPane zones =
        Widgets.folded(
            "Noise and zones", "zones-section", () -> ToolPanels.zones(controls, model.seeds()));
    TitledPane load =
        Widgets.folded("Load", "load-section", () -> ToolPanels.load(controls, model.seeds()));
    TitledPane equation =
        Widgets.section("Model", "model-section", true, SteeringPanels.model(controls));
    TitledPane seeds =
        Widgets.section("Seeds", "seeds-section", true, new SeedsPanel(model.seeds(), appearance));
    ObservableValue<Boolean> handout = model.run().document().map(Document::isHandout);
    ScrollPane scroller =
        new RevealingScrollPane(
            new VBox(
                Widgets.builtWhen(handout, () -> ofTheLesson(model)),
                equation,
                stepping,
                zones,
                load,
                seeds,
                Widgets.folded(
                    "Box, grid and scheme", "start-section", () -> new StartPanel(controls)),
                Widgets.folded(
                    "View", "view-section", () -> new ColorsPanel(model.display(), appearance))));
    scroller.setId("controls");
    openWhen(equation, model, opened -> true);
    openWhen(seeds, model, opened -> true);
    openWhen(load, model, ControlsColumn::isAboutLoad);
    openWhen(zones, model, ControlsColumn::isAboutZones);
    // A low screen has no room for the step controls beside either of those.
    openWhen(stepping, model, opened -> !isAboutLoad(opened) && !isAboutZones(opened));
    Stream.of(zones, load)
        .forEach(
            section ->
                section
                    .expandedProperty()
                    .subscribe(
                        open ->
                            stepping.setExpanded(
                                !zones.isExpanded()
                                    && !load.isExpanded()
                                    && !model.run().document().get().isHandout())));
    return scroller;
  }

  private static Node ofTheLesson(RunViewModel model) {
    TitledPane section =
        Widgets.section(
            "This lesson",
            "lesson-section",
            true,
            Widgets.column(
                LessonControls.sliders(model.controls()),
                LessonControls.tools(List.of(), model.seeds())));
    section.expandedProperty().bindBidirectional(model.state().choice(work -> true));
    return section;
  }

  /** Opens a section for each document that needs it. A handout opens only its own controls. */
  private static void openWhen(TitledPane section, RunViewModel model, Predicate<Document> needs) {
    Predicate<Document> opens = needs.and(opened -> !opened.isHandout());
    section
        .expandedProperty()
        .bindBidirectional(model.state().choice(work -> opens.test(work.origin().document())));
  }

  private static boolean isAboutLoad(Document document) {
    Scenario run = document.scenario();
    return Load.of(run).main().isPresent()
        || run.timeline().patches().stream()
            .anyMatch(seed -> seed.kind() == Patch.Kind.DISLOCATIONS);
  }

  private static boolean isAboutZones(Document document) {
    Scenario run = document.scenario();
    return !isAboutLoad(document)
        && (run.uses(Parameter.THERMAL_NOISE)
            || !run.timeline().zones().isEmpty()
            || document.lesson().setup().controls().contains(Parameter.THERMAL_NOISE));
  }
}
