package pfclab.ui.heatmap;

import java.util.List;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.stage.Window;
import org.jfree.fx.FXGraphics2D;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.analysis.Place;
import pfclab.live.Camera;
import pfclab.live.Frame;
import pfclab.render.Legend;
import pfclab.render.Look;
import pfclab.scenario.Patch;
import pfclab.storage.ViewSettings;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Lab;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.Tool;
import pfclab.ui.state.Workspace;

/** Lays out the picture, as large as fits, with its colour bar beside it. */
public final class HeatmapView extends Pane {
  private final Lab lab;
  private final Seeds seeds;
  private final Appearance appearance;
  private final ImageView image = new ImageView();
  private final SeedOverlay overlay = new SeedOverlay();
  private final Pane picture = new Pane(image, overlay);
  private final Canvas colorBar = new Canvas();
  private final FXGraphics2D colorBarGraphics = new FXGraphics2D(colorBar.getGraphicsContext2D());
  private final Button fit;
  private Projection projection;
  private List<Object> colorBarShows = List.of();
  private List<Object> outlinesShow = List.of();

  public HeatmapView(Lab lab, Seeds seeds, Appearance appearance) {
    this.lab = lab;
    this.seeds = seeds;
    this.appearance = appearance;
    projection = new Projection(lab.grid(), lab.camera().get().viewport(lab.grid()), 1);
    picture.setId("heatmap");
    picture.setFocusTraversable(true);
    picture.setAccessibleText(
        "The density. Arrow keys pan, and Enter places a seed in the middle.");
    fit =
        Widgets.button(
            "",
            "fit",
            "Shows the whole box again.",
            () -> lab.camera().set(lab.camera().get().reset()));
    fit.setGraphic(new FontIcon(Feather.MINIMIZE));
    fit.textProperty().bind(lab.camera().map(camera -> Math.round(100 * camera.zoom()) + "%  Fit"));
    fit.visibleProperty().bind(lab.camera().map(camera -> !camera.equals(camera.reset())));
    getChildren().addAll(picture, colorBar, fit);
    setMinSize(0, 0);
    setPrefSize(0, 0);
    new Gestures(lab, seeds, picture, overlay, () -> projection);
    lab.frame().subscribe(frame -> frame.ifPresent(this::show));
    seeds.selected().subscribe(selected -> drawOutlines());
    seeds.tool().subscribe(tool -> drawOutlines());
    appearance.outlinesShown().subscribe(shown -> drawOutlines());
    appearance.lineShown().subscribe(shown -> drawOutlines());
    seeds.line().subscribe(line -> drawOutlines());
    appearance.look().subscribe(look -> requestLayout());
    sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::outputScaleXProperty)
        .subscribe(scale -> requestLayout());
  }

  public void focusPicture() {
    picture.requestFocus();
  }

  private void show(Frame frame) {
    int width = frame.viewport().width();
    int height = frame.viewport().height();
    WritableImage target =
        image.getImage() instanceof WritableImage old
                && old.getWidth() == width
                && old.getHeight() == height
            ? old
            : new WritableImage(width, height);
    target
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), frame.pixels(), width);
    image.setImage(target);
    Projection next =
        new Projection(frame.status().scenario().grid(), frame.viewport(), outputScale());
    if (!next.equals(projection)) {
      projection = next;
      requestLayout();
    }
    drawOutlines();
    drawColorBar();
  }

  @Override
  protected void layoutChildren() {
    double em = appearance.em().get();
    double margin = 0.5 * em;
    double barWidth = Legend.WIDTH_IN_EMS * em;
    double roomWidth = getWidth() - barWidth - 2.5 * margin;
    double roomHeight = getHeight() - margin;
    Camera resized =
        lab.camera()
            .get()
            .resized((int) (roomWidth * outputScale()), (int) (roomHeight * outputScale()));
    if (!resized.equals(lab.camera().get())) {
      lab.camera().set(resized);
    }
    double x = snapPositionX(1.5 * margin + (roomWidth - projection.width()) / 2);
    double y = snapPositionY((roomHeight - projection.height()) / 2);
    image.setFitWidth(projection.width());
    image.setFitHeight(projection.height());
    picture.resizeRelocate(x, y, projection.width(), projection.height());
    overlay.setManaged(false);
    overlay.resize(projection.width(), projection.height());
    colorBar.setWidth(barWidth);
    colorBar.setHeight(Math.max(0, Math.min(roomHeight, Math.max(projection.height(), 14 * em))));
    colorBar.relocate(
        snapPositionX(x + projection.width() + margin),
        snapPositionY((roomHeight - colorBar.getHeight()) / 2));
    fit.autosize();
    fit.relocate(x + projection.width() - fit.getWidth() - margin, y + margin);
    drawColorBar();
  }

  private double outputScale() {
    return getScene() == null || getScene().getWindow() == null
        ? 1
        : getScene().getWindow().getOutputScaleX();
  }

  private void drawOutlines() {
    boolean selecting = seeds.tool().get() == Tool.SELECT;
    List<Patch> shown =
        seeds.all().getValue().stream()
            .filter(
                seed ->
                    selecting
                        || (appearance.outlinesShown().get()
                            && !appearance.isIn(Workspace.PRESENTING).get()
                            && seed.at() <= lab.screenTime()))
            .toList();
    Optional<Patch> selected = seeds.selected().getValue();
    List<Place> line = appearance.lineShown().get() ? seeds.line().get() : List.of();
    List<Object> content = List.of(shown, selected, selecting, line, projection);
    if (!content.equals(outlinesShow)) {
      outlinesShow = content;
      overlay.showLine(line, projection);
      overlay.showOutlines(shown, selected, selecting, projection);
    }
  }

  private void drawColorBar() {
    lab.frame()
        .get()
        .ifPresent(
            frame -> {
              ViewSettings view = frame.view();
              Look look = appearance.look().getValue();
              List<Object> content = List.of(view, frame.range(), look, colorBar.getHeight());
              if (!content.equals(colorBarShows)) {
                colorBarShows = content;
                colorBar
                    .getGraphicsContext2D()
                    .clearRect(0, 0, colorBar.getWidth(), colorBar.getHeight());
                Legend.paint(colorBarGraphics, colorBar.getHeight(), view, frame.range(), look);
              }
            });
  }
}
