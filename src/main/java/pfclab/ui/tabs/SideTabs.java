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
import pfclab.text.Spelling;
import pfclab.ui.charts.ChartsPanel;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.SideTab;

/** A row of tabs, and the chosen one's page. Only that page does any work. */
public final class SideTabs extends VBox {
  public SideTabs(RunViewModel lab, Seeds seeds, Appearance appearance, ChartsPanel charts) {
    setId("insight");
    ObjectProperty<SideTab> chosen = appearance.sideTab();
    SegmentedButton tabs =
        Widgets.spread(
            Widgets.choice(
                List.of(SideTab.values()),
                tab ->
                    Widgets.described(
                        new ToggleButton(tab.label()),
                        "tab-" + Spelling.of(tab),
                        tab.label(),
                        tab.help()),
                chosen,
                chosen::set));
    lab.scenario()
        .subscribe(
            scenario -> {
              boolean plane = scenario.grid().dimension() == 2;
              tabs.getButtons()
                  .get(List.of(SideTab.values()).indexOf(SideTab.CRYSTAL))
                  .setDisable(!plane);
              boolean line = scenario.grid().dimension() == 1;
              tabs.getButtons()
                  .get(List.of(SideTab.values()).indexOf(SideTab.PATTERN))
                  .setDisable(line);
              if ((!plane && chosen.get() == SideTab.CRYSTAL)
                  || (line && chosen.get() == SideTab.PATTERN)) {
                chosen.set(SideTab.RUN);
              }
            });
    Function<SideTab, BooleanBinding> shown = tab -> chosen.isEqualTo(tab).and(visibleProperty());
    BooleanBinding pattern = shown.apply(SideTab.PATTERN);
    BooleanBinding theory = shown.apply(SideTab.THEORY);
    appearance.lineShown().bind(pattern);
    StackPane pages =
        new StackPane(
            Widgets.shownWhen(charts, shown.apply(SideTab.RUN).or(shown.apply(SideTab.CRYSTAL))),
            Widgets.builtWhen(pattern, () -> new PatternPage(lab, seeds, appearance, pattern)),
            Widgets.builtWhen(theory, () -> new TheoryPage(lab, appearance, theory)),
            Widgets.builtWhen(shown.apply(SideTab.NOTES), () -> new NotesPage(lab)));
    pages.setMinSize(0, 0);
    setVgrow(pages, Priority.ALWAYS);
    VBox tabRow = new VBox(tabs);
    tabRow.getStyleClass().add("tab-row");
    getChildren().addAll(tabRow, pages);
  }
}
