package pfclab.ui.lesson;

import java.util.stream.DoubleStream;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import pfclab.document.Caption;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.TimelineViewModel;

/** The keys that a slide clicker sends. */
public final class Clicker {
  private final RunControls controls;
  private final TimelineViewModel timeline;

  public Clicker(RunControls controls, TimelineViewModel timeline) {
    this.controls = controls;
    this.timeline = timeline;
  }

  /**
   * Plays if the run is paused. Otherwise it runs on to the next caption, or with none it pauses.
   */
  public void forward() {
    double now = timeline.time();
    if (!controls.playing().get()) {
      controls.setPlaying(true);
      return;
    }
    captionTimes()
        .filter(at -> at > now)
        .findFirst()
        .ifPresentOrElse(controls::hurryTo, () -> controls.setPlaying(false));
  }

  /** Pauses on the caption before, or at the start. */
  public void back() {
    double now = timeline.time();
    timeline.goTo(captionTimes().filter(at -> at < now).max().orElse(0));
  }

  private DoubleStream captionTimes() {
    return controls.run().lesson().captions().stream().mapToDouble(Caption::at);
  }

  /**
   * Page Up and Page Down always work. The other keys work only while presenting, and only if the
   * focused control does not need them.
   */
  public void keyPressed(KeyEvent event, @Nullable Node focused, boolean presenting) {
    boolean paging = event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP;
    boolean taken =
        focused instanceof TextInputControl
            || (focused instanceof Slider && focused.isFocusVisible());
    boolean ours = paging ? !(focused instanceof TableView<?>) : presenting && !taken;
    if (!ours || event.isShortcutDown()) {
      return;
    }
    switch (event.getCode()) {
      case PAGE_DOWN, RIGHT, DOWN -> forward();
      case PAGE_UP, LEFT, UP -> back();
      case B, PERIOD -> controls.togglePlaying();
      default -> {
        return;
      }
    }
    event.consume();
  }
}
