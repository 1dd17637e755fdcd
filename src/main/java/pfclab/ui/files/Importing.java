package pfclab.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pfclab.document.Camera;
import pfclab.document.Document;
import pfclab.live.Worker;
import pfclab.scenario.Scenario;
import pfclab.simulation.MemoryBudget;
import pfclab.spectral.Grid;
import pfclab.storage.fields.AxisOrder;
import pfclab.storage.fields.FieldImport;
import pfclab.storage.fields.FieldNotes;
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

  /** A field, and another order of its axes in which it would fit the present grid. */
  private record Found(FieldImport field, Optional<AxisOrder> fittingOrder) {}

  private record Imported(
      FieldImport field, Scenario start, List<String> notes, Optional<AxisOrder> betterOrder) {}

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
    Grid grid = model.run().present().grid();
    MemoryBudget budget = model.run().budget();
    disk.run(
        () -> {
          FieldImport field = new FieldImport(FieldReader.read(file, array, List.of(), budget));
          return new Found(field, field.orderThatFits(grid));
        },
        found -> offer(file, found, grid),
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

  private void offer(Path file, Found found, Grid grid) {
    FieldImport field = found.field();
    if (field.fits(grid)) {
      start(file, () -> field, FieldImport::adoptedBy);
      return;
    }
    List<Integer> points = field.matrix().points();
    List<Integer> even = field.matrix().evenPoints();
    List<Notices.Choice> choices = new ArrayList<>();
    found.fittingOrder().ifPresent(order -> choices.add(transposing(file, field, order, grid)));
    choices.add(
        new Notices.Choice(
            (even.equals(points) ? "Adopt " : "Resample to ") + shape(even),
            () -> start(file, () -> field, FieldImport::adoptedBy)));
    if (points.size() == grid.dimension() && !even.equals(grid.points())) {
      choices.add(
          new Notices.Choice(
              "Resample to " + shape(grid.points()),
              () -> start(file, () -> field, (same, present) -> same.startOn(grid, present))));
    }
    String advice =
        found
            .fittingOrder()
            .map(order -> " " + FieldNotes.Remedies.WINDOW.reorder(order) + ".")
            .orElse("");
    model
        .notices()
        .inform(
            "%s has %s points, and the grid has %s.%s"
                .formatted(file.getFileName(), shape(points), shape(grid.points()), advice),
            choices.toArray(Notices.Choice[]::new));
  }

  private Notices.Choice transposing(Path file, FieldImport field, AxisOrder order, Grid grid) {
    return new Notices.Choice(
        "Transpose",
        () ->
            start(
                file,
                () -> field.storedAs(order),
                (turned, present) -> turned.startOn(grid, present)));
  }

  private void start(
      Path file, Supplier<FieldImport> source, BiFunction<FieldImport, Scenario, Scenario> way) {
    Scenario present = model.run().present();
    disk.run(
        () -> {
          FieldImport field = source.get();
          Scenario start = way.apply(field, present);
          FieldNotes doubts = field.notesOn(start, FieldNotes.Remedies.WINDOW);
          return new Imported(field, start, doubts.asStart(), doubts.betterOrder());
        },
        imported -> open(file, imported),
        failed(file));
  }

  private void open(Path file, Imported imported) {
    Scenario start = imported.start();
    Document document =
        new Document(
                String.valueOf(file.getFileName()),
                "",
                start,
                model.display().view().get().withCamera(Camera.WHOLE).withCharts(List.of()))
            .withReadingNotes(imported.notes());
    model.open(Source.of(document));
    Notices notices = model.notices();
    if (imported.betterOrder().isPresent()) {
      notices.warnAbout(
          document,
          transposing(file, imported.field(), imported.betterOrder().get(), start.grid()));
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
