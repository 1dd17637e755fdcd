package pfclab.ui.controls;

import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** A scrolling column. It brings into view whatever is unfolded or focused. */
public final class RevealingScrollPane extends ScrollPane {
  public RevealingScrollPane(VBox sections) {
    super(sections);
    addEventHandler(KeyEvent.KEY_PRESSED, this::leaveToTheWindow);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setFocusTraversable(false);
    for (Node child : sections.getChildren()) {
      if (child instanceof TitledPane section) {
        section.heightProperty().subscribe((before, after) -> revealIfUnfolded(section, before));
      }
    }
    sceneProperty()
        .flatMap(Scene::focusOwnerProperty)
        .subscribe(
            focused -> {
              if (focused != null && sections.isFocusWithin() && focused.isFocusVisible()) {
                reveal(focused);
              }
            });
  }

  /** Home and End move in time, and a scroll pane would take them for itself. */
  private void leaveToTheWindow(KeyEvent event) {
    if (event.getCode() == KeyCode.HOME || event.getCode() == KeyCode.END) {
      getParent().fireEvent(event);
      event.consume();
    }
  }

  private void revealIfUnfolded(TitledPane section, Number heightBefore) {
    double before = heightBefore.doubleValue();
    // A section also grows when a click on the picture adds to its list, and must then stay put.
    if (section.isFocusWithin()
        && before > 0
        && section.getHeight() > before + 2 * section.getFont().getSize()) {
      Platform.runLater(() -> reveal(section));
    }
  }

  private void reveal(Node node) {
    Bounds bounds = getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
    double shown = getViewportBounds().getHeight();
    double hidden = getContent().getLayoutBounds().getHeight() - shown;
    if (hidden > 0) {
      double top =
          Math.min(bounds.getMinY(), Math.max(getVvalue() * hidden, bounds.getMaxY() - shown));
      setVvalue(top / hidden);
    }
  }
}
