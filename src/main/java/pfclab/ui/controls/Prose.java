package pfclab.ui.controls;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;

/**
 * Passes on what is typed into a text control, a moment after the typing stops or when the focus
 * leaves.
 */
public final class Prose {
  private static final Duration PAUSE = Duration.millis(500);

  private final TextInputControl control;
  private final Consumer<String> onText;
  private final PauseTransition rest = new PauseTransition(PAUSE);
  private boolean typed;

  public Prose(TextInputControl control, int longest, Consumer<String> onText) {
    this.control = control;
    this.onText = onText;
    Widgets.limit(control, longest);
    control
        .textProperty()
        .subscribe(
            (before, after) -> {
              typed = control.isFocused();
              rest.playFromStart();
            });
    rest.setOnFinished(event -> commit());
    control.focusedProperty().subscribe((before, after) -> commit());
    // A shortcut may save the run, and must find the text there.
    control.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          // It would cover what is typed.
          Optional.ofNullable(control.getTooltip()).ifPresent(Tooltip::hide);
          if (event.isShortcutDown()) {
            commit();
          } else if (event.getCode() == KeyCode.ESCAPE) {
            release();
            event.consume();
          }
        });
  }

  /** For text of one paragraph. */
  public Prose endingAtEnter() {
    control.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER
              || (event.getCode() == KeyCode.TAB && control instanceof TextArea)) {
            release();
            event.consume();
          }
        });
    return this;
  }

  /** Gives the keys back to the window's shortcuts. */
  private void release() {
    commit();
    control.getParent().requestFocus();
  }

  private void commit() {
    if (typed) {
      typed = false;
      onText.accept(control.getText());
    }
  }

  /** Shows the text in force, unless the user is typing. */
  public void show(String text) {
    if (!control.isFocused() && !text.equals(control.getText())) {
      control.setText(text);
    }
  }
}
