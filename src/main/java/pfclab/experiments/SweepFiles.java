package pfclab.experiments;

import java.io.IOException;
import java.nio.file.Path;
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
import pfclab.storage.files.OutputFolder;
import pfclab.storage.files.StagedFile;
import pfclab.text.Typeset;

/** A sweep's table and contact sheet, and a plot of one column if that is asked for. */
public record SweepFiles(Sweep sweep, Document base, Optional<SweepPlot> plot) {
  private static final String TABLE = "sweep.csv";
  private static final int WIDEST_SHEET = 6000;

  public List<String> names() {
    return Stream.concat(
            Stream.of(TABLE, "sweep.png"),
            plot.stream().flatMap(asked -> SweepPlot.FILE_NAMES.stream()))
        .toList();
  }

  /**
   * Checks that these files can be written, and makes way for them. The {@code inputs} are neither
   * replaced nor moved.
   */
  public void prepare(OutputFolder folder, List<Path> inputs) throws IOException {
    folder.check(names(), inputs);
    folder.makeWay(names(), name -> false);
    folder.noteLookalikes(SweepPlot.FILE_NAMES::contains);
  }

  /** Writes the table as it stands while the sweep runs. */
  void saveDraft(OutputFolder folder) {
    folder.writeDraft(TABLE, table());
  }

  private StagedFile.Content table() {
    return StagedFile.Content.utf8(new SweepTable(sweep).toCsv());
  }

  public void save(OutputFolder folder) throws IOException {
    folder.write(TABLE, table());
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

  private String title() {
    boolean oneEnd =
        sweep.variations().stream()
            .noneMatch(variation -> variation.key().equals(Parameter.END.path()));
    return Stream.of(base.title(), oneEnd ? "t = " + Typeset.number(base.scenario().end(), 6) : "")
        .filter(part -> !part.isBlank())
        .collect(Collectors.joining(", "));
  }
}
