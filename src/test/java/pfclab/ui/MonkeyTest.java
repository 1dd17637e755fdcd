package pfclab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import javafx.event.ActionEvent;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.ToggleSwitch;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import pfclab.Fixtures;
import pfclab.replay.TimeLeft;
import pfclab.storage.Presets;
import pfclab.storage.ScenarioWriter;
import pfclab.storage.runs.Source;
import pfclab.storage.runs.SourceReader;

/** Works the real controls at random. The property {@code monkey.seconds} makes it go on longer. */
class MonkeyTest extends WindowFixture {
  private static final List<String> TYPED =
      List.of(
          "0", "1", "-1", "0,25", "2", "3", "16", "64", "0.3", "1e-12", "1e-3", "1e4", "1e9",
          "-1e30", "1e999", "NaN", "", "x", "0:1:3");

  /** These open the system's own dialogs, or end the window. */
  private static final Pattern OFF_LIMITS =
      Pattern.compile("Open|Save|Import|Quit|Restore|\\(\\.|Cancel it|Full screen|Keys and|Copy");

  private final Random random = new Random(Long.getLong("monkey.seed", 1));
  private final List<String> faults = new CopyOnWriteArrayList<>();

  @Test
  void nothingThatAUserCanDoBreaksTheWindow() throws Throwable {
    robot.interact(
        () -> {
          model
              .notices()
              .shown()
              .subscribe(
                  shown ->
                      shown
                          .map(each -> each.notice().text())
                          .filter(
                              text ->
                                  text.matches(
                                      "(?is).*(internal error|Exception|Error:|could not be drawn|NaN|Infinity).*"))
                          .ifPresent(faults::add));
          model
              .run()
              .frame()
              .subscribe(
                  frame ->
                      frame
                          .filter(each -> !Double.isFinite(each.status().latestRow().energy()))
                          .ifPresent(
                              each ->
                                  faults.add("E is not finite in " + each.status().scenario())));
        });
    double end = TimeLeft.now() + Integer.getInteger("monkey.seconds", 0);
    for (int action = 0; action < 150 || TimeLeft.now() < end; action++) {
      String done = read(this::act);
      // Some actions come before the last one has been drawn, and some after.
      int[] pulses = {random.nextInt(3)};
      FxThread.await(() -> pulses[0]-- == 0);
      WaitForAsyncUtils.checkException();
      assertThat(faults).as("after action %d, %s", action, done).isEmpty();
      assertThatCode(this::reopenTheWork).as("after %s", done).doesNotThrowAnyException();
    }
    robot.interact(() -> model.begin(Source.of(Fixtures.untitled(Fixtures.seeded(Map.of())))));
    await(() -> model.run().grid().count(0) == 32 && model.run().screenTime() > 1);
  }

  /** An autosave is of no use if the window can reach a document that a file cannot hold. */
  private void reopenTheWork() throws IOException {
    Path file = state.resolve("work.toml");
    ScenarioWriter.save(model.state().get().work().document(), file);
    assertThat(new SourceReader(budget()).read(file, List.of()).files()).contains(file);
  }

  private String act() {
    List<Map.Entry<String, Runnable>> actions = new ArrayList<>();
    gather(stage.getScene().getRoot(), actions);
    actions.removeIf(action -> OFF_LIMITS.matcher(action.getKey()).find());
    Map.Entry<String, Runnable> chosen = actions.get(random.nextInt(actions.size()));
    chosen.getValue().run();
    return chosen.getKey();
  }

  private void gather(Node node, List<Map.Entry<String, Runnable>> actions) {
    if (!node.isVisible() || node.isDisabled()) {
      return;
    }
    String name = node.getId() + " " + node.getAccessibleText();
    if (node instanceof MenuBar bar) {
      bar.getMenus().forEach(menu -> gather(menu, actions));
    } else if (node instanceof MenuButton menu) {
      menu.getItems().forEach(item -> gather(item, actions));
    } else if ("presets".equals(node.getId())) {
      String preset = Presets.NAMES.get(random.nextInt(Presets.NAMES.size()));
      actions.add(Map.entry(preset, () -> model.begin(Source.of(Fixtures.preset(preset)))));
    } else if (node instanceof ButtonBase button) {
      actions.add(Map.entry(name + " " + button.getText(), button::fire));
    } else if (node instanceof ToggleSwitch toggle) {
      actions.add(Map.entry(name, toggle::fire));
    } else if (node instanceof Slider slider) {
      actions.add(Map.entry(name, () -> slider.setValue(1.4 * random.nextDouble() - 0.2)));
    } else if (node instanceof ComboBox<?> box) {
      actions.add(
          Map.entry(
              name, () -> box.getSelectionModel().select(random.nextInt(box.getItems().size()))));
    } else if (node instanceof TextField field) {
      String text = TYPED.get(random.nextInt(TYPED.size()));
      actions.add(
          Map.entry(
              name + " = " + text.replace("NaN", "nan"),
              () -> {
                field.setText(text);
                field.fireEvent(new ActionEvent());
              }));
    } else if (node.getOnMousePressed() != null && node.getId() != null) {
      actions.addAll(Collections.nCopies(4, Map.entry(name, () -> drag(node))));
    } else if (node instanceof Parent parent) {
      if (node instanceof TitledPane section && !section.isExpanded()) {
        actions.add(Map.entry(name, () -> section.setExpanded(true)));
      }
      parent.getChildrenUnmodifiable().forEach(child -> gather(child, actions));
    }
  }

  private void gather(MenuItem item, List<Map.Entry<String, Runnable>> actions) {
    if (item instanceof Menu menu && !OFF_LIMITS.matcher(menu.getText()).find()) {
      menu.getItems().forEach(child -> gather(child, actions));
    } else if (item.getText() != null && item.isVisible() && !item.isDisable()) {
      actions.add(
          Map.entry(
              item.getText(),
              () -> {
                if (item instanceof CheckMenuItem check) {
                  check.setSelected(!check.isSelected());
                }
                item.fire();
              }));
    }
  }

  private void drag(Node node) {
    for (EventType<MouseEvent> type :
        List.of(
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_DRAGGED,
            MouseEvent.MOUSE_DRAGGED,
            MouseEvent.MOUSE_RELEASED)) {
      double beyond = type == MouseEvent.MOUSE_PRESSED ? 0 : 0.3;
      Point2D at =
          node.localToScene(
              node.getLayoutBounds().getWidth() * random.nextDouble(-beyond, 1 + beyond),
              node.getLayoutBounds().getHeight() * random.nextDouble(-beyond, 1 + beyond));
      node.fireEvent(
          new MouseEvent(
              type,
              at.getX(),
              at.getY(),
              0,
              0,
              MouseButton.PRIMARY,
              1,
              false,
              false,
              false,
              false,
              true,
              false,
              false,
              false,
              false,
              false,
              null));
    }
  }
}
