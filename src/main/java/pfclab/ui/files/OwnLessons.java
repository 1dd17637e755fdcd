package pfclab.ui.files;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.concurrent.Future;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pfclab.document.Document;
import pfclab.document.ViewSettings;
import pfclab.live.RenderWorker;
import pfclab.live.Worker;
import pfclab.render.Viewport;
import pfclab.render.field.FrameRenderer;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.scenario.Point;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.session.SavedLessons;
import pfclab.ui.state.RunViewModel;

/** Keeps the gallery's list of the user's own lessons. */
public final class OwnLessons {
  private static final int THUMBNAIL_WIDTH = 320;
  private static final int THUMBNAIL_HEIGHT = 200;

  private final RunViewModel model;
  private final Worker disk;
  private final SavedLessons saved;
  private final ObservableList<SavedLessons.Entry> entries = FXCollections.observableArrayList();

  OwnLessons(RunViewModel model, Worker disk, Path stateFolder) {
    this.model = model;
    this.disk = disk;
    saved = new SavedLessons(stateFolder);
  }

  public ObservableList<SavedLessons.Entry> entries() {
    return entries;
  }

  /** A lesson may have been moved or deleted since. */
  public void refresh() {
    disk.run(saved::read, entries::setAll, "Your lessons could not be listed");
  }

  /** Lists a file that the run on screen has just been saved to, with the picture on screen. */
  void add(Path file) {
    Future<RenderWorker.Shown> copy = model.pictures().copyOfShown();
    ViewSettings view = model.display().view().get();
    Document document = model.run().document().get();
    disk.run(
        () -> {
          Snapshot snapshot = copy.get().snapshot();
          Grid grid = snapshot.grid();
          double height = Viewport.planeHeight(grid);
          Viewport filled =
              new Viewport(
                  THUMBNAIL_WIDTH,
                  THUMBNAIL_HEIGHT,
                  grid.length(0) / 2,
                  height / 2,
                  Point.middleOf(grid).z(),
                  Math.max(THUMBNAIL_WIDTH / grid.length(0), THUMBNAIL_HEIGHT / height));
          BufferedImage picture = new FrameRenderer().toImage(snapshot, view, filled);
          return saved.add(
              file, document.title(), output -> Png.write(picture, new Provenance("", ""), output));
        },
        entries::setAll,
        "The lesson is saved, but could not be added to the gallery");
  }
}
