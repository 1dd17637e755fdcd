package pfclab.cli;

import java.util.concurrent.CountDownLatch;
import pfclab.render.Typeface;

/** Turns Ctrl-C into a request to stop, and holds the exit back until the command has tidied up. */
final class Interruption implements AutoCloseable {
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook = new Thread(this::delayExit, "pfclab-interruption");
  private volatile boolean asked;

  Interruption() {
    this(true);
  }

  /** Java refuses to load a typeface once the exit has begun, so one that is needed loads now. */
  Interruption(boolean drawsText) {
    if (drawsText) {
      Typeface.preload();
    }
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean isAsked() {
    return asked;
  }

  private void delayExit() {
    asked = true;
    try {
      finished.await();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The program is already exiting, and the hook has just been told to finish.
    }
  }
}
