package pfclab.ui.lesson;

import java.util.stream.DoubleStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import pfclab.storage.Caption;
import pfclab.ui.state.Lab;
import pfclab.ui.state.TimeTravel;

/** The keys that a slide clicker sends. */
public final class Clicker {
  private final Lab lab;
  private final TimeTravel travel;

  public Clicker(Lab lab, TimeTravel travel) {
    this.lab = lab;
    this.travel = travel;
  }

  /** Plays if the run is paused. Otherwise it goes to the next caption, or with none it pauses. */
  public void forward() {
    double now = travel.time();
    if (!lab.playing().get()) {
      lab.setPlaying(true);
      return;
    }
    captionTimes()
        .filter(at -> at > now)
        .findFirst()
        .ifPresentOrElse(
            at -> {
              travel.goTo(at);
              lab.setPlaying(!lab.lesson().pausesAt(at));
            },
            () -> lab.setPlaying(false));
  }

  /** Pauses on the caption before, or at the start. */
  public void back() {
    double now = travel.time();
    travel.goTo(captionTimes().filter(at -> at < now).max().orElse(0));
  }

  private DoubleStream captionTimes() {
    return lab.lesson().captions().stream().mapToDouble(Caption::at);
  }

  /**
   * The page keys are always the clicker's. The rest are while presenting, unless a control has
   * them.
   */
  public void listenTo(Scene scene, ObservableValue<Boolean> presenting) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Node focused = scene.getFocusOwner();
          boolean paging =
              event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP;
          boolean taken =
              focused instanceof TextInputControl
                  || (focused instanceof Slider && focused.isFocusVisible());
          boolean ours =
              paging ? !(focused instanceof TableView<?>) : presenting.getValue() && !taken;
          if (!ours || event.isShortcutDown()) {
            return;
          }
          switch (event.getCode()) {
            case PAGE_DOWN, RIGHT, DOWN -> forward();
            case PAGE_UP, LEFT, UP -> back();
            case B, PERIOD -> lab.togglePlaying();
            default -> {
              return;
            }
          }
          event.consume();
        });
  }
}
