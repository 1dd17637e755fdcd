package pfclab.ui.heatmap;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import pfclab.scenario.Placed;

/** Layers of shapes over a picture. They end at its edges, and leave the mouse to it. */
abstract class PictureOverlay extends Pane {
  /** More outlines than this would hide the crystal. */
  private static final int MOST_OUTLINES = 60;

  PictureOverlay() {
    setMouseTransparent(true);
    setManaged(false);
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
  }

  /** Adds a layer on top of the others. */
  final Group newLayer() {
    Group layer = new Group();
    layer.setManaged(false);
    getChildren().add(layer);
    return layer;
  }

  /** Returns the seeds that there is room to outline. */
  static List<Placed> newestOf(List<Placed> seeds) {
    return seeds.subList(Math.max(0, seeds.size() - MOST_OUTLINES), seeds.size());
  }
}
