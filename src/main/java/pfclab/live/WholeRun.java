package pfclab.live;

import pfclab.document.Document;
import pfclab.scenario.Scenario;
import pfclab.storage.runs.Source;

/**
 * All that the solver holds of one opening, at one moment.
 *
 * @param described the document, as in {@link RunStatus#opened}
 * @param scenario the scenario with every edit made so far
 * @param source the run as a file holds it
 */
public record WholeRun(Opening opening, Document described, Scenario scenario, Source source) {}
