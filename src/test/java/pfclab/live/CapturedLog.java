package pfclab.live;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Collects the faults that {@link Failures} logs, and keeps them off the terminal. */
public final class CapturedLog implements BeforeEachCallback, AfterEachCallback {
  private final Logger logger = Logger.getLogger(Failures.class.getName());
  private final List<Throwable> faults = new CopyOnWriteArrayList<>();

  public List<Throwable> faults() {
    return faults;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    logger.setFilter(
        entry -> {
          faults.add(entry.getThrown());
          return false;
        });
  }

  @Override
  public void afterEach(ExtensionContext context) {
    logger.setFilter(null);
  }
}
