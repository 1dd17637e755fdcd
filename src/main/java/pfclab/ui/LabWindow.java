package pfclab.ui;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import pfclab.live.Notice;
import pfclab.simulation.MemoryBudget;
import pfclab.storage.runs.Source;
import pfclab.storage.session.UserFolders;
import pfclab.ui.shell.MainWindow;

/** Starts JavaFX and shows the window. */
public final class LabWindow {
  /** Held here, because a logger that nothing refers to forgets its level. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  /** This machine cannot show a window. The message says why. */
  public static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    Unavailable(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  private LabWindow() {}

  public static void showUntilClosed(Source source, MemoryBudget budget, boolean present)
      throws Unavailable, InterruptedException {
    startToolkit();
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          try {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, source, budget, UserFolders.state());
            if (present) {
              window.present();
            }
            Thread.setDefaultUncaughtExceptionHandler(
                (thread, fault) -> {
                  Logger.getLogger(LabWindow.class.getName())
                      .log(Level.SEVERE, "Internal error", fault);
                  Platform.runLater(
                      () ->
                          window
                              .lab()
                              .notices()
                              .tell(Notice.error("An internal error occurred: " + fault)));
                });
            stage.setOnHidden(
                event -> {
                  window.close();
                  closed.complete(true);
                });
          } catch (RuntimeException | LinkageError fault) {
            closed.completeExceptionally(fault);
          }
        });
    try {
      closed.get();
    } catch (ExecutionException failed) {
      throw new Unavailable("the window could not be opened: " + failed.getCause(), failed);
    }
  }

  private static void startToolkit() throws Unavailable {
    boolean linux = System.getProperty("os.name", "").startsWith("Linux");
    String display = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
    if (linux && display.isBlank()) {
      throw new Unavailable(
          "there is no display to open the window on (DISPLAY is not set).", null);
    }
    // JavaFX warns whenever it runs from one jar, as it does here by design.
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    // Coloured fringes on text show badly on projectors and in screenshots.
    System.setProperty("prism.lcdtext", "false");
    try {
      Platform.startup(() -> {});
    } catch (RuntimeException | LinkageError failed) {
      throw new Unavailable(
          String.valueOf(failed.getMessage()).contains("DISPLAY")
              ? "the display " + display + " cannot be opened."
              : "JavaFX could not start ("
                  + failed.getMessage()
                  + ")."
                  + (linux ? " It needs libgtk-3-0, libxtst6, libgl1 and libxxf86vm1." : ""),
          failed);
    }
  }
}
