package pfclab.ui.state;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import pfclab.document.Document;
import pfclab.document.Lesson;
import pfclab.live.Frame;
import pfclab.live.RunStatus;
import pfclab.live.ZoneSummary;
import pfclab.scenario.Scenario;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;

/** The run as the screen shows it. Panels read it, and cannot change the run through it. */
public final class ShownRun {
  private final CurrentState state;
  private final ReadOnlyObjectProperty<Scenario> scenario;
  private final ReadOnlyObjectProperty<Document> document;

  private final ReadOnlyObjectProperty<Optional<Frame>> frame;
  private final ObservableValue<ZoneSummary> zones;
  private final MemoryBudget budget;

  ShownRun(CurrentState state, MemoryBudget budget) {
    scenario = state.part(now -> now.work().scenario());
    document = state.part(now -> now.work().described());
    this.state = state;
    frame = state.part(WindowState::frame);
    zones = frame.map(shown -> shown.map(Frame::zones).orElse(ZoneSummary.NONE));
    this.budget = budget;
  }

  /**
   * The document, with its present title, lesson and comparison. Its scenario may be an earlier
   * one.
   */
  public ReadOnlyObjectProperty<Document> document() {
    return document;
  }

  public ReadOnlyObjectProperty<Scenario> scenario() {
    return scenario;
  }

  public ReadOnlyObjectProperty<Optional<Frame>> frame() {
    return frame;
  }

  public ObservableValue<ZoneSummary> zones() {
    return zones;
  }

  /** Empty until this opening's first frame has come. */
  public Optional<RunStatus> status() {
    return frame.get().map(Frame::status);
  }

  /** The state, in which a panel keeps what the user chooses for this opening. */
  public CurrentState state() {
    return state;
  }

  /** Calls the listener with the status on screen, now and at every frame. */
  public void onStatus(Consumer<RunStatus> listener) {
    frame.subscribe(shown -> status().ifPresent(listener));
  }

  public double screenTime() {
    return state.get().screenTime();
  }

  /** The latest time that has been computed. */
  public double reached() {
    return status().map(status -> status.position().reached()).orElse(0.0);
  }

  /** The scenario as the controls show it: after a rewind, without the later edits by hand. */
  public Scenario present() {
    return scenario.get().asOf(screenTime());
  }

  public Lesson lesson() {
    return document.get().lessonFor(scenario.get());
  }

  public Grid grid() {
    return scenario.get().grid();
  }

  /** A property of the grid, which is kept up to date. */
  public <T> ObservableValue<T> ofGrid(Function<Grid, T> property) {
    return scenario.map(Scenario::grid).map(property);
  }

  /** Why there is no room for that analysis of the runs on screen, as the end of a sentence. */
  public Optional<String> whyNot(MemoryBudget.Analysis analysis) {
    return budget().whyNot(analysis, grid(), 1 + document.get().variants().size());
  }

  /** The memory, for the runs on screen with their zones and their noise. */
  public MemoryBudget budget() {
    return budget.forRuns(
        Stream.concat(Stream.of(scenario.get()), document.get().runs().stream().skip(1)).toList());
  }
}
