package pfclab.movie;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import pfclab.analysis.Analyser;
import pfclab.analysis.FieldSample;
import pfclab.document.Document;
import pfclab.document.Layer;
import pfclab.document.ViewSettings;
import pfclab.render.field.LayerPainter;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySource;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Field;
import pfclab.spectral.Grid;
import pfclab.storage.fields.Npy;
import pfclab.storage.files.StagedFile;
import pfclab.text.Spelling;

/** The numbers of a run's layer at one time, as a NumPy array. */
public record LayerNumbers(double time, ViewSettings view) implements Export {
  public static boolean isAskedFor(Path target) {
    return Exports.extensionOf(target).equals(".npy");
  }

  @Override
  public List<String> notes(Document document) {
    return List.of();
  }

  @Override
  public void checkMemory(MemoryBudget budget, Grid grid) {
    if (view.layer() != Layer.DENSITY) {
      Exports.checkAnalysis(
          "The layer " + Spelling.of(view.layer()) + " has no numbers here",
          grid.dimension() == 2,
          "two dimensions",
          budget,
          grid);
    }
  }

  @Override
  public void prepare(Path target) throws IOException {
    Exports.checkWritable(target);
  }

  @Override
  public List<Double> anchors() {
    return List.of(time);
  }

  @Override
  public void write(ReplaySource replay, Path target, ProgressMonitor monitor) throws IOException {
    Snapshot snapshot = Exports.firstRunAt(time, replay, monitor);
    Field numbers =
        Field.copyOf(
            snapshot.box(),
            LayerPainter.of(view.layer(), snapshot.grid())
                .numbers(new FieldSample(snapshot, new Analyser())));
    StagedFile.replace(target, output -> Npy.write(numbers, output));
  }
}
