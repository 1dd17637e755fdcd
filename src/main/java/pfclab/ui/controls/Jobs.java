package pfclab.ui.controls;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import pfclab.live.Worker;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.TimeLeft;
import pfclab.text.Spelling;
import pfclab.ui.state.Notices;

/** Runs long work in the background, and shows a line of progress for each. */
public final class Jobs extends VBox implements AutoCloseable {
  /** Work that reports its progress, and can be cancelled. */
  public interface Work<T> {
    T run(ProgressMonitor monitor) throws Exception;
  }

  /** Jobs of one lane wait for each other, so a still need not wait for a movie. */
  public enum Lane {
    MOVIES,
    STILLS,
    SWEEPS
  }

  private final Notices notices;
  private final Map<Lane, Worker> lanes = new EnumMap<>(Lane.class);
  private volatile boolean closed;

  public Jobs(Notices notices) {
    this.notices = notices;
    setId("export-jobs");
  }

  /** Asks before the window closes on work that is not done. */
  public void guardClosing(javafx.stage.Stage stage) {
    stage.setOnCloseRequest(
        event -> {
          if (!getChildren().isEmpty()) {
            event.consume();
            notices.warn(
                "Something is still being made.",
                new Notices.Choice("Cancel it and quit", stage::close),
                new Notices.Choice("Keep working", () -> {}));
          }
        });
  }

  public <T> void start(String name, Lane lane, Work<T> work, Consumer<T> onResult) {
    JobLine line = new JobLine(name);
    getChildren().add(line);
    Worker worker = lanes.computeIfAbsent(lane, idle -> notices.newWorker(Spelling.of(idle)));
    worker.run(
        () -> work.run(line),
        result -> {
          getChildren().remove(line);
          onResult.accept(result);
        },
        failure -> {
          getChildren().remove(line);
          worker.failures().report(name + " could not be made", failure);
        });
  }

  /** Starts a job that gives the file it has written, and says so when it is saved. */
  public void save(Path chosen, Lane lane, Work<Path> work) {
    start(String.valueOf(chosen.getFileName()), lane, work, notices::tellSaved);
  }

  /** Cancels every job, and waits for each to delete its unfinished files. */
  @Override
  public void close() {
    closed = true;
    lanes.values().forEach(worker -> worker.finish(10));
  }

  private final class JobLine extends HBox implements ProgressMonitor {
    private final ProgressBar bar = new ProgressBar(0);
    private final Label detail = Widgets.label("Starting", "job-detail");
    private volatile boolean cancelled;
    private Stage present = Stage.SOLVING;
    private TimeLeft timeLeft = new TimeLeft(0, TimeLeft::now);

    JobLine(String name) {
      getStyleClass().addAll("row", "compact", "job");
      bar.setMaxWidth(Double.MAX_VALUE);
      setHgrow(bar, Priority.ALWAYS);
      Button cancel =
          Widgets.button(
              "Cancel", "cancel-export", "Stops, and leaves no file.", () -> cancel(name));
      getChildren().addAll(new Label(name), bar, detail, cancel);
    }

    private void cancel(String name) {
      cancelled = true;
      Jobs.this.getChildren().remove(this);
      notices.inform(name + " was cancelled.");
    }

    @Override
    public synchronized void advanced(Stage stage, double fraction) {
      if (stage != present) {
        present = stage;
        timeLeft = new TimeLeft(fraction, TimeLeft::now);
      }
      timeLeft
          .after(fraction)
          .ifPresent(left -> Platform.runLater(() -> show(stage, fraction, left)));
    }

    private void show(Stage stage, double fraction, String left) {
      bar.setProgress(fraction);
      detail.setText(stage.label() + ", " + left + " left");
    }

    @Override
    public boolean isCancelled() {
      return cancelled || closed;
    }
  }
}
