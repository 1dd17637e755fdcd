package pfclab.ui.tabs;

import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import pfclab.document.Document;
import pfclab.text.Spelling;
import pfclab.ui.charts.ChartsPanel;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.LessonEditor;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.ShownRun;
import pfclab.ui.state.SideTab;

/** A row of tabs, and the chosen one's page. Only that page does any work. */
public final class SideTabs extends VBox {
  /**
   * Charts under notes get this much height for each of the first three, and half of what is left.
   */
  private static final double HEAD_START_PER_CHART = 60;

  public SideTabs(
      Figures figures,
      Seeds seeds,
      LessonEditor editor,
      Appearance appearance,
      ChartsPanel charts) {
    setId("insight");
    ShownRun run = seeds.run();
    ObjectProperty<SideTab> chosen = appearance.sideTab();
    SegmentedButton tabs =
        Widgets.wideChoice(
            List.of(SideTab.values()),
            tab -> Widgets.option(tab.label(), "tab-" + Spelling.of(tab), tab.help()),
            chosen,
            chosen::set);
    for (SideTab tab : SideTab.values()) {
      ToggleButton button = tabs.getButtons().get(List.of(SideTab.values()).indexOf(tab));
      button.disableProperty().bind(run.ofGrid(grid -> !tab.suits(grid)));
    }
    run.scenario()
        .subscribe(() -> chosen.set(chosen.get().suits(run.grid()) ? chosen.get() : SideTab.RUN));
    Function<SideTab, BooleanBinding> shown = tab -> chosen.isEqualTo(tab).and(visibleProperty());
    BooleanBinding pattern = shown.apply(SideTab.PATTERN);
    BooleanBinding theory = shown.apply(SideTab.THEORY);
    appearance.lineShown().bind(pattern);
    BooleanBinding notes = shown.apply(SideTab.NOTES);
    // A lesson for students has its charts under its notes, so that the task stays in view.
    BooleanBinding charted =
        shown
            .apply(SideTab.RUN)
            .or(shown.apply(SideTab.CRYSTAL))
            .or(Widgets.both(notes, run.document().map(Document::isHandout)));
    StackPane chartsPage = new StackPane(Widgets.shownWhen(charts, charted));
    List<StackPane> all =
        List.of(
            new StackPane(Widgets.builtWhen(notes, () -> new NotesPage(editor, true))),
            chartsPage,
            new StackPane(
                Widgets.builtWhen(pattern, () -> new PatternPage(figures, seeds, pattern))),
            new StackPane(Widgets.builtWhen(theory, () -> new TheoryPage(figures, theory))));
    VBox pages = new VBox();
    for (StackPane page : all) {
      page.setMinSize(0, 0);
      page.setPrefHeight(0);
      setVgrow(page, Priority.ALWAYS);
      pages
          .getChildren()
          .add(Widgets.shownWhen(page, page.getChildrenUnmodifiable().get(0).visibleProperty()));
    }
    chartsPage
        .prefHeightProperty()
        .bind(charts.count().map(count -> Math.min(3, count) * HEAD_START_PER_CHART));
    pages.setMinSize(0, 0);
    setVgrow(pages, Priority.ALWAYS);
    getChildren().addAll(Widgets.styled(new VBox(tabs), "tab-row"), pages);
  }
}
