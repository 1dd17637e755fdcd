package pfclab.ui.insight;

import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import pfclab.storage.Spelling;
import pfclab.ui.charts.ChartsPanel;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Insight;
import pfclab.ui.state.Lab;
import pfclab.ui.state.Seeds;

/** A row of tabs, and the chosen one's page. Only that page does any work. */
public final class InsightPanel extends VBox {
  public InsightPanel(Lab lab, Seeds seeds, Appearance appearance, ChartsPanel charts) {
    setId("insight");
    ObjectProperty<Insight> chosen = appearance.insight();
    SegmentedButton tabs =
        Widgets.spread(
            Widgets.choice(
                List.of(Insight.values()),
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
                  .get(List.of(Insight.values()).indexOf(Insight.CRYSTAL))
                  .setDisable(!plane);
              boolean line = scenario.grid().dimension() == 1;
              tabs.getButtons()
                  .get(List.of(Insight.values()).indexOf(Insight.PATTERN))
                  .setDisable(line);
              if ((!plane && chosen.get() == Insight.CRYSTAL)
                  || (line && chosen.get() == Insight.PATTERN)) {
                chosen.set(Insight.RUN);
              }
            });
    Function<Insight, BooleanBinding> shown = tab -> chosen.isEqualTo(tab).and(visibleProperty());
    BooleanBinding pattern = shown.apply(Insight.PATTERN);
    BooleanBinding theory = shown.apply(Insight.THEORY);
    appearance.lineShown().bind(pattern);
    StackPane pages =
        new StackPane(
            Widgets.shownWhen(charts, shown.apply(Insight.RUN).or(shown.apply(Insight.CRYSTAL))),
            Widgets.builtWhen(pattern, () -> new PatternPage(lab, seeds, appearance, pattern)),
            Widgets.builtWhen(theory, () -> new TheoryPage(lab, appearance, theory)),
            Widgets.builtWhen(shown.apply(Insight.NOTES), () -> new NotesPage(lab)));
    pages.setMinSize(0, 0);
    setVgrow(pages, Priority.ALWAYS);
    VBox tabRow = new VBox(tabs);
    tabRow.getStyleClass().add("tab-row");
    getChildren().addAll(tabRow, pages);
  }
}
