package pfclab.live;

import java.util.List;
import pfclab.scenario.Scenario;
import pfclab.simulation.HistoryRow;

/** A future that an edit replaced, with its rows from the time of that edit on. */
public record Abandoned(Scenario scenario, List<HistoryRow> rows) {}
