package pfclab.ui.heatmap;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import pfclab.analysis.Place;
import pfclab.analysis.SampledGrain;
import pfclab.document.Tool;
import pfclab.document.ViewSettings;
import pfclab.live.Frame;
import pfclab.scenario.Patch;
import pfclab.scenario.Placed;
import pfclab.scenario.ZoneLife;
import pfclab.spectral.Deformation;
import pfclab.spectral.Grid;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Display;
import pfclab.ui.state.Inspection;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.Workspace;

/** One run's picture, with its seeds' outlines and its gestures. */
final class RunPicture extends Pane {
  private final int run;
  private final Display display;
  private final Seeds seeds;
  private final Appearance appearance;
  private final ObservableValue<Optional<SampledGrain>> followed;
  private final ImageView image = new ImageView();
  private final SeedOverlay overlay = new SeedOverlay();
  private final SpaceOverlay spaceOverlay = new SpaceOverlay();
  private final SpaceGestures spaceGestures;
  private Optional<SpaceProjection> inSpace = Optional.empty();
  private @Nullable PixelBuffer<IntBuffer> buffer;
  private Projection projection;
  private List<Object> outlinesShow = List.of();

  RunPicture(int run, Display display, Seeds seeds, Inspection inspection, Appearance appearance) {
    followed =
        inspection
            .followed()
            .map(grains -> run < grains.size() ? grains.get(run) : Optional.empty());
    this.run = run;
    this.display = display;
    this.seeds = seeds;
    this.appearance = appearance;
    projection = new Projection(display.run().grid(), Deformation.NONE, display.viewport(), 1, 0);
    setFocusTraversable(true);
    setAccessibleText("The density. Arrow keys pan, and Enter places a seed in the middle.");

    getChildren().addAll(image, overlay, spaceOverlay);
    new Gestures(run, display, seeds, inspection, this, overlay, () -> projection);
    spaceGestures =
        new SpaceGestures(run, display, seeds, inspection, this, spaceOverlay, () -> inSpace);
    Stream.<ObservableValue<?>>of(
            followed,
            seeds.selected(),
            seeds.tool(),
            seeds.line(),
            appearance.outlinesShown(),
            appearance.lineShown())
        .forEach(value -> value.addListener((changed, before, after) -> drawOutlines()));
  }

  Projection projection() {
    return projection;
  }

  /** Tells whether its size changed. */
  boolean show(Frame frame, Frame.Picture picture, double outputScale) {
    IntBuffer pixels = picture.pixels();
    int width = frame.viewport().width();
    int height = frame.viewport().height();
    if (buffer == null || buffer.getWidth() != width || buffer.getHeight() != height) {
      // An image of its own would hold bytes, and convert every pixel twice on its way to the
      // screen.
      buffer =
          new PixelBuffer<>(
              width,
              height,
              IntBuffer.allocate(width * height),
              PixelFormat.getIntArgbPreInstance());
      image.setImage(new WritableImage(buffer));
    }
    buffer.updateBuffer(
        target -> {
          target.getBuffer().put(0, pixels, 0, width * height);
          return new Rectangle2D(0, 0, width, height);
        });
    Grid grid = frame.status().scenario().grid();
    Projection before = projection;
    projection =
        new Projection(
            grid,
            picture.deformation(),
            picture.viewport(),
            outputScale,
            frame.view().heightOfSlice(grid));
    image.setFitWidth(projection.width());
    image.setFitHeight(projection.height());
    overlay.resize(projection.width(), projection.height());
    ViewSettings own = frame.view().panes(frame.status().curves().compared().size() + 1).get(run);
    inSpace = picture.spheres().map(spheres -> new SpaceProjection(spheres, outputScale));
    overlay.setVisible(own.layer().isAMap() && inSpace.isEmpty());
    spaceOverlay.setVisible(inSpace.isPresent());
    spaceOverlay.resize(projection.width(), projection.height());
    spaceGestures.pictureChanged();
    setMouseTransparent(!own.layer().isAMap());
    drawOutlines();
    return projection.width() != before.width() || projection.height() != before.height();
  }

  private void drawOutlines() {
    boolean selecting = seeds.tool().get() == Tool.SELECT;
    boolean outlined =
        appearance.outlinesShown().get() && !appearance.isIn(Workspace.PRESENTING).get();
    Set<Integer> leftOut =
        display.run().document().get().variants().stream()
            .skip(Math.max(0, run - 1))
            .limit(run == 0 ? 0 : 1)
            .flatMap(variant -> variant.without().stream())
            .collect(Collectors.toSet());
    List<Placed> shown =
        seeds.all().getValue().stream()
            .filter(seed -> !(seed instanceof Patch && leftOut.contains(seed.id())))
            .filter(seed -> selecting || (outlined && isOutlined(seed)))
            .toList();
    Optional<Placed> selected = seeds.selected().getValue();
    List<Place> line =
        appearance.lineShown().get() && projection.grid().dimension() > 1
            ? seeds.line().get()
            : List.of();
    List<ZoneLife.Waypoint> track =
        selected
            .flatMap(Placed::asZone)
            .map(zone -> display.run().scenario().get().timeline().lifeOf(zone).track())
            .orElse(List.of());
    List<Object> content =
        List.of(
            followed.getValue(),
            shown,
            selected,
            track,
            selecting,
            line,
            projection,
            inSpace.map(SpaceProjection::eye));
    if (!content.equals(outlinesShow)) {
      outlinesShow = content;
      inSpace.ifPresent(view -> spaceOverlay.showOutlines(shown, selected, selecting, view));
      overlay.showLine(line, projection);
      overlay.showGrain(followed.getValue(), projection);
      overlay.showOutlines(shown, selected, selecting, projection);
      overlay.showTrack(track, projection);
    }
  }

  /** Among spheres a zone has no marks of its own, so a new one is outlined as a seed is. */
  private boolean isOutlined(Placed seed) {
    double time = display.run().screenTime();
    return inSpace.isPresent()
        ? SeedOutlines.isNew(seed, time)
        : SeedOutlines.isOutlined(seed, time) && projection.cuts(seed.region());
  }
}
