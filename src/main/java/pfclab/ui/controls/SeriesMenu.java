package pfclab.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import pfclab.analysis.Series;
import pfclab.text.Spelling;
import pfclab.ui.state.ShownRun;

/** Chooses which charts show, among those that suit the run. */
public final class SeriesMenu extends MenuButton {
  /** More would leave each too low to read. */
  private static final int MOST = 5;

  private final ShownRun run;
  private final ObservableValue<List<Series>> chosen;

  /** {@code least} is how many must stay chosen. */
  public SeriesMenu(
      String id,
      ShownRun run,
      int least,
      ObservableValue<List<Series>> chosen,
      Consumer<List<Series>> onChoice) {
    super("Charts");
    this.run = run;
    this.chosen = chosen;
    Widgets.described(this, id, "Charts", "Chooses which charts show, up to " + MOST + " of them.");
    MenuItem full = new MenuItem("At most " + MOST + " at once: untick one first");
    full.setDisable(true);
    full.visibleProperty().bind(chosen.map(present -> present.size() >= MOST));
    getItems().add(full);
    for (Series series : Series.in(Series.Use.CHARTS)) {
      CheckMenuItem item = new CheckMenuItem();
      item.textProperty().bind(run.ofGrid(series::labelIn));
      item.setId(id + "-" + Spelling.of(series));
      item.visibleProperty().bind(run.scenario().map(series::suits));
      chosen.subscribe(
          present -> {
            boolean on = present.contains(series);
            item.setSelected(on);
            item.setDisable(on ? present.size() <= least : present.size() >= MOST);
          });
      item.setOnAction(
          event ->
              onChoice.accept(
                  Series.in(Series.Use.CHARTS).stream()
                      .filter(each -> chosen.getValue().contains(each) != (each == series))
                      .toList()));
      getItems().add(item);
    }
  }

  /** Makes its own text say what is chosen, or {@code none} while nothing is. */
  public void nameItsCharts(ObservableValue<String> none) {
    textProperty()
        .bind(
            chosen.flatMap(
                shown ->
                    none.map(
                        nothing ->
                            shown.isEmpty()
                                ? nothing
                                : shown.stream()
                                    .map(series -> series.labelIn(run.grid()))
                                    .collect(Collectors.joining(", ")))));
    setMinWidth(0);
  }
}
