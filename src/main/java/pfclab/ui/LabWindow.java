package pfclab.ui;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import pfclab.live.Failures;
import pfclab.live.Worker;
import pfclab.model.Conditions;
import pfclab.model.LikelyCrystals;
import pfclab.model.Material;
import pfclab.render.ChartStyle;
import pfclab.render.chart.Figure;
import pfclab.render.chart.GrowthChart;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.storage.runs.Source;
import pfclab.storage.session.ErrorLog;
import pfclab.storage.session.UserFolders;
import pfclab.storage.session.WindowSettings;
import pfclab.ui.shell.MainWindow;
import pfclab.ui.shell.Theme;
import pfclab.ui.state.Notices;

/** Starts JavaFX and shows the window. */
public final class LabWindow {
  /** Held here, because a logger that nothing refers to forgets its level. */
  private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

  private static final boolean LINUX = System.getProperty("os.name", "").startsWith("Linux");

  /** This machine cannot show a window. The message says why. */
  public static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    Unavailable(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  private final String display = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
  private final UserFolders folders = UserFolders.ofThisUser();
  private final WindowSettings settings = WindowSettings.read(folders);
  private final CompletableFuture<Boolean> toolkit = new CompletableFuture<>();

  /** The toolkit starts at once, while the caller reads what to show. */
  public LabWindow() {
    Worker starter = new Worker("toolkit", Runnable::run, notice -> {});
    starter.run(this::startToolkit, toolkit::complete, toolkit::completeExceptionally);
    starter.finish(0);
  }

  /**
   * Shows the first of the sources. Present then goes through them in turn.
   *
   * @param refusal says why another source is shown than the one that was asked for
   */
  public void showUntilClosed(
      List<Source> sources, MemoryBudget budget, boolean present, Optional<String> refusal)
      throws Unavailable, InterruptedException {

    new ErrorLog(folders).install();
    awaitToolkit();
    // On Ctrl-C, JavaFX stops its renderer under the running window, and prints what that causes.
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.setErr(nowhere)));
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    Platform.runLater(
        () -> {
          try {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, sources.get(0), budget, folders, settings);
            if (present) {
              window.presentInTurn(sources);
            }
            refusal.ifPresent(
                text ->
                    window
                        .model()
                        .notices()
                        .warn(
                            text.replaceFirst("\\.?$", ".")
                                + " The first lesson is shown instead."));
            reportFaults(window.model().notices());
            stage.setOnHidden(
                event -> {
                  window.close();
                  closed.complete(true);
                });
          } catch (RuntimeException | LinkageError fault) {
            closed.completeExceptionally(fault);
          }
        });
    loadTheoryMeanwhile();
    loadChartsMeanwhile();
    try {
      closed.get();
    } catch (ExecutionException failed) {
      throw new Unavailable("the window could not be opened: " + failed.getCause(), failed);
    }
  }

  private static void reportFaults(Notices notices) {
    Failures failures = new Failures(notices::post, System::nanoTime);
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, fault) -> failures.reportRecurring("Something was left undone", fault));
  }

  /**
   * The first frame's colours come from the rough phase diagram, whose first use loads many
   * classes.
   */
  private static void loadTheoryMeanwhile() {
    Material.Recipe usual = Material.PAPER.recipeIn(2);
    LikelyCrystals.at(
        new Conditions(Material.PAPER, 2, usual.epsilon(), 0, usual.mean()), Set.of());
  }

  /** The first chart loads typefaces and many classes, which would hold up the first frame. */
  private static void loadChartsMeanwhile() {
    Figure.of(
        GrowthChart.of(
            new Grid(List.of(8.0), List.of(2)),
            Material.PAPER.energy(0, 0),
            0,
            new ChartStyle(true, 10)),
        200,
        100);
  }

  private boolean startToolkit() {
    if (LINUX && display.isBlank()) {
      return false;
    }
    // JavaFX warns whenever it runs from one jar, as it does here by design.
    TOOLKIT_LOG.setLevel(Level.SEVERE);
    // Coloured fringes on text show badly on projectors and in screenshots.
    System.setProperty("prism.lcdtext", "false");
    Platform.startup(() -> Theme.load(settings.dark()));
    return true;
  }

  private void awaitToolkit() throws Unavailable, InterruptedException {
    try {
      if (!toolkit.get()) {
        throw new Unavailable(
            "there is no display to open the window on (DISPLAY is not set).", null);
      }
    } catch (ExecutionException failed) {
      String reason =
          String.valueOf(Objects.requireNonNullElse(failed.getCause(), failed).getMessage());
      throw new Unavailable(
          reason.contains("DISPLAY")
              ? "the display " + display + " cannot be opened."
              : "JavaFX could not start ("
                  + reason
                  + ")."
                  + (LINUX ? " It needs libgtk-3-0, libxtst6, libgl1 and libxxf86vm1." : ""),
          failed);
    }
  }
}
