package pfclab.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pfclab.document.Document;
import pfclab.render.ChartStyle;
import pfclab.render.image.Png;
import pfclab.render.image.Provenance;
import pfclab.render.slide.TimeSpan;
import pfclab.scenario.Parameter;
import pfclab.storage.files.InputFiles;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.files.StagedFile;
import pfclab.text.Typeset;

/** A sweep's table and contact sheet, and a plot of one column if that is asked for. */
public record SweepFiles(Sweep sweep, Document base, Optional<SweepPlot> plot) {
  private static final int WIDEST_SHEET = 6000;

  /** A file's scenario comes before its picture, after the title and the SVG's own attributes. */
  private static final int PROVENANCE_BYTES = 16_000;

  public List<String> names() {
    return Stream.concat(
            Stream.of("sweep.csv", "sweep.png"),
            plot.stream().flatMap(asked -> SweepPlot.FILE_NAMES.stream()))
        .toList();
  }

  public void save(OutputFolder folder) throws IOException {
    folder.setAside(earlierPlotsIn(folder));
    folder.write("sweep.csv", StagedFile.Content.utf8(new SweepTable(sweep).toCsv()));
    if (sweep.isComplete()) {
      folder.discardEarlier();
    }
    TimeSpan end = TimeSpan.at(base.scenario().end());
    Provenance provenance = Provenance.of(base.title(), base, end);
    ChartStyle style = new ChartStyle(false, 26);
    folder.writePicture(
        "sweep.png",
        output ->
            Png.write(
                ContactSheet.fitting(sweep, title(), WIDEST_SHEET, WIDEST_SHEET, style).toImage(),
                provenance,
                output));
    if (plot.isPresent()) {
      plot.get().save(Provenance.of("", base, end), folder);
    }
  }

  /** Such a plot would be taken for one of this sweep. A file that we did not make stays. */
  private static List<String> earlierPlotsIn(OutputFolder folder) throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : SweepPlot.FILE_NAMES) {
      Path file = folder.resolve(name);
      if (Files.exists(folder.resolve("sweep.csv"))
          && Files.isRegularFile(file)
          && InputFiles.head(file, PROVENANCE_BYTES).contains(Provenance.OPENING)) {
        names.add(name);
      }
    }
    return names;
  }

  private String title() {
    boolean oneEnd =
        sweep.variations().stream()
            .noneMatch(variation -> variation.key().equals(Parameter.END.path()));
    return Stream.of(base.title(), oneEnd ? "t = " + Typeset.number(base.scenario().end(), 6) : "")
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining(", "));
  }
}
