package pfclab.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pfclab.document.Comparison;
import pfclab.document.Document;
import pfclab.scenario.InvalidValueException;
import pfclab.scenario.Scenario;
import pfclab.scenario.Variant;
import pfclab.ui.controls.TaskPanel;
import pfclab.ui.controls.Widgets;
import pfclab.ui.files.FileActions;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.ShownRun;
import pfclab.ui.state.Workspace;

/** Chooses the runs that are set beside the present one. */
public final class ComparePanel extends StackPane {
  private final ShownRun run;
  private final Appearance appearance;
  private final Consumer<Comparison> onChoice;
  private final List<VariantEditor> editors;
  private final NameRow firstName = new NameRow("run-name");
  private final Label problem = Widgets.paragraph("", "problem");

  public ComparePanel(
      ShownRun run, Appearance appearance, FileActions files, Consumer<Comparison> onChoice) {
    this.onChoice = onChoice;
    this.run = run;
    this.appearance = appearance;
    editors =
        List.of(
            new VariantEditor(1, "Second run", run.scenario()),
            new VariantEditor(2, "Third run", run.scenario()));
    VBox ready = Widgets.column(Widgets.label("Ready-made", "heading"));
    files.readPresets(presets -> presets.forEach(preset -> offer(preset, ready, files)));
    Button stop =
        Widgets.button(
            "Stop",
            "compare-stop",
            "Goes on with the first run alone.",
            () -> compare(Comparison.NONE));
    stop.disableProperty().bind(run.document().map(document -> document.variants().isEmpty()));
    Button apply =
        Widgets.button(
            "Compare",
            "compare-apply",
            "Computes the other runs up to the time on screen.",
            this::apply);
    Label hint = Widgets.paragraph("The runs share the box, the seeds and every edit.", "hint");
    getChildren()
        .add(
            new TaskPanel(
                new SimpleStringProperty("Compare"),
                appearance::returnToSteering,
                Widgets.column(
                    hint,
                    Widgets.label("First run", "heading"),
                    firstName,
                    editors.get(0),
                    editors.get(1),
                    ready),
                problem,
                Widgets.row(TaskPanel.main(apply), stop)));
    appearance.isIn(Workspace.COMPARING).subscribe(this::showVariants);
  }

  private void offer(Document preset, VBox list, FileActions files) {
    if (!preset.variants().isEmpty()) {
      Runnable open =
          () -> {
            appearance.returnToSteering();
            files.openPreset(preset);
          };
      String help = preset.notes().lines().findFirst().orElse("");
      Button button = Widgets.button(preset.title(), "compare-ready", help, open);
      list.getChildren().add(Widgets.styled(Widgets.widened(button), "compact"));
    }
  }

  private void showVariants(boolean open) {
    if (!open) {
      return;
    }
    Comparison present = run.document().get().comparison();
    firstName.show(present.names().get(0));
    for (int i = 0; i < editors.size(); i++) {
      Optional<Variant> variant = present.variants().stream().skip(i).findFirst();
      String name = variant.isPresent() ? present.names().get(i + 1) : "";
      editors.get(i).show(variant, name, i == 0 || variant.isPresent());
    }
  }

  private void apply() {
    if (editors.stream().filter(editor -> !editor.commit()).count() > 0) {
      return;
    }
    Scenario first = run.scenario().get();
    try {
      List<Variant> variants = new ArrayList<>();
      List<String> names = new ArrayList<>(List.of(firstName.name()));
      for (VariantEditor editor : editors) {
        editor
            .variant(first)
            .ifPresent(
                variant -> {
                  variants.add(variant);
                  names.add(editor.name());
                });
      }
      if (variants.stream().map(variant -> variant.of(first)).toList().contains(first)) {
        problem.setText("Give each run at least one setting of its own.");
      } else if (run.budget().runsAtOnce(first.grid()) <= variants.size()) {
        problem.setText("There is not enough memory for so many runs on this grid.");
      } else {
        compare(new Comparison(variants, names));
      }
    } catch (InvalidValueException refused) {
      problem.setText(refused.getMessage() + ".");
    }
  }

  private void compare(Comparison comparison) {
    problem.setText("");
    onChoice.accept(comparison);
    appearance.returnToSteering();
  }
}
