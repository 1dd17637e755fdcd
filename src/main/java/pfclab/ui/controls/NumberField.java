package pfclab.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.textfield.CustomTextField;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.NumberKey;
import pfclab.text.Decimal;
import pfclab.ui.state.Notices;

/**
 * A field for an exact value. A bad one is marked in place, with the reason in {@link #problem},
 * and is never passed on. Enter or leaving the field commits, and Escape takes the typing back.
 */
public final class NumberField extends CustomTextField {
  private final StringProperty problem = new SimpleStringProperty("");
  private final Consumer<String> accept;
  private String shown = "";
  private boolean clearsAfterUse;
  private boolean holdsList;

  /** {@code accept} refuses text by throwing {@link IllegalArgumentException}. */
  public NumberField(String id, String name, String help, Consumer<String> accept) {
    this.accept = accept;
    Widgets.described(this, id, name, help);
    getStyleClass().add("number-field");
    problem.subscribe(reason -> pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty()));
    // Ctrl+Z in the field can take back text that was refused.
    textProperty().subscribe(() -> problem.set(isEdited() ? problem.get() : ""));
    setOnAction(
        event -> {
          commit();
          if (problem.get().isEmpty()) {
            releaseFocus();
          }
        });
    focusedProperty()
        .subscribe(
            (was, focused) -> {
              if (focused) {
                // Select later, or the click that gave the focus would undo the selection.
                Platform.runLater(
                    () -> {
                      if (isFocused()) {
                        selectAll();
                      }
                    });
              } else {
                commit();
              }
            });
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && (isEdited() || !isFocusVisible())) {
            revert();
            releaseFocus();
            event.consume();
          }
        });
    addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          // Space plays and pauses, wherever the focus is.
          if (event.getCharacter().equals(" ") && !holdsList) {
            event.consume();
          }
        });
  }

  /** Gives the keys back to the window's shortcuts, unless the user is tabbing through fields. */
  private void releaseFocus() {
    if (isFocusVisible()) {
      selectAll();
    } else {
      getParent().requestFocus();
    }
  }

  /** Makes it a field for several numbers, in which Space is typed. */
  public void holdList() {
    holdsList = true;
  }

  public boolean holdsList() {
    return holdsList;
  }

  /** Makes it a field for commands, which holds no value. */
  public void clearAfterUse() {
    clearsAfterUse = true;
  }

  /**
   * Shows why a value was refused in the notice bar, for a field with no room for that beside it.
   */
  public void reportTo(Notices notices) {
    problem.subscribe(
        (before, reason) -> {
          if (reason.isEmpty()) {
            notices.dismiss();
          } else {
            notices.warn(reason);
          }
        });
  }

  public static NumberField of(NumberKey parameter, String id, DoubleConsumer onValue) {
    return new NumberField(
        id,
        parameter.label(),
        parameter.help(),
        text -> onValue.accept(parameter.check(Decimal.parse(text))));
  }

  /** A field that may be left blank, and then shows {@code blank} faintly. */
  public static NumberField optional(
      NumberKey parameter, String id, String blank, Consumer<OptionalDouble> onValue) {
    NumberField field =
        new NumberField(
            id,
            parameter.label(),
            parameter.help(),
            text ->
                onValue.accept(
                    text.isBlank()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(parameter.check(Decimal.parse(text)))));
    field.setPromptText(blank);
    return field;
  }

  /** A field for a random seed. Left blank, it passes on an empty value. */
  public static NumberField randomSeed(String id, Consumer<OptionalLong> onValue) {
    return new NumberField(
        id,
        "Random seed",
        "Chooses the random numbers of all noise. The same seed gives the same run.",
        text -> {
          if (!text.strip().matches("(-?\\d{1,18})?")) {
            throw new IllegalArgumentException("must be a whole number");
          }
          onValue.accept(
              text.isBlank()
                  ? OptionalLong.empty()
                  : OptionalLong.of(Long.parseLong(text.strip())));
        });
  }

  /** Why the text was refused; empty if it was not. */
  public ReadOnlyStringProperty problem() {
    return problem;
  }

  /** Keeps the field showing a number that is read from a value. */
  public <T> NumberField showing(ObservableValue<T> source, ToDoubleFunction<T> number) {
    source.subscribe(value -> show(number.applyAsDouble(value)));
    return this;
  }

  public void show(double value) {
    show(Decimal.rounded(value, 6));
  }

  public void show(OptionalDouble value) {
    show(value.isPresent() ? Decimal.rounded(value.getAsDouble(), 6) : "");
  }

  /** Shows the value in force, unless the user is in the middle of typing another. */
  public void show(String text) {
    if (text.equals(shown)) {
      return;
    }
    boolean typing = isFocused() && isEdited();
    shown = text;
    if (!typing) {
      revert();
    }
  }

  /** Takes back whatever was typed and refused, in every field under a node. */
  public static void revertAllIn(Node root) {
    for (Node node : root.lookupAll(".number-field")) {
      if (node instanceof NumberField field) {
        field.revert();
      }
    }
  }

  public void revert() {
    setText(shown);
    problem.set("");
  }

  /** Passes on what has been typed, if anything has. */
  public void commit() {
    if (!isEdited()) {
      problem.set("");
      return;
    }
    String typed = getText();
    String before = shown;
    try {
      accept.accept(typed);
      shown = shown.equals(before) && !clearsAfterUse ? typed : shown;
      revert();
    } catch (IllegalArgumentException refused) {
      String reason =
          refused instanceof InvalidValueException invalid
              ? invalid.reason()
              : refused.getMessage();
      problem.set(getAccessibleText() + " " + reason + ".");
    }
  }

  private boolean isEdited() {
    return !getText().equals(shown);
  }
}
