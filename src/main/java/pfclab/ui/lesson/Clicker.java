package pfclab.ui.lesson;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import pfclab.document.Caption;
import pfclab.ui.controls.NumberField;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.TimelineViewModel;

/** The keys that a slide clicker sends. */
public final class Clicker {
  private final RunControls controls;
  private final TimelineViewModel timeline;

  private final LessonsInTurn lessons;
  private final ObjectProperty<Boolean> pausedByForward;
  private final ObservableValue<Boolean> nextLessonDue;

  public Clicker(RunControls controls, TimelineViewModel timeline, LessonsInTurn lessons) {
    this.controls = controls;
    this.timeline = timeline;
    this.lessons = lessons;
    pausedByForward = controls.run().state().choice(work -> false);
    controls.playing().subscribe(playing -> pausedByForward.set(false));

    nextLessonDue =
        Bindings.createBooleanBinding(
            () -> forwardNow() == Forward.OPEN_THE_NEXT_LESSON,
            controls.playing(),
            controls.run().frame(),
            pausedByForward);
  }

  /** Whether the forward key would now open the next lesson. */
  public ObservableValue<Boolean> nextLessonDue() {
    return nextLessonDue;
  }

  public void forward() {
    switch (forwardNow()) {
      case PLAY -> controls.setPlaying(true);
      case RUN_ON_TO_THE_CAPTION -> controls.hurryTo(nextCaption().orElseThrow());
      case PAUSE -> {
        controls.setPlaying(false);
        pausedByForward.set(true);
      }
      case OPEN_THE_NEXT_LESSON -> lessons.turn(1);
    }
  }

  private Forward forwardNow() {
    return Forward.of(
        controls.playing().get(),
        nextCaption().isPresent(),
        timeline.time() >= controls.run().scenario().get().end(),
        pausedByForward.get(),
        lessons.has(1));
  }

  /** Pauses on the caption before, or at the start. From the start it opens the lesson before. */
  public void back() {
    double now = timeline.time();
    pausedByForward.set(false);
    if (now == 0 && lessons.has(-1)) {
      lessons.turn(-1);
    } else {
      timeline.goTo(captionTimes().filter(at -> at < now).max().orElse(0));
    }
  }

  private OptionalDouble nextCaption() {
    double now = timeline.time();
    return captionTimes().filter(at -> at > now).findFirst();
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
    // No number holds a B, so in a number's field that key is the clicker's.
    boolean inANumber = focused instanceof NumberField;
    boolean ours =
        paging
            ? !(focused instanceof TableView<?>)
            : presenting && (!taken || (inANumber && event.getCode() == KeyCode.B));
    if (!ours || event.isShortcutDown()) {
      return;
    }
    if (presenting && focused instanceof NumberField field) {
      field.getParent().requestFocus();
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
