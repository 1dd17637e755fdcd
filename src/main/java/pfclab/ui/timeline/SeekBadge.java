package pfclab.ui.timeline;

import java.util.concurrent.TimeUnit;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import pfclab.live.RunStatus;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.TimelineViewModel;

/** Over the picture: how far recomputing has got, or that this moment is a recomputed one. */
public final class SeekBadge extends HBox {
  /** A shorter wait is over before the badge could be read. */
  private static final long DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private final Label text = Widgets.label("");
  private final ProgressBar progress = new ProgressBar(0);
  private final BooleanProperty seeking = new SimpleBooleanProperty();
  private boolean wasSeeking;
  private double target;
  private long seekingSince;

  public SeekBadge(TimelineViewModel timeline) {
    setId("seek-badge");
    getStyleClass().addAll("row", "compact", "readout");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    StackPane.setAlignment(this, Pos.TOP_CENTER);
    StackPane.setMargin(this, new Insets(12));

    Button stop =
        Widgets.button(
            "Stop",
            "stop-seeking",
            "Stays at the time that has been reached.",
            timeline::stopSeeking);

    getChildren()
        .addAll(text, Widgets.shownWhen(progress, seeking), Widgets.shownWhen(stop, seeking));
    setVisible(false);
    timeline.run().onStatus(status -> show(status.position()));
  }

  private void show(RunStatus.Position position) {
    long now = System.nanoTime();
    // Each move of a drag starts the wait again.
    if (!wasSeeking || position.time() != target) {
      target = position.time();
      seekingSince = now;
    }
    wasSeeking = position.seeking().isPresent();
    seeking.set(wasSeeking && now - seekingSince > DELAY_NANOS);
    progress.setProgress(position.seeking().orElse(0));
    text.setText(
        seeking.get()
            ? "Computing up to t = " + Typeset.time(position.time())
            : "Recomputed: another revision of the solver saved this run");
    setVisible(seeking.get() || position.recomputed());
  }
}
