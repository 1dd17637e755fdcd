package pfclab.ui.shell;

import java.util.stream.Stream;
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
    ScrollPane scroller =
        new RevealingScrollPane(
            new VBox(
                Widgets.section("Model", "model-section", true, SteeringPanels.model(controls)),
                stepping,
                zones,
                load,
                Widgets.section(
                    "Seeds", "seeds-section", true, new SeedsPanel(model.seeds(), appearance)),
                Widgets.folded(
                    "Box, grid and scheme", "start-section", () -> new StartPanel(controls)),
                Widgets.folded(
                    "View", "view-section", () -> new ColorsPanel(model.display(), appearance))));
    scroller.setId("controls");
    load.expandedProperty()
        .bindBidirectional(model.state().choice(work -> isAboutLoad(work.origin().document())));
    zones
        .expandedProperty()
        .bindBidirectional(model.state().choice(work -> isAboutZones(work.origin().document())));
    // A low screen has no room for the step controls beside either of those.
    stepping
        .expandedProperty()
        .bindBidirectional(
            model
                .state()
                .choice(
                    work ->
                        !isAboutLoad(work.origin().document())
                            && !isAboutZones(work.origin().document())));
    Stream.of(zones, load)
        .forEach(
            section ->
                section
                    .expandedProperty()
                    .subscribe(
                        open -> stepping.setExpanded(!zones.isExpanded() && !load.isExpanded())));
    return scroller;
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
