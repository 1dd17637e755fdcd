package pfclab.ui.charts;

import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** Words that follow the pointer over a chart, on the side of it that has more room. */
final class PointerLabel extends Label {
  PointerLabel(String id) {
    setId(id);
    getStyleClass().add("readout");
    setMnemonicParsing(false);
    setManaged(false);
    setMouseTransparent(true);
    setVisible(false);
  }

  void show(String words, Point2D at, Region room) {
    setVisible(true);
    setText(words);
    applyCss();
    autosize();
    double gap = getFont().getSize();
    double left = at.getX() > room.getWidth() / 2 ? at.getX() - getWidth() - gap : at.getX() + gap;
    double top = at.getY() > room.getHeight() / 2 ? at.getY() - getHeight() - gap : at.getY() + gap;
    relocate(Math.rint(Math.min(left, room.getWidth() - getWidth())), Math.rint(top));
  }
}
