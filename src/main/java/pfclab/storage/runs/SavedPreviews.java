package pfclab.storage.runs;

import java.util.List;
import pfclab.scenario.Scenario;
import pfclab.simulation.Archive;
import pfclab.simulation.Preview;

/**
 * Picks the previews that go into a saved run: enough to scrub by, in a file still easy to send.
 */
public final class SavedPreviews {
  static final long MOST_BYTES = 12L << 20;

  private static final int MOST = 40;

  private final Archive<Preview> archive = Archive.ofPreviews(MOST);

  public void add(Preview preview) {
    archive.add(preview, MOST_BYTES);
  }

  public List<Preview> along(Scenario scenario) {
    return archive.along(scenario);
  }
}
