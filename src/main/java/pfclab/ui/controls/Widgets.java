package pfclab.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.ToggleSwitch;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the plain controls, all in one manner. */
public final class Widgets {
  private Widgets() {}

  /** A tooltip is a window of its own, and slow to make, so it waits for the pointer to come. */
  public static void explain(Control control, String help) {
    control.setAccessibleHelp(help);
    control.hoverProperty().subscribe(() -> addTooltip(control));
  }

  private static void addTooltip(Control control) {
    if (control.getTooltip() == null) {
      Tooltip tooltip = new Tooltip();
      tooltip.textProperty().bind(control.accessibleHelpProperty());
      tooltip.setWrapText(true);
      // A tooltip takes no width from a stylesheet.
      tooltip.fontProperty().subscribe(font -> tooltip.setMaxWidth(26 * font.getSize()));
      tooltip.setShowDelay(Duration.millis(500));
      tooltip.setShowDuration(Duration.seconds(30));
      control.setTooltip(tooltip);
    }
  }

  public static <N extends Node> N styled(N node, String... styles) {
    node.getStyleClass().addAll(styles);
    return node;
  }

  /** Gives a control an id, a name for screen readers, and a tooltip. */
  public static <C extends Control> C described(C control, String id, String name, String help) {
    control.setId(id);
    control.setAccessibleText(name);
    explain(control, help);
    return control;
  }

  public static Button iconButton(Ikon icon, String id, String help, Runnable action) {
    Button button = described(new Button("", new FontIcon(icon)), id, help, help);
    button.setOnAction(event -> action.run());
    return styled(button, Styles.BUTTON_ICON, Styles.FLAT);
  }

  public static Button button(String text, String id, String help, Runnable action) {
    Button button = described(new Button(text), id, text, help);
    button.setMinWidth(javafx.scene.layout.Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static ToggleSwitch toggle(String text, String id, String help) {
    ToggleSwitch toggle = described(new ToggleSwitch(text), id, text, help);
    toggle.setMaxWidth(Double.MAX_VALUE);
    return toggle;
  }

  /** A switch that is bound to a property. */
  public static ToggleSwitch toggle(String text, String id, String help, Property<Boolean> value) {
    ToggleSwitch toggle = toggle(text, id, help);
    toggle.selectedProperty().bindBidirectional(value);
    return toggle;
  }

  public static ToggleButton option(String text, String id, String help) {
    return described(new ToggleButton(text), id, text, help);
  }

  /** A label that is never cut short. */
  public static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.setMinWidth(javafx.scene.layout.Region.USE_PREF_SIZE);
    return styled(label, styles);
  }

  /** Wrapped text that takes no room while it is empty. */
  public static Label paragraph(String text, String... styles) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(javafx.scene.layout.Region.USE_PREF_SIZE);
    return shownWhen(styled(label, styles), label.textProperty().isNotEmpty());
  }

  public static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  public static BooleanBinding both(ObservableValue<Boolean> one, ObservableValue<Boolean> other) {
    return Bindings.createBooleanBinding(() -> one.getValue() && other.getValue(), one, other);
  }

  /** As {@link #shownWhen}, for a panel that need not hold up the window's start. */
  public static Node builtWhen(ObservableValue<Boolean> condition, Supplier<Node> builder) {
    StackPane holder = shownWhen(new StackPane(), condition);
    holder
        .visibleProperty()
        .subscribe(
            shown -> {
              if (shown && holder.getChildren().isEmpty()) {
                holder.getChildren().add(builder.get());
              }
            });
    return holder;
  }

  /** Refuses typing and pasting that would make the text longer than this. */
  public static void limit(TextInputControl control, int longest) {
    control.setTextFormatter(
        new TextFormatter<String>(
            change -> change.getControlNewText().length() <= longest ? change : null));
  }

  public static Node spacer() {
    Pane spacer = new Pane();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  public static HBox row(Node... children) {
    return styled(new HBox(children), "row");
  }

  public static VBox column(Node... children) {
    return styled(new VBox(children), "column");
  }

  /** A heading whose content folds away. */
  public static TitledPane section(String title, String id, boolean open, Node content) {
    TitledPane section = new TitledPane(title, content);
    section.setId(id);
    section.setExpanded(open);
    section.setAnimated(false);
    return section;
  }

  /** A section that starts folded, and is built when it is first opened. */
  public static TitledPane folded(String title, String id, Supplier<Node> builder) {
    TitledPane section = section(title, id, false, new Pane());
    section.setContent(new StackPane(builtWhen(section.expandedProperty(), builder)));
    return section;
  }

  /** Folds away what is seldom needed. */
  public static TitledPane more(Node content) {
    return styled(section("More", "more", false, content), "more");
  }

  /** Buttons of which exactly one is always chosen. */
  public static <T> SegmentedButton choice(
      List<T> values,
      Function<T, ToggleButton> buttonFor,
      ObservableValue<T> chosen,
      Consumer<T> onChoice) {
    SegmentedButton group = new SegmentedButton();
    for (T value : values) {
      ToggleButton button = buttonFor.apply(value);
      button.setMinWidth(javafx.scene.layout.Region.USE_PREF_SIZE);
      button.setOnAction(
          event -> {
            button.setSelected(true);
            onChoice.accept(value);
          });
      chosen.subscribe(present -> button.setSelected(value.equals(present)));
      group.getButtons().add(button);
    }
    return group;
  }

  /** As {@link #choice}, with small buttons that are spread over the width. */
  public static <T> SegmentedButton wideChoice(
      List<T> values,
      Function<T, ToggleButton> buttonFor,
      ObservableValue<T> chosen,
      Consumer<T> onChoice) {
    SegmentedButton group = styled(choice(values, buttonFor, chosen, onChoice), "compact");
    group.setMaxWidth(Double.MAX_VALUE);
    group.getButtons().forEach(Widgets::widened);
    return group;
  }

  /** Lets a button take its share of a row's spare width. */
  public static <C extends Control> C widened(C button) {
    button.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(button, Priority.ALWAYS);
    return button;
  }
}
