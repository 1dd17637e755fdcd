package pfclab.ui.state;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import pfclab.analysis.Series;
import pfclab.document.Document;
import pfclab.scenario.Load;
import pfclab.scenario.Scenario;

/** The charts that the Run and Crystal tabs show. Each tab has its own. */
public final class ChartChoice {
  private static final List<Series> OF_A_GRAIN = List.of(Series.GRAIN_AREA, Series.GRAIN_ANGLE);

  private final Display display;
  private final Appearance appearance;
  private final ObservableMap<SideTab, List<Series>> chosen = FXCollections.observableHashMap();
  private final ObservableValue<List<Series>> shown;

  public ChartChoice(Display display, Appearance appearance) {
    this.display = display;
    this.appearance = appearance;
    shown =
        Bindings.createObjectBinding(
            this::ofTheTab, chosen, appearance.sideTab(), display.run().scenario(), display.view());
    display.run().forEachOpening(this::showTheLessons);
    display
        .run()
        .scenario()
        .map(run -> Load.of(run).main().isPresent())
        .subscribe(
            (before, after) -> {
              if (after && appearance.sideTab().get() == SideTab.RUN) {
                appearance.sideTab().set(SideTab.CRYSTAL);
              }
            });
    display.followed().subscribe((before, after) -> chosen.remove(SideTab.CRYSTAL));
  }

  /** A lesson whose shots chart the crystal opens on those charts. */
  private void showTheLessons(Document lesson) {
    List<Series> own =
        lesson.lesson().shots().stream()
            .flatMap(shot -> shot.view().charts().stream())
            .distinct()
            .toList();
    chosen.remove(SideTab.CRYSTAL);
    if (own.stream().anyMatch(Series::isOfTheField)) {
      chosen.put(
          SideTab.CRYSTAL,
          Stream.concat(own.stream(), Stream.of(Series.ENERGY)).distinct().limit(3).toList());
      appearance.sideTab().set(SideTab.CRYSTAL);
    }
  }

  private List<Series> ofTheTab() {
    Scenario run = display.run().scenario().get();
    SideTab tab = appearance.sideTab().get();
    List<Series> own =
        chosen.getOrDefault(tab, List.of()).stream().filter(series -> series.suits(run)).toList();
    return !own.isEmpty()
        ? own
        : tab != SideTab.CRYSTAL
            ? Series.USUAL
            : display.view().get().on(run.grid()).picks().grain().isPresent()
                ? OF_A_GRAIN
                : Series.usualOfTheCrystal(run);
  }

  public ObservableValue<List<Series>> shown() {
    return shown;
  }

  public void choose(List<Series> series) {
    chosen.put(appearance.sideTab().get(), series);
  }
}
