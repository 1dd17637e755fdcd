package pfclab.ui.shell;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pfclab.text.Typeset;
import pfclab.ui.controls.Widgets;
import pfclab.ui.state.RunControls;
import pfclab.ui.state.ShownRun;

/** Play and the clock, which both the top bar and the presenter's panel have. */
final class PlayControls {
  private PlayControls() {}

  static Button restart(RunControls controls) {
    return Widgets.iconButton(
        Feather.SKIP_BACK,
        "restart",
        "Restart from the starting seeds, with the controls as they are now (R)",
        controls::restart);
  }

  static Button play(RunControls controls) {
    Button play =
        Widgets.iconButton(Feather.PLAY, "play", "Play or pause (Space)", controls::togglePlaying);
    play.getStyleClass().remove(Styles.FLAT);
    play.getStyleClass().add(Styles.ACCENT);
    controls
        .playing()
        .subscribe(
            playing -> play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
    return play;
  }

  static Label clock(ShownRun run) {
    Label time = Widgets.label("", "clock");
    time.setId("time");
    run.frame().subscribe(frame -> time.setText("t = " + Typeset.time(run.screenTime())));
    return time;
  }
}
