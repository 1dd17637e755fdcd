package pfclab.live;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pfclab.analysis.NoiseSpikes;
import pfclab.analysis.Thinning;
import pfclab.document.Document;
import pfclab.replay.ChartHistory;
import pfclab.scenario.Scenario;
import pfclab.simulation.Checkpoint;
import pfclab.simulation.HistoryRow;
import pfclab.simulation.Moment;
import pfclab.simulation.Simulation;
import pfclab.storage.runs.HistoryLog;
import pfclab.storage.runs.Past;

/**
 * One future of a run: its scenario, and all that is known of its history. An edit makes another.
 */
final class Branch {
  private static final int ABANDONED_SLICES = 200;

  private final Described opened;
  private final Scenario scenario;
  private final HistoryLog log;
  private final ChartHistory chart;
  private final Optional<Abandoned> abandoned;
  private final Optional<Checkpoint> inherited;
  private List<HistoryRow> openRows = List.of();
  private double reached;

  private Branch(
      Described opened,
      Scenario scenario,
      HistoryLog log,
      ChartHistory chart,
      Optional<Abandoned> abandoned,
      Optional<Checkpoint> inherited) {
    // An edit that a compared run could not take is refused here, before anything changes.
    List<Scenario> unused = opened.present().with(scenario).runs();
    this.opened = opened;
    this.scenario = scenario;
    this.log = log;
    this.chart = chart;
    this.abandoned = abandoned;
    this.inherited = inherited;
  }

  /** A branch of which nothing has been computed yet. */
  static Branch starting(Opening opening, Document opened, Scenario scenario) {
    return starting(new Described(opening, opened), scenario);
  }

  Branch restartedAs(Scenario other) {
    return starting(opened, other);
  }

  private static Branch starting(Described opened, Scenario scenario) {
    return new Branch(
        opened, scenario, new HistoryLog(), new ChartHistory(), Optional.empty(), Optional.empty());
  }

  static Branch resuming(Opening opening, Document opened, Past past) {
    boolean foreign = past.isOfAnotherRevision();
    // Rows after a state from another revision are of steps that this solver would not repeat.
    HistoryLog log =
        past.history().first(foreign ? past.state().moment().rows() : past.history().size());
    Branch branch =
        new Branch(
            new Described(opening, opened),
            opened.scenario(),
            log,
            ChartHistory.of(log),
            Optional.empty(),
            Optional.of(past.state()).filter(state -> foreign));
    branch.reached = past.reached();
    branch.openRows =
        past.state().moment().rows() == log.size()
            ? List.of(past.state().state().totals().row())
            : List.of();
    return branch;
  }

  /**
   * The future of a scenario that differs from this one's from {@code time} on.
   *
   * @param at the level that the solver has reached
   */
  Branch forked(Scenario other, double time, Moment at) {
    // The step into an edit changes, and with it the modified energy of the row before.
    long kept = Math.max(0, log.countBefore(time) - 2);
    if (at.revision() == revision() && at.belongsTo(other)) {
      kept = Math.max(kept, at.rows());
    }
    Optional<Checkpoint> stillInherited =
        inherited.filter(state -> state.moment().belongsTo(other));
    if (inherited.isPresent()) {
      kept = stillInherited.isEmpty() ? 0 : Math.max(kept, inherited.get().moment().rows());
    }
    HistoryLog beginning = log.first(kept);
    boolean losesAFuture = log.size() > log.countBefore(time) + 2;
    Branch fork =
        new Branch(
            opened,
            other,
            beginning,
            chart.cutTo(beginning),
            losesAFuture ? Optional.of(new Abandoned(scenario, curveFrom(time))) : abandoned,
            stillInherited);
    fork.reached = Math.min(reached, time);
    return fork;
  }

  /**
   * Moves the history to disk, and gives a way to read the branch back, less its abandoned rows.
   */
  Supplier<Branch> writtenToDisk() {
    return readingBack(opened, scenario, log.writtenToDisk(), inherited, openRows, reached);
  }

  /** Static, so that it holds nothing of the branch but what it is given. */
  private static Supplier<Branch> readingBack(
      Described opened,
      Scenario scenario,
      Supplier<HistoryLog> history,
      Optional<Checkpoint> inherited,
      List<HistoryRow> openRows,
      double reached) {
    return () -> {
      HistoryLog log = history.get();
      Branch branch =
          new Branch(opened, scenario, log, ChartHistory.of(log), Optional.empty(), inherited);
      branch.openRows = openRows;
      branch.reached = reached;
      return branch;
    };
  }

  /** The same run, with other captions or comparisons. */
  Branch describedAs(Document other) {
    HistoryLog copy = history();
    Branch same =
        new Branch(
            new Described(opened.opening(), other),
            scenario,
            copy,
            chart.cutTo(copy),
            abandoned,
            inherited);
    same.reached = reached;
    same.openRows = openRows;
    return same;
  }

  /** The rows from a time on. Spikes from noise are left out, or the charts would scale to them. */
  private List<HistoryRow> curveFrom(double time) {
    List<HistoryRow> later =
        NoiseSpikes.leftOut(rows(), scenario).stream().filter(row -> row.time() >= time).toList();
    return later.isEmpty()
        ? later
        : Thinning.forEveryChart(later, ABANDONED_SLICES).stream().mapToObj(later::get).toList();
  }

  /** Takes the row of this level, unless it is only being recomputed. */
  void record(Moment level, HistoryRow row) {
    if (isNewest(level)) {
      log.add(row);
      chart.add(row);
      openRows = List.of();
    }
  }

  void note(Simulation run, double shown) {
    if (isNewest(run.moment())) {
      openRows = run.openRows();
    }
    reached = Math.max(reached, shown);
  }

  /** Whether a run may go on from this level to that time, and leave no gap in the history. */
  boolean canPassThrough(Moment level, double time) {
    int wanted = isRecomputedAt(time) ? Simulation.REVISION : revision();
    return level.time() <= time
        && level.revision() == wanted
        && (wanted != revision() || level.rows() <= log.size())
        && level.belongsTo(scenario);
  }

  /** Whether this time lies before a state that another revision of the solver saved. */
  boolean isRecomputedAt(double time) {
    return inherited.filter(state -> time < state.moment().time()).isPresent();
  }

  private boolean isNewest(Moment level) {
    return level.revision() == revision() && level.rows() == log.size();
  }

  int revision() {
    return inherited.map(state -> state.moment().revision()).orElse(Simulation.REVISION);
  }

  /** A state from another revision. It cannot be recomputed, so it is never dropped. */
  Optional<Checkpoint> inherited() {
    return inherited;
  }

  Opening opening() {
    return opened.opening();
  }

  Document opened() {
    return opened.present();
  }

  Scenario scenario() {
    return scenario;
  }

  double reached() {
    return reached;
  }

  List<HistoryRow> rows() {
    return chart.followedBy(openRows);
  }

  /** The future that this one replaced. */
  Optional<Abandoned> abandoned() {
    return abandoned;
  }

  /** A copy of the history, which any thread may use. */
  HistoryLog history() {
    return log.first(log.size());
  }

  /** The history including the newest level, whose row is not yet final. */
  HistoryLog wholeHistory() {
    HistoryLog whole = history();
    openRows.stream().limit(1).forEach(whole::add);
    return whole;
  }
}
