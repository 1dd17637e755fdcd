package pfclab.cli;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import pfclab.document.Document;
import pfclab.movie.Prefetcher;
import pfclab.render.Viewport;
import pfclab.render.field.CrystalRanges;
import pfclab.render.field.FrameRenderer;
import pfclab.render.field.LayerPainter;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.scenario.Schedule;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.files.StagedFile;

/** The picture that {@code pfclab run} draws of its last field. */
final class FinalPicture implements AutoCloseable {
  private static final int SMALLEST_SIDE = 1024;
  private static final int LARGEST_SIDE = 4096;

  /**
   * A grid of up to this many points is drawn while the other results are written. A larger one
   * waits for them, since the two together might not fit in memory.
   */
  private static final int MOST_CELLS_TO_DRAW_EARLY = 512 * 512;

  private final Document document;
  private final Prefetcher<ByteArrayOutputStream> rehearsal;

  /**
   * The picture's colours and its format take long to load, so that begins now, on the core that
   * the start of a run leaves idle.
   */
  FinalPicture(Document document) {
    this.document = document;
    rehearsal = meanwhile(this::rehearse);
  }

  private void rehearse(OutputStream output) throws IOException {
    Scenario scenario = document.scenario();
    if (scenario.settings().has(Parameter.MEAN)) {
      Schedule start =
          Schedule.startingWith(scenario.settings(), scenario.settings().get(Parameter.MEAN));
      CrystalRanges.through(scenario).apply(start, 0.0).density();
    }
    Png.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), new Provenance("", ""), output);
  }

  /** A picture with no text needs no typeface, which is slow to load. */
  static boolean mayHaveText(Document document) {
    Scenario scenario = document.scenario();
    return LayerPainter.of(document.view().on(scenario.grid()).layer(), scenario.grid())
        .mayWriteOn(scenario);
  }

  StagedFile.Content of(Supplier<Snapshot> last) {
    if (document.scenario().grid().cells() > MOST_CELLS_TO_DRAW_EARLY) {
      return output -> write(last.get(), output);
    }
    Snapshot snapshot = last.get();
    Prefetcher<ByteArrayOutputStream> drawing = meanwhile(output -> write(snapshot, output));
    return output -> {
      try (drawing) {
        drawing.take().writeTo(output);
      }
    };
  }

  private static Prefetcher<ByteArrayOutputStream> meanwhile(StagedFile.Content content) {
    return new Prefetcher<>(
        "picture",
        List.of(new ByteArrayOutputStream()),
        1,
        (bytes, index) -> {
          try {
            content.writeTo(bytes);
          } catch (IOException problem) {
            throw new UncheckedIOException(problem);
          }
        });
  }

  private void write(Snapshot snapshot, OutputStream output) throws IOException {
    // A library that is missing is named only by the first attempt to load it.
    rehearsal.take();
    Grid grid = snapshot.grid();
    int side =
        Math.max(SMALLEST_SIDE, Math.min(LARGEST_SIDE, Math.max(grid.count(0), grid.count(1))));
    Png.writeQuickly(
        new FrameRenderer().toImage(snapshot, document.view(), Viewport.whole(grid, side, side)),
        Provenance.of("", document, TimeSpan.at(snapshot.time())),
        output);
  }

  @Override
  public void close() {
    rehearsal.close();
  }
}
