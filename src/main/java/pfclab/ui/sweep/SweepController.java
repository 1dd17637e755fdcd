package pfclab.ui.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import pfclab.document.Camera;
import pfclab.document.Document;
import pfclab.experiments.Outcome;
import pfclab.experiments.Sweep;
import pfclab.experiments.SweepFiles;
import pfclab.experiments.SweepPlot;
import pfclab.experiments.Variation;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Parameter;
import pfclab.scenario.Scenario;
import pfclab.storage.files.OutputFolder;
import pfclab.storage.runs.Source;
import pfclab.ui.controls.FieldRow;
import pfclab.ui.controls.Jobs;
import pfclab.ui.controls.NumberField;
import pfclab.ui.controls.TaskPanel;
import pfclab.ui.controls.Widgets;
import pfclab.ui.files.Choosers;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Notices;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.ShownRun;
import pfclab.ui.state.Workspace;

/** Sweeps the open scenario, as Restart would run it, while the user goes on working. */
public final class SweepController {

  private final RunViewModel model;
  private final ShownRun shownRun;
  private final Appearance appearance;
  private final Jobs jobs;

  private final VariationEditor across = new VariationEditor("sweep-across", "Across", false);
  private final VariationEditor up = new VariationEditor("sweep-up", "Up", true);

  /**
   * The sweep on show: the one that is running, or else the one that this opening made or came
   * from.
   */
  private final ObjectProperty<Optional<Sweep>> sweep;

  private final ObjectProperty<Optional<Sweep>> ofThisOpening;
  private Optional<Sweep> started = Optional.empty();
  private final BooleanProperty running = new SimpleBooleanProperty();
  private final Label problem = Widgets.paragraph("", "problem");
  private final ResultChoice choice = new ResultChoice();
  private final NumberField endField;
  private final SweepResults results;
  private final Node panel;
  private Document base;
  private final ObjectProperty<Double> end;

  public SweepController(RunViewModel model, Appearance appearance, Jobs jobs, Choosers choosers) {
    this.model = model;
    this.appearance = appearance;
    this.jobs = jobs;

    shownRun = model.run();
    base = shownRun.document().get();
    BooleanBinding shown = appearance.isIn(Workspace.SWEEPING);
    end = model.state().choice(work -> work.origin().document().scenario().end());
    endField =
        NumberField.of(Parameter.END, "sweep-end", end::set).showing(end, Number::doubleValue);
    ofThisOpening = model.state().choice(work -> Optional.empty());
    sweep =
        model
            .state()
            .property(
                () -> running.get() ? started : ofThisOpening.get(), ofThisOpening::set, running);

    results =
        Widgets.shownWhen(
            new SweepResults(
                model.pictures(), appearance, sweep, choice.form(), choice.column(), this::open),
            shown);
    Button run =
        TaskPanel.main(
            Widgets.button("Run", "sweep-run", "Runs every case, on every core.", this::run));
    run.disableProperty().bind(running);
    Button save =
        Widgets.button(
            "Save…",
            "sweep-save",
            "Writes the table, the tiles and the plot into a folder.",
            () -> choosers.folder("Choose a folder for the sweep").ifPresent(this::save));
    save.disableProperty().bind(running.or(sweep.isEqualTo(Optional.empty())));
    problem.setId("sweep-problem");
    Label hint =
        Widgets.paragraph(
            "Runs this scenario from its starting seeds, once for each value. Click a tile to open that run.",
            "hint");
    Node each = Widgets.label("Each run", "heading");
    panel =
        new TaskPanel(
            new SimpleStringProperty("Sweep"),
            appearance::returnToSteering,
            Widgets.column(hint, across, up, each, new FieldRow("End time", endField), choice),
            problem,
            Widgets.row(run, save));
    shown.subscribe(
        open -> {
          if (open) {
            model.controls().setPlaying(false);
            across.offer(shownRun.present().afresh(), 0);
            up.offer(shownRun.present().afresh(), 1);
            choice.offer(shownRun.present());
          }
        });
  }

  private void run() {
    endField.commit();
    Scenario start = shownRun.present().afresh().withEnd(end.get());
    Document document =
        shownRun
            .document()
            .get()
            .with(start)
            .with(model.display().view().get().withCamera(Camera.WHOLE));
    Sweep next;
    try {
      List<Variation> variations =
          Stream.of(across, up).flatMap(editor -> editor.variation().stream()).toList();
      next = Sweep.of(variations, document, shownRun.budget());
    } catch (InvalidValueException refused) {
      problem.setText(refused.value() + " " + refused.reason() + ".");
      return;
    }
    problem.setText("");
    base = document;
    started = Optional.of(next);
    running.set(true);
    jobs.start(
        "The sweep",
        Jobs.Lane.SWEEPS,
        monitor -> {
          try {
            next.run(monitor, ended -> Platform.runLater(results::refresh));
            return next;
          } finally {
            Platform.runLater(
                () -> {
                  ofThisOpening.set(started);
                  running.set(false);
                  started = Optional.empty();
                });
          }
        },
        this::tellNotes);
  }

  /** Gives the first note in full. The table has them all. */
  private void tellNotes(Sweep done) {
    Map<String, List<Integer>> notes = done.casesByNote();
    notes.entrySet().stream()
        .findFirst()
        .ifPresent(
            first ->
                model
                    .notices()
                    .warn(
                        "In %s, %s%s"
                            .formatted(
                                done.describe(first.getValue()),
                                first.getKey(),
                                notes.size() > 1 ? " The table has more notes." : "")));
  }

  private void open(int index) {
    Sweep swept = sweep.get().orElseThrow();
    jobs.start(
        "The run",
        Jobs.Lane.STILLS,
        monitor -> swept.documentOf(index),
        document -> {
          appearance.returnToSteering();

          model.begin(Source.of(document));
          ofThisOpening.set(Optional.of(swept));
          if (swept.outcomeOf(index).orElse(null) instanceof Outcome.Failed failed) {
            model.notices().warn("In the sweep this case failed: " + failed.reason());
          }
        });
  }

  /** An earlier sweep in the folder is replaced only if the user says so. */
  public void save(Path folder) {
    Sweep swept = sweep.get().orElseThrow();
    SweepFiles files =
        new SweepFiles(
            swept,
            base,
            Optional.of(new SweepPlot(swept, choice.column().getValue()))
                .filter(plot -> !plot.isEmpty()));
    Runnable write = () -> write(files, folder);
    jobs.start(
        "The sweep's files",
        Jobs.Lane.STILLS,
        monitor -> files.names().stream().map(folder::resolve).anyMatch(Files::exists),
        taken -> {
          if (taken) {
            Notices.Choice replace = new Notices.Choice("Replace it", write);
            model.notices().warn(folder + " already holds a sweep.", replace);
          } else {
            write.run();
          }
        });
  }

  private void write(SweepFiles files, Path folder) {
    jobs.start(
        "The sweep's files",
        Jobs.Lane.STILLS,
        monitor -> {
          List<String> remarks = new ArrayList<>();
          try (OutputFolder output = new OutputFolder(folder, "sweep", remarks::add)) {
            files.prepare(output, List.of());
            files.save(output);
            remarks.addAll(output.problems());
            output.earlierResults().ifPresent(remarks::add);
          }
          return remarks;
        },
        remarks -> {
          if (remarks.isEmpty()) {
            model
                .notices()
                .tellSaved(
                    "Saved " + String.join(", ", files.names()) + " in " + folder + ".", folder);
          } else {
            model.notices().warn("The sweep is saved. " + String.join(" ", remarks));
          }
        });
  }

  public Node panel() {
    return panel;
  }

  public Node results() {
    return results;
  }
}
