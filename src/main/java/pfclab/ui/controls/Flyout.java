package pfclab.ui.controls;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;

/** A pop-over below a node. It is built when it is first shown. */
public final class Flyout {
  private final Node owner;
  private final PopOver.ArrowLocation arrow;
  private final Function<Flyout, Node> builder;
  private @Nullable PopOver popOver;

  public Flyout(Node owner, PopOver.ArrowLocation arrow, Function<Flyout, Node> builder) {
    this.owner = owner;
    this.arrow = arrow;
    this.builder = builder;
  }

  public void toggle() {
    if (popOver == null) {
      popOver = new PopOver(builder.apply(this));
      popOver.setDetachable(false);
      popOver.setAnimated(false);
      popOver.setArrowSize(0);
      popOver.setCornerRadius(0);
      popOver.setArrowLocation(arrow);
    }
    if (popOver.isShowing()) {
      popOver.hide();
    } else {
      popOver.getRoot().getStylesheets().setAll(owner.getScene().getStylesheets());
      popOver.show(owner, -2);
      Optional.ofNullable(popOver.getContentNode().lookup(".text-field"))
          .ifPresent(Node::requestFocus);
    }
  }

  public void hide() {
    if (popOver != null) {
      popOver.hide();
    }
  }
}
