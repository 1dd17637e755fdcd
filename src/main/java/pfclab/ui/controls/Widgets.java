package pfclab.ui.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.ToggleSwitch;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the plain controls, all in one manner. */
public final class Widgets {
  private Widgets() {}

  public static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setShowDelay(Duration.millis(500));
    tooltip.setShowDuration(Duration.seconds(30));
    return tooltip;
  }

  /** Gives a control an id, a name for screen readers, and a tooltip. */
  public static <C extends Control> C described(C control, String id, String name, String help) {
    control.setId(id);
    control.setAccessibleText(name);
    control.setAccessibleHelp(help);
    control.setTooltip(tooltip(help));
    return control;
  }

  public static Button iconButton(Ikon icon, String id, String help, Runnable action) {
    Button button = described(new Button("", new FontIcon(icon)), id, help, help);
    button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
    button.setOnAction(event -> action.run());
    return button;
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

  /** A label that is never cut short. */
  public static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.setMinWidth(javafx.scene.layout.Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styles);
    return label;
  }

  /** Wrapped text that takes no room while it is empty. */
  public static Label paragraph(String text, String... styles) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(javafx.scene.layout.Region.USE_PREF_SIZE);
    label.getStyleClass().addAll(styles);
    return shownWhen(label, label.textProperty().isNotEmpty());
  }

  public static <N extends Node> N shownWhen(N node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  public static Node spacer() {
    Pane spacer = new Pane();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }

  public static HBox row(Node... children) {
    HBox row = new HBox(children);
    row.getStyleClass().add("row");
    return row;
  }

  public static VBox column(Node... children) {
    VBox column = new VBox(children);
    column.getStyleClass().add("column");
    return column;
  }

  /** A heading whose content folds away. */
  public static TitledPane section(String title, String id, boolean open, Node content) {
    TitledPane section = new TitledPane(title, content);
    section.setId(id);
    section.setExpanded(open);
    section.setAnimated(false);
    return section;
  }

  /** Folds away what is seldom needed. */
  public static TitledPane more(Node content) {
    TitledPane more = section("More", "more", false, content);
    more.getStyleClass().add("more");
    return more;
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

  /** Makes the buttons small, and spreads them over the width. */
  public static SegmentedButton spread(SegmentedButton group) {
    group.getStyleClass().add("compact");
    group.setMaxWidth(Double.MAX_VALUE);
    for (ToggleButton button : group.getButtons()) {
      button.setMaxWidth(Double.MAX_VALUE);
      HBox.setHgrow(button, Priority.ALWAYS);
    }
    return group;
  }

  /** Makes a button show a pop-over below itself, and hide it again. */
  public static void togglePopOver(PopOver popOver, Node owner, PopOver.ArrowLocation arrow) {
    if (popOver.isShowing()) {
      popOver.hide();
      return;
    }
    popOver.setDetachable(false);
    popOver.setAnimated(false);
    popOver.setArrowSize(0);
    popOver.setCornerRadius(0);
    popOver.setArrowLocation(arrow);

    popOver.getRoot().getStylesheets().setAll(owner.getScene().getStylesheets());
    popOver.show(owner, -2);
  }
}
