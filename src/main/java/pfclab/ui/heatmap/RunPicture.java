package pfclab.ui.heatmap;

import pfclab.scenario.Region;

import pfclab.ui.state.Appearance;
import pfclab.live.Frame;
import pfclab.spectral.Grid;
import javafx.scene.image.ImageView;
import java.nio.IntBuffer;
import pfclab.ui.state.Lab;
import java.util.List;
import javafx.beans.value.ObservableValue;
import java.util.Optional;
import javafx.scene.layout.Pane;
import pfclab.scenario.Patch;
import javafx.scene.image.PixelFormat;
import pfclab.analysis.Place;
import pfclab.ui.state.Seeds;
import java.util.stream.Stream;
import pfclab.ui.state.Tool;
import pfclab.ui.state.Workspace;
import javafx.scene.image.WritableImage;

/** One run's picture, with its seeds' outlines and its gestures. */
final class RunPicture extends Pane {
  private final Lab lab;
  private final Seeds seeds;
  private final Appearance appearance;
  private final ImageView image = new ImageView();
  private final SeedOverlay overlay = new SeedOverlay();
  private Projection projection;
  private List<Object> outlinesShow = List.of();

  RunPicture(Lab lab, Seeds seeds, Appearance appearance) {
    this.lab = lab;
    this.seeds = seeds;
    this.appearance = appearance;
    projection = new Projection(lab.grid(), lab.camera().get().viewport(lab.grid()), 1, 0);
    setFocusTraversable(true);
    setAccessibleText("The density. Arrow keys pan, and Enter places a seed in the middle.");
    overlay.setManaged(false);
    getChildren().addAll(image, overlay);
    new Gestures(lab, seeds, this, overlay, () -> projection);
    new Turning(lab, this);
    Stream.<ObservableValue<?>>of(seeds.selected(), seeds.tool(), seeds.line(), appearance.outlinesShown(), appearance.lineShown()).forEach(value -> value.addListener((changed, before, after) -> drawOutlines()));
  }

  Projection projection() { return projection; }

  /** Tells whether its size or its place in the box changed. */
  boolean show(Frame frame, IntBuffer pixels, double outputScale) {
    int width = frame.viewport().width();
    int height = frame.viewport().height();
    WritableImage target = image.getImage() instanceof WritableImage old && old.getWidth() == width && old.getHeight() == height ? old : new WritableImage(width, height);
    target.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, width);
    image.setImage(target);
    Grid grid = frame.status().scenario().grid();
    Projection before = projection;
    projection = new Projection(grid, frame.viewport(), outputScale, frame.view().heightOfSlice(grid));
    image.setFitWidth(projection.width());
    image.setFitHeight(projection.height());
    overlay.resize(projection.width(), projection.height());
    overlay.setVisible(!frame.view().showsSpheres(grid));
    drawOutlines();
    return !projection.equals(before);
  }

  private void drawOutlines() {
    boolean selecting = seeds.tool().get() == Tool.SELECT;
    boolean outlined = appearance.outlinesShown().get() && !appearance.isIn(Workspace.PRESENTING).get();
    List<Patch> shown = seeds.all().getValue().stream().filter(seed -> selecting || (outlined && seed.at() <= lab.screenTime() && seed.region().shape() != Region.Shape.EVERYWHERE && projection.cuts(seed.region()))).toList();
    Optional<Patch> selected = seeds.selected().getValue();
    List<Place> line = appearance.lineShown().get() && projection.grid().dimension() > 1 ? seeds.line().get() : List.of();
    List<Object> content = List.of(shown, selected, selecting, line, projection);
    if (!content.equals(outlinesShow)) {
      outlinesShow = content;
      overlay.showLine(line, projection);
      overlay.showOutlines(shown, selected, selecting, projection);
    }
  }
}
