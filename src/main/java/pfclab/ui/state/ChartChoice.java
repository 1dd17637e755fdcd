package pfclab.ui.state;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import pfclab.analysis.Series;
import pfclab.document.Lesson;
import pfclab.scenario.Load;

/**
 * Which charts show: in the Run and Crystal tabs, which each have their own, under a handout's
 * notes, and in Present.
 */
public final class ChartChoice {
  private static final List<Series> OF_A_GRAIN = List.of(Series.GRAIN_AREA, Series.GRAIN_ANGLE);

  /**
   * Charts that the user chose. The choice lasts until the lesson, or a picked grain, asks for
   * others.
   */
  private record Chosen(List<Series> charts, List<Series> inPlaceOf) {
    static final Chosen NONE = new Chosen(List.of(), List.of());

    List<Series> or(List<Series> usual, Work work) {
      List<Series> own = suiting(charts, work);
      return usual.equals(inPlaceOf) && !own.isEmpty() ? own : usual;
    }
  }

  private final CurrentState state;
  private final ObjectProperty<SideTab> tab;
  private final ObjectProperty<Chosen> ofTheRun;
  private final ObjectProperty<Chosen> ofTheCrystal;
  private final ObjectProperty<Chosen> ofTheNotes;
  private final ObjectProperty<Chosen> ofPresent;
  private final ObjectProperty<List<Series>> shown;
  private final ObjectProperty<List<Series>> presented;

  ChartChoice(CurrentState state) {
    this.state = state;
    tab = state.choice(ChartChoice::usualTab);
    ofTheRun = state.choice(work -> Chosen.NONE);
    ofTheCrystal = state.choice(work -> Chosen.NONE);
    ofTheNotes = state.choice(work -> Chosen.NONE);
    ofPresent = state.choice(work -> Chosen.NONE);
    shown = chartsOf(this::chosenOfTheTab, this::usualOfTheTab);
    presented = chartsOf(() -> ofPresent, this::usualOfPresent);
  }

  private ObjectProperty<Chosen> chosenOfTheTab() {
    return switch (tab.get()) {
      case CRYSTAL -> ofTheCrystal;
      case NOTES -> ofTheNotes;
      case RUN, PATTERN, THEORY -> ofTheRun;
    };
  }

  private ObjectProperty<List<Series>> chartsOf(
      Supplier<ObjectProperty<Chosen>> chosen, Function<Work, List<Series>> usual) {
    return state.property(
        () -> chosen.get().get().or(usual.apply(state.get().work()), state.get().work()),
        charts -> chosen.get().set(new Chosen(charts, usual.apply(state.get().work()))));
  }

  /**
   * Returns the charts that a lesson names. One that names none has those of its shots, if they
   * measure the field.
   */
  private static List<Series> ofTheLesson(Work work) {
    Lesson lesson = work.described().lesson();
    List<Series> named = suiting(lesson.setup().charts(), work);
    List<Series> ofShots =
        suiting(
            lesson.shots().stream().flatMap(shot -> shot.view().charts().stream()).toList(), work);
    return !named.isEmpty() || tabFor(ofShots) == SideTab.RUN
        ? named
        : Stream.concat(ofShots.stream(), Stream.of(Series.ENERGY)).distinct().limit(3).toList();
  }

  private static SideTab tabFor(List<Series> charts) {
    return charts.stream().anyMatch(Series::isOfTheField) ? SideTab.CRYSTAL : SideTab.RUN;
  }

  /** Returns the charts that a lesson for students shows under its notes. */
  public static List<Series> underTheNotes(Work work) {
    List<Series> charts = ofTheLesson(work);
    return charts.isEmpty() ? work.document().presentedCharts(0) : charts;
  }

  private static SideTab usualTab(Work work) {
    if (work.described().isHandout()) {
      return SideTab.NOTES;
    }
    List<Series> charts = ofTheLesson(work);
    return charts.isEmpty() && Load.of(work.scenario()).main().isPresent()
        ? SideTab.CRYSTAL
        : tabFor(charts);
  }

  private List<Series> usualOfTheTab(Work work) {
    if (tab.get() == SideTab.NOTES) {
      return underTheNotes(work);
    }
    boolean crystal = tab.get() == SideTab.CRYSTAL;
    List<Series> charts = ofTheLesson(work);
    if (crystal && followsAGrain(work)) {
      return OF_A_GRAIN;
    }
    if (!charts.isEmpty() && crystal == (tabFor(charts) == SideTab.CRYSTAL)) {
      return charts;
    }
    return crystal ? Series.usualOfTheCrystal(work.scenario()) : Series.USUAL;
  }

  private List<Series> usualOfPresent(Work work) {
    return followsAGrain(work)
        ? List.of(Series.GRAIN_AREA)
        : work.document().presentedCharts(state.get().screenTime());
  }

  private static boolean followsAGrain(Work work) {
    return work.view().on(work.scenario().grid()).picks().grain().isPresent();
  }

  private static List<Series> suiting(List<Series> charts, Work work) {
    return charts.stream().filter(series -> series.suits(work.scenario())).toList();
  }

  public ObjectProperty<SideTab> tab() {
    return tab;
  }

  /** The charts of the tab that is open. */
  public ObjectProperty<List<Series>> shown() {
    return shown;
  }

  public ObjectProperty<List<Series>> presented() {
    return presented;
  }
}
