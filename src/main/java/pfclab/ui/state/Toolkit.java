package pfclab.ui.state;

import java.nio.file.Path;
import java.util.concurrent.Executor;

/**
 * All that the view models need of a toolkit. As an executor, it runs tasks on the window's thread.
 */
public interface Toolkit extends Executor {
  /**
   * Asks, from any thread, for {@link RunViewModel#pulse} to be called until it finds nothing to
   * do.
   */
  void requestPulses();

  void showFolder(Path folder);
}
