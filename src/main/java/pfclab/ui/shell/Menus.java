package pfclab.ui.shell;

import static pfclab.ui.shell.MenuItems.check;
import static pfclab.ui.shell.MenuItems.item;
import static pfclab.ui.shell.MenuItems.listing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.ToggleSwitch;
import org.jspecify.annotations.Nullable;
import pfclab.document.EmptyBox;
import pfclab.document.Layer;
import pfclab.document.Tool;
import pfclab.experiments.RunCheck;
import pfclab.live.RunStatus.Undoable;
import pfclab.storage.Product;
import pfclab.storage.fields.FieldFormat;
import pfclab.storage.session.Autosave;
import pfclab.ui.compare.Checking;
import pfclab.ui.controls.Flyout;
import pfclab.ui.controls.NumberField;
import pfclab.ui.export.ExportController;
import pfclab.ui.files.FileActions;
import pfclab.ui.files.Saving;
import pfclab.ui.files.UnsavedWork;
import pfclab.ui.lesson.Clicker;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.Display;
import pfclab.ui.state.LessonEditor;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.Seeds;
import pfclab.ui.state.TimelineViewModel;
import pfclab.ui.state.Workspace;

/** The menu bar, which is also where every keyboard shortcut is declared. */
final class Menus {
  static final KeyCombination ALSO_REDO = KeyCombination.valueOf("Shortcut+Y");

  /** On a Mac, F5 needs the fn key. */
  static final KeyCombination ALSO_PRESENT = KeyCombination.valueOf("Shortcut+Shift+P");

  private static final double ZOOM_STEP = 1.5;

  private Menus() {}

  static MenuBar build(
      Stage stage,
      RunViewModel model,
      Appearance appearance,
      FileActions files,
      ExportController exports,
      Checking checking,
      Clicker clicker,
      Runnable askForARamp,
      Runnable openTheGallery) {
    TimelineViewModel timeline = model.timeline();
    MenuBar bar = new MenuBar();
    Flyout help =
        new Flyout(bar, PopOver.ArrowLocation.TOP_CENTER, flyout -> HelpSheet.of(bar, appearance));
    Flyout about =
        new Flyout(bar, PopOver.ArrowLocation.TOP_CENTER, flyout -> About.of(files, appearance));
    bar.getMenus()
        .addAll(
            file(stage, model, appearance, files, exports, openTheGallery),
            edit(model, exports, askForARamp),
            view(stage, model.display(), appearance),
            run(model, appearance, checking, clicker),
            new Menu(
                "_Help",
                null,
                item("Keys and mouse", "F1", help::toggle),
                item("About " + Product.NAME, about::toggle)));
    stage.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.SPACE && !wantsSpace(stage.getScene().getFocusOwner())) {
            model.controls().togglePlaying();
            event.consume();
          } else if (event.getCode() == KeyCode.ESCAPE
              && stage.getScene().getFocusOwner() instanceof MenuButton menu
              && !menu.isShowing()) {
            // A focused menu button would consume Escape, even while it is closed.
            appearance.returnToSteering();
          }
        });
    stage.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (ALSO_REDO.match(event)) {
            timeline.redo();
          } else if (ALSO_PRESENT.match(event)) {

            appearance.toggle(Workspace.PRESENTING);
          } else if (event.getCode() == KeyCode.BACK_SPACE
              && !(stage.getScene().getFocusOwner() instanceof TextInputControl)) {
            // A Mac's delete key sends this.
            model.editor().deleteSelected();
          } else if (event.getCode() == KeyCode.ESCAPE
              && model.editor().selected().get().isPresent()
              && !appearance.isIn(Workspace.PRESENTING).get()) {
            model.editor().select(Optional.empty());
          } else if (event.getCode() == KeyCode.ESCAPE
              && !appearance.isIn(Workspace.STEERING).get()) {
            appearance.returnToSteering();
          } else if (event.getCode() == KeyCode.ESCAPE) {
            // The toolkit's own exit key would also act on an Escape that cancels a drag.
            stage.setFullScreen(false);
          }
        });
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    return bar;
  }

  private static Menu file(
      Stage stage,
      RunViewModel model,
      Appearance appearance,
      FileActions files,
      ExportController exports,
      Runnable openTheGallery) {
    Saving saving = files.saving();
    MenuItem grains =
        item("Each grain's size and orientation (.csv)…", saving::chooseAndExportGrains);
    MenuItem atoms = item("Atoms for OVITO or ASE (.xyz)…", saving::chooseAndExportAtoms);
    for (MenuItem ofAtoms : List.of(grains, atoms)) {
      ofAtoms.disableProperty().bind(model.run().ofGrid(grid -> grid.dimension() == 1));
    }
    return new Menu(
        "_File",
        null,
        emptyBoxes(files, appearance),
        item("Lessons…", "Shortcut+L", openTheGallery),
        item("Open…", "Shortcut+O", files::chooseAndOpen),
        listing(
            "Open recent",
            files.recent(),
            file -> item(file.getFileName() + "   in " + file.getParent(), () -> files.open(file))),
        listing(
            "Restore an autosave",
            files.unsaved().all(),
            autosave -> item(nameOf(autosave), () -> files.unsaved().reopen(autosave))),
        item("Save run", "Shortcut+S", files.work()::save),
        item("Save run as…", "Shortcut+Shift+S", files.work()::saveAs),
        new SeparatorMenuItem(),
        item("Import field…", "Shortcut+I", files.importing()::chooseAndImport),
        new Menu(
            "Export",
            null,
            item(
                "Lesson for students (.pfc)…",
                () -> {
                  model.controls().setPlaying(false);
                  appearance.workspace().set(Workspace.HANDING_OUT);
                }),
            item("Scenario, with every edit (.toml)…", files.work()::chooseAndExportScenario),
            item("Field for NumPy (.npy)…", () -> saving.chooseAndExportField(FieldFormat.NPY)),
            item("Field as text (.csv)…", () -> saving.chooseAndExportField(FieldFormat.CSV)),
            item("Field for ParaView (.vti)…", () -> saving.chooseAndExportField(FieldFormat.VTI)),
            atoms,
            item("Numbers of the layer on screen (.npy)…", saving::chooseAndExportLayer),
            item("Energy, mass and steps (.csv)…", saving::chooseAndExportHistory),
            item("Measurements of the crystal (.csv)…", saving::chooseAndExportCrystal),
            grains),
        new SeparatorMenuItem(),
        item("Picture…", "Shortcut+P", exports::togglePicture),
        item("Movie…", "Shortcut+E", exports::toggleMovie),
        item("Start or stop recording", "Shortcut+R", exports::toggleRecording),
        new SeparatorMenuItem(),
        item(
            "Quit",
            "Shortcut+Q",
            () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST))));
  }

  private static Menu emptyBoxes(FileActions files, Appearance appearance) {
    Menu menu = new Menu("New");
    for (EmptyBox box : EmptyBox.values()) {
      Runnable open =
          () -> {
            files.open(box);
            appearance.showNotes();
          };
      menu.getItems()
          .add(
              box == EmptyBox.PLANE
                  ? item(box.label(), "Shortcut+N", open)
                  : item(box.label(), open));
    }
    return menu;
  }

  private static String nameOf(Autosave autosave) {
    return UnsavedWork.titleOf(autosave)
        + (autosave.kind() == Autosave.Kind.EDITED ? " (edited), " : ", ")
        + UnsavedWork.dateOf(autosave);
  }

  private static Menu edit(RunViewModel model, ExportController exports, Runnable askForARamp) {
    Seeds seeds = model.seeds();
    TimelineViewModel timeline = model.timeline();
    LessonEditor editor = model.editor();
    MenuItem delete = item("Delete what is selected", "Delete", editor::deleteSelected);
    delete.disableProperty().bind(editor.selected().map(Optional::isEmpty));
    Menu edit =
        new Menu(
            "_Edit",
            null,
            naming(item("Undo", "Shortcut+Z", timeline::undo), timeline.action(Undoable::undo)),
            naming(
                item("Redo", "Shortcut+Shift+Z", timeline::redo), timeline.action(Undoable::redo)),
            delete,
            item("Copy the picture", "Shortcut+C", exports::copy),
            new SeparatorMenuItem(),
            item("Add a caption", "C", editor::addCaption),
            item("Add a shot of this view", "S", editor::addShot),
            item("Add a ramp…", "A", askForARamp),
            new SeparatorMenuItem());
    for (Tool tool : Tool.IN_THE_STRIP) {
      String key = Integer.toString(Tool.IN_THE_STRIP.indexOf(tool) + 1);
      edit.getItems().add(item(tool.label() + " tool", key, () -> seeds.tool().set(tool)));
    }
    return edit;
  }

  private static MenuItem naming(MenuItem item, ObservableValue<Optional<String>> action) {
    String verb = item.getText();
    action.subscribe(
        name -> {
          item.setText(verb + name.map(text -> " " + text).orElse(""));
          item.setDisable(name.isEmpty());
        });
    return item;
  }

  private static Menu view(Stage stage, Display display, Appearance appearance) {
    return new Menu(
        "_View",
        null,
        item("Zoom in", "Shortcut+Equals", () -> display.zoom(ZOOM_STEP, 0, 0)),
        item("Zoom out", "Shortcut+Minus", () -> display.zoom(1 / ZOOM_STEP, 0, 0)),
        item("Fit the box", "Shortcut+0", display::showWholeBox),
        new SeparatorMenuItem(),
        check("Controls", "F2", appearance.controlsShown()),
        check("Charts", "F3", appearance.chartsShown()),
        check("Seed outlines", "O", appearance.outlinesShown()),
        check("Dark theme", "Shortcut+D", appearance.dark()),
        item("Next layer", "L", () -> nextLayer(display)),
        item("Present", "F5", () -> appearance.toggle(Workspace.PRESENTING)),
        item("Full screen", "F11", () -> stage.setFullScreen(!stage.isFullScreen())));
  }

  private static Menu run(
      RunViewModel model, Appearance appearance, Checking checking, Clicker clicker) {
    TimelineViewModel timeline = model.timeline();
    return new Menu(
        "_Run",
        null,
        item("Play or pause", "Space", model.controls()::togglePlaying),
        item("One step", "Period", model.controls()::stepOnce),
        item("Restart", "R", model.controls()::restart),
        item("Replay with every edit", "Shift+R", timeline::replay),
        new SeparatorMenuItem(),
        item("Go to the start", "Home", () -> timeline.goTo(0)),
        item("Go to the previous edit", "Shortcut+Left", timeline::toPreviousEdit),
        item("Go to the next edit", "Shortcut+Right", timeline::toNextEdit),
        item("Go to the latest time", "End", () -> timeline.goTo(model.run().reached())),
        item("Play, or run to the next caption", "Page Down", clicker::forward),
        item("Go to the previous caption", "Page Up", clicker::back),
        new SeparatorMenuItem(),
        item("Sweep…", "Shortcut+G", () -> appearance.toggle(Workspace.SWEEPING)),
        item("Compare…", "Shortcut+K", () -> appearance.toggle(Workspace.COMPARING)),
        new Menu(
            "Check this run",
            null,
            item("With halved steps", () -> checking.start(RunCheck.HALVED_STEPS)),
            item("On a doubled grid", () -> checking.start(RunCheck.DOUBLED_GRID))));
  }

  /** Space presses a button that was reached by keyboard, but not one that was merely clicked. */
  private static boolean wantsSpace(@Nullable Node focused) {
    if (focused instanceof NumberField field
        ? field.holdsList()
        : focused instanceof TextInputControl) {
      return true;
    }
    return focused != null
        && focused.isFocusVisible()
        && (focused instanceof ButtonBase
            || focused instanceof ToggleSwitch
            || focused instanceof TitledPane
            || focused instanceof ComboBox);
  }

  private static void nextLayer(Display display) {
    List<Layer> layers =
        Stream.of(Layer.values())
            .filter(layer -> layer.suits(display.run().scenario().get()))
            .toList();
    int next = (layers.indexOf(display.view().get().layer()) + 1) % layers.size();
    display.changeView(view -> view.withLayer(layers.get(next)));
  }
}
