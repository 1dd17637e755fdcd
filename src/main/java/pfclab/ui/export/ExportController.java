package pfclab.ui.export;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import pfclab.document.ViewPart;
import pfclab.document.ViewSettings;
import pfclab.live.Failures;
import pfclab.movie.Export;
import pfclab.movie.Still;
import pfclab.replay.ReplaySource;
import pfclab.scenario.InvalidValueException;
import pfclab.text.Typeset;
import pfclab.ui.controls.Images;
import pfclab.ui.controls.Jobs;
import pfclab.ui.controls.Widgets;
import pfclab.ui.files.Choosers;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Notices;
import pfclab.ui.state.Recording;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.ShotPlayer;
import pfclab.ui.state.Workspace;

/** The window's movies and pictures: the panel, its preview, and Record. */
public final class ExportController {
  private static final String ONLY_THE_PREVIEW =
      "Only the preview shows this. The movie follows the shots.";

  private final RunViewModel model;
  private final Recording recording;
  private final Choosers choosers;
  private final ExportDraft draft;
  private final Node panel;
  private final Node preview;
  private final Jobs jobs;
  private final Appearance appearance;
  private final BooleanBinding shown;
  private Output lastMovie = Output.MP4;
  private Output lastPicture = Output.STILL;

  public ExportController(RunViewModel model, Appearance appearance, Jobs jobs, Choosers choosers) {

    this.appearance = appearance;
    recording = model.recording();
    shown = appearance.isIn(Workspace.EXPORTING);
    shown.subscribe(
        (before, after) -> recording.setAdjustable(after && recording.adjustable().get()));
    this.model = model;

    this.choosers = choosers;
    draft = new ExportDraft(model.display(), recording, appearance.dark());
    this.jobs = jobs;
    model.shots().followWhile(Widgets.both(shown, draft.followsShots));
    model.display().view().subscribe(this::offerForEveryShot);
    shown.subscribe(
        open -> {
          if (model
              .notices()
              .shown()
              .get()
              .filter(old -> old.notice().text().equals(ONLY_THE_PREVIEW))
              .isPresent()) {
            model.notices().dismiss();
          }
        });
    preview =
        Widgets.builtWhen(
            shown, () -> new ExportPreview(model.pictures(), draft, appearance, shown));
    ExportPanel.Actions actions =
        new ExportPanel.Actions(this::chooseAndSave, this::copy, this::hide);
    panel =
        Widgets.builtWhen(
            shown, () -> new ExportPanel(model.display(), draft, recording, shown, actions));
    draft.output.subscribe(
        output -> {
          lastMovie = output.isMovie() ? output : lastMovie;
          lastPicture = output.isMovie() ? lastPicture : output;
        });
  }

  /** A layer that is chosen by hand would otherwise show in the preview, and not in the movie. */
  private void offerForEveryShot(ViewSettings before, ViewSettings after) {
    ShotPlayer shots = model.shots();
    Set<ViewPart> changed =
        Stream.of(ViewPart.LAYER, ViewPart.BESIDE, ViewPart.OVERLAY)
            .filter(part -> part.differs(before, after))
            .collect(Collectors.toSet());
    if (shown.get() && shots.isTakenOver() && !changed.isEmpty()) {
      ViewSettings wanted = model.display().asShot();
      model
          .notices()
          .inform(
              ONLY_THE_PREVIEW,
              new Notices.Choice(
                  "Show this in every shot",
                  () -> {
                    model
                        .editor()
                        .reviseLesson(
                            "change of every shot",
                            lesson -> lesson.mapShots(shot -> shot.setting(changed, wanted)));
                    shots.resume();
                  }));
    }
  }

  public void toggleMovie() {
    toggle(lastMovie);
  }

  public void togglePicture() {
    toggle(lastPicture);
  }

  private void toggle(Output output) {
    if (shown.get() && draft.output.get() == output) {
      hide();
      return;
    }
    if (recording.active().getValue()) {
      stopRecording();
    }
    model.controls().setPlaying(false);
    model.notices().dismiss();
    recording.setAdjustable(output.isMovie());
    double time = model.run().screenTime();
    if (output.isMovie() && (time < recording.from() || time > recording.to())) {
      model.solver().seek(recording.to());
    }
    draft.fitStripToTheRun();
    draft.output.set(output);
    appearance.workspace().set(Workspace.EXPORTING);
    panel.requestFocus();
  }

  private void hide() {
    if (shown.get()) {
      appearance.returnToSteering();
    }
  }

  public void toggleRecording() {
    if (!recording.active().getValue()) {
      hide();
      recording.start();
    } else if (stopRecording()) {
      String span = Typeset.time(recording.from()) + " to " + Typeset.time(recording.to());
      Notices.Choice make = new Notices.Choice("Make the movie", this::toggleMovie);
      model.notices().inform("Recorded from t = " + span + ".", make);
    }
  }

  /** Also makes the movie last as long as the recorded stretch takes at the present speed. */
  private boolean stopRecording() {
    boolean recorded = recording.stop();
    double seconds = (recording.to() - recording.from()) / model.display().view().get().speed();
    if (recorded && seconds > 0) {
      draft.lastAsRecorded(seconds);
    }
    return recorded;
  }

  private void chooseAndSave() {
    Output output = draft.output.get();
    String name =
        draft.title.get()
            + switch (output) {
              case STILL -> " t" + Typeset.time(model.run().screenTime());
              case STRIP -> " strip";
              case FRAMES -> " frames";
              case CHARTS, SVG -> " charts";
              case MP4, GIF, PAGE -> "";
            };
    model.controls().setPlaying(false);
    String prompt =
        output == Output.FRAMES ? "Name a new folder for the frames" : "Save the " + output.noun();
    choosers.toSave(prompt, name, output.extension()).ifPresent(this::save);
  }

  /** Makes what the panel shows, of the run as it stands now. */
  public void save(Path chosen) {
    Output output = draft.output.get();
    Export export = draft.export();
    Callable<ReplaySource> replay = model.pictures().replayFor(export.anchors(), draft.view());
    jobs.save(
        chosen,
        output.isMovie() ? Jobs.Lane.MOVIES : Jobs.Lane.STILLS,
        monitor -> {
          Path target = Choosers.completed(chosen, output.extension());
          export.prepare(target);
          export.write(replay.call(), target, monitor);
          return target;
        });
    if (output.isMovie()) {
      hide();
    }
  }

  /** Copies the panel's picture, or with the panel closed a still of the moment on screen. */
  public void copy() {
    boolean asShown = shown.get() && !draft.output.get().isMovie();
    try {
      Still still = asShown ? draft.still() : draft.stillOfTheScreen();
      still.checkMemory(model.run().budget(), model.run().grid());
      Callable<ReplaySource> replay =
          model.pictures().replayFor(still.anchors(), model.display().view().get());
      jobs.start(
          "The picture",
          Jobs.Lane.STILLS,
          monitor -> Images.toFx(still.render(replay.call(), monitor)),
          image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            model.notices().inform("The picture is on the clipboard.");
          });
    } catch (InvalidValueException refused) {
      model.notices().warn(Failures.explain("The picture was not copied", refused));
    }
  }

  public ObservableValue<Boolean> recording() {
    return recording.active();
  }

  public Node panel() {
    return panel;
  }

  public Node preview() {
    return preview;
  }
}
