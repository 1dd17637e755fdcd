package pfclab.movie;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import pfclab.analysis.Analyser;
import pfclab.analysis.Census;
import pfclab.document.Document;
import pfclab.replay.ProgressMonitor;
import pfclab.replay.ReplaySource;
import pfclab.simulation.MemoryBudget;
import pfclab.simulation.Snapshot;
import pfclab.spectral.Grid;
import pfclab.storage.files.StagedFile;
import pfclab.text.Decimal;

/** The atoms of a run at one time, as extended XYZ, which OVITO and ASE open. */
public record AtomList(double time) implements Export {
  /** OVITO colours only by a column of numbers, so the structure is given as one too. */
  private static final String COLUMNS =
      "species:S:1:pos:R:3:structure:S:1:grain:I:1:structure_number:I:1";

  public static boolean isAskedFor(Path target) {
    return Exports.extensionOf(target).equals(".xyz");
  }

  @Override
  public List<String> notes(Document document) {
    return document.variants().isEmpty()
        ? List.of()
        : List.of("of the compared runs, only the first one's atoms are written.");
  }

  @Override
  public void checkMemory(MemoryBudget budget, Grid grid) {
    Exports.checkAnalysis(
        "The atoms cannot be listed",
        grid.dimension() > 1,
        "two or three dimensions",
        budget,
        grid);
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
    StagedFile.replace(
        target,
        StagedFile.Content.utf8(textOf(new Analyser().of(snapshot).census(), snapshot.box())));
  }

  /**
   * Grains are numbered from 1, the largest first. An atom in none has 0. The species X is a dummy
   * element.
   */
  private String textOf(Census census, Grid box) {
    int[] grains = new int[census.atoms().size()];
    for (int grain = 0; grain < census.grains().size(); grain++) {
      for (int atom : census.grains().get(grain).members()) {
        grains[atom] = grain + 1;
      }
    }
    StringBuilder text = new StringBuilder(grains.length + "\n");
    text.append(
        "Lattice=\"%s\" Properties=%s Time=%s pbc=\"T T %s\"\n"
            .formatted(
                inALine(
                    box.length(0),
                    0,
                    0,
                    box.shear() * box.length(1),
                    box.length(1),
                    0,
                    0,
                    0,
                    box.length(2)),
                COLUMNS,
                Decimal.exact(time),
                box.dimension() == 3 ? "T" : "F"));
    for (int index = 0; index < grains.length; index++) {
      Census.Atom atom = census.atoms().get(index);
      text.append(
          "X %s %s %s %s\n"
              .formatted(
                  inALine(atom.place().toArray()),
                  atom.structure().name(),
                  grains[index],
                  atom.structure().number()));
    }
    return text.toString();
  }

  private static String inALine(double... lengths) {
    return DoubleStream.of(lengths)
        .mapToObj(length -> String.format(Locale.ROOT, "%.5f", length))
        .collect(Collectors.joining(" "));
  }
}
