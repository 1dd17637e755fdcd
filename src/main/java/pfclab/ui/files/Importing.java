package pfclab.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pfclab.document.Document;
import pfclab.live.Worker;
import pfclab.scenario.Scenario;
import pfclab.storage.fields.FieldImport;
import pfclab.storage.fields.FieldReader;
import pfclab.storage.fields.SeveralArrays;
import pfclab.storage.runs.Source;
import pfclab.text.Typeset;
import pfclab.ui.state.Notices;
import pfclab.ui.state.RunViewModel;

/** Starts a run from a field in a file, and asks in the notice bar about whatever is unclear. */
public final class Importing {
  private static final String[] PATTERNS = {
    "*.npy", "*.npz", "*.mat", "*.csv", "*.tsv", "*.txt", "*.dat", "*.vtk", "*.vti"
  };

  private record Imported(Scenario start, List<String> notes, boolean seemsTransposed) {}

  private final RunViewModel model;
  private final Worker disk;
  private final Choosers choosers;

  Importing(RunViewModel model, Worker disk, Choosers choosers) {
    this.model = model;
    this.disk = disk;
    this.choosers = choosers;
  }

  public void chooseAndImport() {
    choosers
        .toOpen("Import a field", "NumPy, MATLAB, VTK and text files", PATTERNS)
        .ifPresent(file -> read(file, Optional.empty()));
  }

  void read(Path file, Optional<String> array) {
    Scenario present = model.run().present();
    FieldReader reader = new FieldReader(model.run().budget());
    disk.run(
        () -> new FieldImport(reader.readAnyShape(file, array, present.grid()), present),
        field -> offer(file, field),
        failure -> askOrReport(file, failure));
  }

  private void askOrReport(Path file, Throwable failure) {
    if (failure instanceof SeveralArrays several) {
      Notices.Choice[] arrays =
          several.names().stream()
              .map(name -> new Notices.Choice(name, () -> read(file, Optional.of(name))))
              .toArray(Notices.Choice[]::new);
      model
          .notices()
          .inform(file.getFileName() + " holds several arrays. Which is the field?", arrays);
    } else {
      disk.failures().report(failed(file), failure);
    }
  }

  private void offer(Path file, FieldImport field) {
    if (field.hasThePresentShape()) {
      start(file, () -> field, FieldImport::adopted);
      return;
    }
    List<Notices.Choice> choices = new ArrayList<>();
    List<Integer> even = field.points().stream().map(count -> count + count % 2).toList();
    choices.add(
        new Notices.Choice(
            (even.equals(field.points()) ? "Adopt " : "Resample to ") + shape(even),
            () -> start(file, () -> field, FieldImport::adopted)));
    List<Integer> present = model.run().grid().points();
    if (IntStream.range(0, even.size())
            .mapToObj(axis -> even.get(even.size() - 1 - axis))
            .toList()
            .equals(present)
        && !even.equals(present)) {
      choices.add(
          0,
          new Notices.Choice(
              "Transpose", () -> start(file, field::transposed, FieldImport::resampled)));
    }
    if (field.canBeResampled() && !even.equals(present)) {
      choices.add(
          new Notices.Choice(
              "Resample to " + shape(present),
              () -> start(file, () -> field, FieldImport::resampled)));
    }
    String text =
        file.getFileName() + " has " + shape(field.points()) + " points, and the grid has ";
    model
        .notices()
        .inform(
            text
                + shape(present)
                + (choices.get(0).label().equals("Transpose")
                    ? ". It may be stored [x, y], which Transpose mends."
                    : "."),
            choices.toArray(Notices.Choice[]::new));
  }

  private void start(Path file, Supplier<FieldImport> source, Function<FieldImport, Scenario> way) {
    disk.run(
        () -> {
          FieldImport field = source.get();
          Scenario start = way.apply(field);
          return new Imported(start, field.notesOn(start), field.seemsTransposedIn(start));
        },
        imported ->
            open(
                file,
                imported,
                () -> start(file, () -> source.get().transposed(), FieldImport::resampled)),
        failed(file));
  }

  private void open(Path file, Imported imported, Runnable transpose) {
    Scenario start = imported.start();
    Document document =
        new Document(String.valueOf(file.getFileName()), "", start, model.display().view().get())
            .withReadingNotes(imported.notes());
    model.open(Source.of(document));
    Notices notices = model.notices();
    if (imported.seemsTransposed()) {
      notices.warnAbout(document, new Notices.Choice("Transpose", transpose));
    } else if (notices.shown().get().isEmpty()) {
      String box =
          start.grid().size().stream()
              .map(length -> Typeset.number(length, 6))
              .collect(Collectors.joining(" × "));
      notices.inform(
          "Imported into a box of " + box + ". The Box, grid and scheme section changes that.");
    }
  }

  private static String failed(Path file) {
    return file.getFileName() + " could not be imported";
  }

  private static String shape(List<Integer> points) {
    return points.stream().map(String::valueOf).collect(Collectors.joining(" × "));
  }
}
