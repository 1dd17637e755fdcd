package pfclab.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.ui.controls.Widgets;
import pfclab.ui.export.ExportController;
import pfclab.ui.state.Appearance;
import pfclab.ui.state.RunViewModel;
import pfclab.ui.state.SideTab;
import pfclab.ui.state.Workspace;

/** The top bar: the preset, Play and its neighbours, the speed and the time. */
final class TransportBar extends HBox {

  private static final double ROOMY_EMS = 90;

  TransportBar(
      RunViewModel model, Appearance appearance, Button gallery, ExportController exports) {
    setId("transport");
    getStyleClass().add("row");
    Button theme =
        Widgets.iconButton(
            Feather.SUN,
            "theme",
            "Switch between the light and dark themes",
            flip(appearance.dark()));
    appearance
        .dark()
        .subscribe(dark -> theme.setGraphic(new FontIcon(dark ? Feather.SUN : Feather.MOON)));
    getChildren()
        .addAll(
            Widgets.iconButton(
                Feather.SIDEBAR,
                "fold-controls",
                "Show or hide the controls",
                flip(appearance.controlsShown())),
            gallery,
            Widgets.iconButton(Feather.INFO, "notes", SideTab.NOTES.help(), appearance::showNotes),
            new Separator(Orientation.VERTICAL),
            PlayControls.restart(model.controls()),
            PlayControls.play(model.controls()),
            Widgets.iconButton(
                Feather.SKIP_FORWARD, "step", "Take one step (.)", model.controls()::stepOnce),
            new Separator(Orientation.VERTICAL));
    getChildren().addAll(PlayControls.speed(model.display(), model.notices()));
    getChildren()
        .addAll(
            new Separator(Orientation.VERTICAL),
            PlayControls.clock(model.run()),
            Widgets.spacer(),
            recordButton(exports),
            flatButton(
                Feather.IMAGE,
                "Picture",
                "Save or copy a still, a strip of snapshots or the charts",
                exports::togglePicture),
            flatButton(Feather.FILM, "Movie", "Make a movie of this run", exports::toggleMovie),
            flatButton(
                Feather.MONITOR,
                "Present",
                "Full screen, for a class (F5, or "
                    + KeyCombination.valueOf("Shortcut+Shift+P").getDisplayText()
                    + ")",
                () -> appearance.toggle(Workspace.PRESENTING)),
            theme,
            Widgets.iconButton(
                Feather.BAR_CHART_2,
                "fold-charts",
                "Show or hide the charts",
                flip(appearance.chartsShown())));
  }

  /** In a narrow window it shows only its icon. */
  private Button flatButton(Ikon icon, String text, String help, Runnable action) {
    Button button = Widgets.button(text, text.toLowerCase(Locale.ROOT), help, action);
    button.setGraphic(new FontIcon(icon));
    button.getStyleClass().add(Styles.FLAT);
    button
        .contentDisplayProperty()
        .bind(
            Bindings.createObjectBinding(
                () ->
                    getWidth() < ROOMY_EMS * button.getFont().getSize()
                        ? ContentDisplay.GRAPHIC_ONLY
                        : ContentDisplay.LEFT,
                widthProperty(),
                button.fontProperty()));
    return button;
  }

  private Button recordButton(ExportController exports) {
    Button button =
        flatButton(
            Feather.CIRCLE,
            "Record",
            "Mark the start and the end of a stretch for a movie, while you steer",
            exports::toggleRecording);
    exports
        .recording()
        .subscribe(
            active -> {
              button.setText(active ? "Stop" : "Record");
              button.setGraphic(new FontIcon(active ? Feather.STOP_CIRCLE : Feather.CIRCLE));
              button.pseudoClassStateChanged(Styles.STATE_DANGER, active);
            });
    return button;
  }

  private static Runnable flip(BooleanProperty value) {
    return () -> value.set(!value.get());
  }
}
